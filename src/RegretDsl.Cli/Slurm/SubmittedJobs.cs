using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>A batch's record of what it gave to Slurm: each script as <c>JOB.sh</c>, and where it went in <c>JOB.cluster</c>.</summary>
internal sealed class SubmittedJobs(BatchFolder folder)
{
    /// <summary>Stands for a job whose id sbatch did not print.</summary>
    private const string Unnumbered = "unnumbered";

    public void Add(SlurmJob job, string script)
    {
        if (job.Cluster is not null)
        {
            File.AppendAllLines(ClustersOf(job.Id), [job.Cluster]);
        }

        AtomicFile.WriteAllText(ScriptOf(job.Id), script);
    }

    public void AddUnnumbered(string script) => AtomicFile.WriteAllText(ScriptOf(Unnumbered), script);

    /// <summary>Starting a batch again while its tasks wait or run would do their work twice.</summary>
    public void RefuseWhileQueued()
    {
        List<SlurmJob> jobs = Directory.Exists(folder.Slurm) ? [.. Directory.GetFiles(folder.Slurm, "*.sh").SelectMany(JobsOf)] : [];
        string? here = jobs.Exists(job => job.Cluster is not null) ? SlurmCluster.NameIn(SlurmCluster.AskConfiguration()) : null;

        // Naming a cluster takes Slurm's accounting database, which a lone cluster may not have.
        foreach (IGrouping<string?, string> ids in jobs.GroupBy(job => job.Cluster == here ? null : job.Cluster, job => job.Id))
        {
            RefuseWhileQueued(ids.Key, [.. ids]);
        }

        if (jobs.Exists(job => job.Id == Unnumbered))
        {
            File.Delete(ScriptOf(Unnumbered));
        }
    }

    private void RefuseWhileQueued(string? cluster, string[] ids)
    {
        // Without Slurm, this is a copy of the batch on another machine.
        if (SlurmCluster.AskQueue(cluster) is not { } queue)
        {
            return;
        }

        if (queue.ExitCode != 0)
        {
            throw new CommandException(
                folder.Name,
                $"squeue failed, so jobs of this batch may still be queued{(cluster is null ? "" : $" on the cluster {cluster}")}. "
                    + $"Try again, or delete {Path.Join(folder.Name, "slurm")} if you know that they have ended.{Environment.NewLine}{queue.Error}");
        }

        string[] listed = [.. queue.Output.Split('\n', StringSplitOptions.TrimEntries).Where(line => line is [>= '0' and <= '9', ..])];
        if (listed.Intersect(ids).ToArray() is [_, ..] queued)
        {
            throw new CommandException(
                folder.Name, $"Slurm still has jobs of this batch. Wait for them, or end them with: {PosixShell.Join(["scancel", .. SlurmCluster.Selecting(cluster), .. queued])}");
        }

        if (listed.Length > 0 && ids.Contains(Unnumbered))
        {
            throw new CommandException(
                folder.Name,
                $"sbatch gave no id for a job of this batch, and Slurm still has jobs of yours. Wait for them, or delete {ScriptOf(Unnumbered)} if none is this batch's.");
        }
    }

    private IEnumerable<SlurmJob> JobsOf(string script)
    {
        string id = Path.GetFileNameWithoutExtension(script);
        return File.Exists(ClustersOf(id)) ? File.ReadAllLines(ClustersOf(id)).Select(cluster => new SlurmJob(id, cluster)) : [new(id, null)];
    }

    private string ScriptOf(string id) => Path.Join(folder.Slurm, $"{id}.sh");

    private string ClustersOf(string id) => Path.Join(folder.Slurm, $"{id}.cluster");
}
