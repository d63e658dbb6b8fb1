using System.CommandLine;
using RegretDsl.Cli.Batch;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>What one task of a job array runs: a single run of a batch, watched and recorded as on a laptop.</summary>
internal static class SlurmTask
{
    public const string CommandName = "batch-task";

    public static Command CreateCommand(Terminal terminal)
    {
        var path = new Argument<string>("DIR");
        var stem = new Argument<string>("RUN");
        var fingerprint = new Argument<string>("FINGERPRINT");
        Option<double?> killAfter = BatchFlags.CreateKillAfter();
        var command = new Command(CommandName) { Hidden = true, Arguments = { path, stem, fingerprint }, Options = { killAfter } };
        command.SetAction(parsed =>
        {
            var folder = new BatchFolder(parsed.GetRequiredValue(path));
            string wanted = parsed.GetRequiredValue(stem);
            Run run = folder.ReadPlan().Runs.FirstOrDefault(run => run.FileStem == wanted && run.Fingerprint == parsed.GetRequiredValue(fingerprint))
                ?? throw new CommandException(folder.Name, $"the batch has changed since this task was submitted, and no longer needs this run of {wanted}.");
            TimeSpan? deadline = parsed.GetValue(killAfter) is { } seconds ? TimeSpan.FromSeconds(seconds) : null;

            // Slurm may requeue a task that has already written its result.
            bool done = folder.Find(run)?.Outcome == Outcome.Finished || new BatchRunner(folder, deadline, terminal).RunAll([run], jobs: 1) == 0;
            return done ? ExitCode.Success : ExitCode.Error;
        });
        return command;
    }
}
