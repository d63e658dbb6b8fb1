using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>A job array. Its id is unique only within its cluster, which is null where Slurm has not named it.</summary>
internal sealed record SlurmJob(string Id, string? Cluster);

/// <summary>What we ask of Slurm's commands.</summary>
internal static partial class SlurmCluster
{
    /// <summary>Slurm's default for MaxArraySize.</summary>
    private const int DefaultArraySize = 1001;

    /// <summary>The text of <c>scontrol show config</c>; empty without a cluster.</summary>
    public static string AskConfiguration() => Subprocess.Ask(["scontrol", "show", "config"])?.Output ?? "";

    public static string? NameIn(string configuration) => ClusterName().Match(configuration) is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>The most tasks in one array whose indices start at 0.</summary>
    public static int ArraySizeIn(string configuration)
    {
        int size = ArrayLimit().Matches(configuration).Select(limit => int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture)).DefaultIfEmpty(DefaultArraySize).Min();
        return size > 0 ? size : throw new CommandException("this cluster has job arrays switched off (MaxArraySize is 0). Run the batch without --slurm inside one job.");
    }

    /// <summary>Runs sbatch. Under <c>--wait</c>, <paramref name="onAccepted"/> hears of the job long before this returns.</summary>
    /// <returns>The job; null if sbatch succeeded and named none.</returns>
    public static SlurmJob? Submit(IReadOnlyList<string> command, string script, TextWriter messages, Action<SlurmJob> onAccepted)
    {
        SlurmJob? job = null;
        Subprocess.Reply reply = Subprocess.Ask(command, script, onLine: Hear)
            ?? throw new CommandException("sbatch was not found. Run this on a login node of the cluster, or add --dry-run to see the script.");

        // Under --wait, sbatch also fails when a task of an accepted job has.
        if (reply.ExitCode != 0 && job is null)
        {
            throw new CommandException($"sbatch refused the job array:{Environment.NewLine}{reply.Error}");
        }

        if (reply.Error.Length > 0)
        {
            messages.WriteLine(reply.Error);
        }

        return job;

        void Hear(string line)
        {
            if (job is null && Acceptance().Match(line) is { Success: true } match)
            {
                job = new(match.Groups["id"].Value, match.Groups["cluster"] is { Success: true } cluster ? cluster.Value : null);
                onAccepted(job);
            }
        }
    }

    /// <summary>The user's job arrays that wait or run, one id a line. Variables such as SQUEUE_PARTITION would hide some.</summary>
    /// <returns>Null where Slurm is not installed.</returns>
    public static Subprocess.Reply? AskQueue(string? cluster) =>
        Subprocess.Ask(["squeue", "--noheader", "--all", "--format=%F", $"--user={Environment.UserName}", .. Selecting(cluster)], withoutVariables: "SQUEUE_");

    /// <summary>The option that sends any of Slurm's commands to another cluster.</summary>
    public static string[] Selecting(string? cluster) => cluster is null ? [] : [$"--clusters={cluster}"];

    [GeneratedRegex(@"\b(?:MaxArraySize|max_array_tasks) *= *([0-9]{1,9})", RegexOptions.IgnoreCase)]
    private static partial Regex ArrayLimit();

    [GeneratedRegex(@"^ClusterName *= *(\S+)", RegexOptions.Multiline)]
    private static partial Regex ClusterName();

    // A site's wrapper round sbatch may drop --parsable.
    [GeneratedRegex(@"^(?:Submitted batch job )?(?<id>[0-9]+)(?:(?:;| on cluster )(?<cluster>\S+))?\s*$")]
    private static partial Regex Acceptance();
}
