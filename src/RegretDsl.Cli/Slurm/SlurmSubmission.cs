using System.Text;
using RegretDsl.Cli.Batch;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>Hands runs to Slurm as job arrays, one task per run.</summary>
internal sealed class SlurmSubmission
{
    // Keeps a script, with a line per task, under the 4 MB that Slurm accepts by default.
    private const int MostTasksPerScript = 10_000;

    private readonly BatchRequest request;
    private readonly Terminal terminal;

    public SlurmSubmission(BatchRequest request, Terminal terminal)
    {
        // sbatch takes any unambiguous abbreviation.
        string[] reserved = ["-a", "--ar", "--wr"];
        if (request.SbatchOptions.FirstOrDefault(option => reserved.Any(start => option.StartsWith(start, StringComparison.Ordinal))) is { } clash)
        {
            throw new CommandException($"'{clash}' cannot go to sbatch: the batch writes the script and numbers its tasks. To limit the tasks that run at once, use --jobs.");
        }

        this.request = request;
        this.terminal = terminal;
    }

    private BatchFolder Folder => request.Folder;

    public void Submit(List<Run> runs)
    {
        if (runs.Count == 0)
        {
            return;
        }

        int arraySize = Math.Min(request.MaxArraySize ?? SlurmCluster.AskArraySize(), MostTasksPerScript);
        string? previousJob = null;
        foreach (Run[] tasks in runs.Chunk(arraySize))
        {
            previousJob = request.DryRun ? Show(tasks, previousJob) : Send(tasks, previousJob);
        }

        if (!request.DryRun && previousJob is not null)
        {
            terminal.Error.WriteLine($"For the tables so far: {PosixShell.Join(["regret", "summarize", Folder.Name])}");
        }
    }

    private string Show(Run[] tasks, string? previousJob)
    {
        terminal.Error.WriteLine($"Would submit {Words.Count(tasks.Length, "run")} with: {PosixShell.Join(Sbatch(previousJob))}");
        terminal.Out.Write(Script(tasks));
        terminal.Out.Flush();
        return "PREVIOUS_ARRAY";
    }

    private string? Send(Run[] tasks, string? previousJob)
    {
        Directory.CreateDirectory(Folder.Slurm);
        string script = Script(tasks);
        string? job = SlurmCluster.Submit(Sbatch(previousJob), script, terminal.Error);
        if (job is not null)
        {
            AtomicFile.WriteAllText(SlurmCluster.ScriptOf(Folder, job), script);
            terminal.Out.WriteLine($"Submitted job array {job} with {Words.Count(tasks.Length, "run")}.");
            terminal.Out.Flush();
        }

        return job;
    }

    /// <summary>Paths go here, not in #SBATCH lines, which have no quoting that holds for every name.</summary>
    private List<string> Sbatch(string? previousJob)
    {
        // Slurm cannot spell a backslash in a file name; each run has its own log anyway.
        string output = Folder.Slurm.Contains('\\') ? "/dev/null" : $"{Folder.Slurm.Replace("%", "%%", StringComparison.Ordinal)}/%A_%a.out";
        List<string> command = ["sbatch", "--parsable", $"--output={output}", .. request.SbatchOptions];
        if (request.Jobs is not null && previousJob is not null)
        {
            // Slurm throttles each array by itself, so --jobs holds only if they take turns.
            command.Add($"--dependency=afterany:{previousJob}");
        }

        return command;
    }

    private string Script(Run[] tasks)
    {
        List<string> task = [.. Subprocess.ThisTool, SlurmTask.CommandName];
        var script = new StringBuilder();
        Line("#!/bin/sh");
        Line("#SBATCH --job-name=regret");
        Line($"#SBATCH --array=0-{tasks.Length - 1}{(request.Jobs is { } jobs ? $"%{jobs}" : "")}");
        Line($"#SBATCH --cpus-per-task={request.Threads}");
        if (request.Deadline is { } deadline)
        {
            // A minute more, so that the task outlives a run that hangs and can record it.
            Line($"#SBATCH --time={Math.Ceiling(deadline.TotalMinutes) + 1}");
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
