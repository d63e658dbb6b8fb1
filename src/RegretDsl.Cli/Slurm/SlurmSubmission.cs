using System.Text;
using RegretDsl.Cli.Batch;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>Hands runs to Slurm as job arrays, one task per run.</summary>
internal sealed class SlurmSubmission(BatchRequest request, Terminal terminal)
{
    // Keeps a script, with a line per task, under the 4 MB that Slurm accepts by default.
    private const int MostTasksPerScript = 10_000;

    private readonly SbatchOptions options = new(request.SbatchOptions);
    private readonly Lazy<string> configuration = new(SlurmCluster.AskConfiguration);

    private BatchFolder Folder => request.Folder;

    public void Submit(List<Run> runs)
    {
        if (runs.Count == 0)
        {
            return;
        }

        int arraySize = Math.Min(request.MaxArraySize ?? SlurmCluster.ArraySizeIn(configuration.Value), MostTasksPerScript);
        SlurmJob? previous = null;
        foreach (Run[] tasks in runs.Chunk(arraySize))
        {
            previous = request.DryRun ? Show(tasks, previous) : Send(tasks, previous);
        }

        if (!request.DryRun && !options.SubmitsNothing)
        {
            terminal.Error.WriteLine($"For the tables so far: {PosixShell.Join(["regret", "summarize", Folder.Name])}");
        }
    }

    private SlurmJob Show(Run[] tasks, SlurmJob? previous)
    {
        terminal.Error.WriteLine($"Would submit {Words.Count(tasks.Length, "run")} with: {PosixShell.Join(Sbatch(tasks, previous))}");
        terminal.Out.Write(Script(tasks));
        terminal.Out.Flush();
        return new("PREVIOUS_ARRAY", null);
    }

    private SlurmJob? Send(Run[] tasks, SlurmJob? previous)
    {
        Directory.CreateDirectory(Folder.Slurm);
        string script = Script(tasks);
        string? here = SlurmCluster.NameIn(configuration.Value);
        var submitted = new SubmittedJobs(Folder);
        SlurmJob? job = SlurmCluster.Submit(Sbatch(tasks, previous), script, terminal.Error, accepted =>
        {
            submitted.Add(accepted with { Cluster = accepted.Cluster ?? here }, script);
            Announce($"job array {accepted.Id}{(accepted.Cluster is null ? "" : $" to {accepted.Cluster}")}");
        });
        if (job is null && !options.SubmitsNothing)
        {
            submitted.AddUnnumbered(script);
            Announce("a job array, whose id sbatch did not print,");
        }

        return job;

        void Announce(string array)
        {
            terminal.Out.WriteLine($"Submitted {array} with {Words.Count(tasks.Length, "run")}.");
            terminal.Out.Flush();
        }
    }

    /// <summary>
    /// Paths go here, not in #SBATCH lines, which have no quoting that holds for every name. The script's needs are repeated here,
    /// because variables such as SBATCH_TIMELIMIT override a script but not the command line.
    /// </summary>
    private List<string> Sbatch(Run[] tasks, SlurmJob? previous)
    {
        // Slurm cannot spell a backslash in a file name; each run has its own log anyway.
        string output = Folder.Slurm.Contains('\\') ? "/dev/null" : $"{Folder.Slurm.Replace("%", "%%", StringComparison.Ordinal)}/%A_%a.out";
        List<string> command = ["sbatch", "--parsable", $"--output={output}", .. Needs(tasks), .. options.Words];
        if (request.Jobs is not null && previous is not null)
        {
            // Slurm throttles each array by itself, so --jobs holds only if they take turns.
            command.AddRange([$"--dependency=afterany:{previous.Id}", .. SlurmCluster.Selecting(previous.Cluster)]);
        }

        return command;
    }

    private IEnumerable<string> Needs(Run[] tasks)
    {
        yield return $"--array=0-{tasks.Length - 1}{(request.Jobs is { } jobs ? $"%{jobs}" : "")}";
        yield return $"--cpus-per-task={request.Threads}";
        if (request.Deadline is { } deadline)
        {
            // A minute more, so that the task outlives a run that hangs and can record it.
            yield return $"--time={Math.Ceiling(deadline.TotalMinutes) + 1}";
        }
    }

    private string Script(Run[] tasks)
    {
        List<string> task = [.. Subprocess.ThisTool, SlurmTask.CommandName];
        var script = new StringBuilder();
        Line("#!/bin/sh");
        Line("#SBATCH --job-name=regret");
        foreach (string need in Needs(tasks))
        {
            Line($"#SBATCH {need}");
        }

        if (request.Deadline is { } deadline)
        {
            task.Add($"--kill-after={deadline.TotalSeconds}");
        }

        Line("case \"$SLURM_ARRAY_TASK_ID\" in");
        foreach ((int index, Run run) in tasks.Index())
        {
            Line($"  {index}) set -- {PosixShell.Join([run.FileStem, run.Fingerprint])} ;;");
        }

        Line("esac");
        Line($"exec {PosixShell.Join([.. task, "--", Folder.FullPath])} \"$@\"");
        return script.ToString();

        void Line(string text) => script.Append(text).Append('\n');
    }
}
