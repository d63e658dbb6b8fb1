using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>What we ask of Slurm's commands.</summary>
internal static partial class SlurmCluster
{
    /// <summary>Slurm's default for MaxArraySize.</summary>
    private const int DefaultArraySize = 1001;

    public static int AskArraySize() => ArraySizeIn(Subprocess.Ask(["scontrol", "show", "config"])?.Output ?? "");

    /// <summary>The most tasks in one array whose indices start at 0, from the text of <c>scontrol show config</c>.</summary>
    public static int ArraySizeIn(string configuration)
    {
        int size = ArrayLimit().Matches(configuration).Select(limit => int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture)).DefaultIfEmpty(DefaultArraySize).Min();
        return size > 0 ? size : throw new CommandException("this cluster has job arrays switched off (MaxArraySize is 0). Run the batch without --slurm inside one job.");
    }

    /// <returns>The job's id; null if sbatch submitted nothing, as under <c>--test-only</c>.</returns>
    public static string? Submit(IReadOnlyList<string> command, string script, TextWriter messages)
    {
        Subprocess.Reply reply = Subprocess.Ask(command, script)
            ?? throw new CommandException("sbatch was not found. Run this on a login node of the cluster, or add --dry-run to see the script.");
        string? job = JobId().Match(reply.Output) is { Success: true } match ? match.Groups[1].Value : null;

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
    }

    /// <summary>Starting a batch again while its tasks wait or run would do their work twice.</summary>
    public static void RefuseWhileQueued(BatchFolder folder)
    {
        if (!Directory.Exists(folder.Slurm) || Subprocess.Ask(["squeue", "--noheader", "--all", "--format=%F", $"--user={Environment.UserName}"]) is not { } queue)
        {
            return;
        }

        string[] jobs = [.. queue.Output.Split('\n', StringSplitOptions.TrimEntries).Distinct().Where(job => File.Exists(ScriptOf(folder, job)))];
        if (jobs.Length > 0)
        {
            throw new CommandException(folder.Name, $"Slurm still has jobs of this batch. Wait for them, or end them with: scancel {string.Join(' ', jobs)}");
        }
    }

    /// <summary>Where the script of a submitted job is kept.</summary>
    public static string ScriptOf(BatchFolder folder, string job) => Path.Join(folder.Slurm, $"{job}.sh");

    [GeneratedRegex(@"\b(?:MaxArraySize|max_array_tasks) *= *([0-9]{1,9})", RegexOptions.IgnoreCase)]
    private static partial Regex ArrayLimit();

    [GeneratedRegex(@"^([0-9]+)(;.*)?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobId();
}
