using System.CommandLine;
using System.Reflection;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Import;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Slurm;

namespace RegretDsl.Cli.Batch;

/// <summary><c>regret batch</c>: works out which runs are still to do, then runs or submits them.</summary>
internal sealed class BatchCommand(BatchRequest request, Terminal terminal)
{
    private BatchFolder Folder => request.Folder;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("batch", "Run several methods on many instances, here or on a Slurm cluster. Repeat the command to resume.");
        var flags = new BatchFlags(command);
        command.SetAction(parsed => new BatchCommand(flags.Read(parsed), terminal).Execute());
        return command.WithExamples(
            "regret batch scp instances/*.json --methods amu,lph,benders,auto --time-limit 60 --output runs",
            "regret batch plan.regret weeks/*.xlsx --data network.csv --jobs 4 --output plans",
            "regret batch rsp graphs/*.json --time-limit 3600 --output runs --slurm -- --partition=long --mem=4G");
    }

    private int Execute()
    {
        BatchSettings settings = ReadSettings();
        List<Source> instances = InstanceList.Read(request.Files, Folder.FindPlan()?.Instances ?? []);
        if (instances.Concat(settings.SharedData).Any(source => source.Path == Folder.FullPath))
        {
            throw new CommandException(Folder.Name, "the output folder is among the data. Choose another --output.");
        }

        var plan = new BatchPlan(BatchPlan.CurrentFormat, settings, request.Methods, instances);
        SlurmSubmission? submission = request.Slurm ? new SlurmSubmission(request, terminal) : null;
        using IDisposable? folderLock = request.DryRun ? null : Folder.Lock();
        BatchPlan? earlier = Folder.FindPlan();
        if (!request.DryRun)
        {
            new SubmittedJobs(Folder).RefuseWhileQueued();
            Folder.Adopt(plan.Extending(earlier));
        }

        ReportChanges(plan, earlier);
        (List<Run> pending, int failedBefore) = FindPending(plan);
        if (submission is not null)
        {
            submission.Submit(pending);
            return ExitCode.Success;
        }

        if (request.DryRun)
        {
            pending.ForEach(run => terminal.Out.WriteLine($"regret {PosixShell.Join(run.SolveArguments)}"));
            return ExitCode.Success;
        }

        return RunHere(pending, failedBefore);
    }

    private BatchSettings ReadSettings()
    {
        // A bad model is reported once, and a good one is compiled once rather than by every run.
        terminal.Warn(ImportLoader.Reads(request.Model) ? ImportLoader.WarningsOf(ImportLoader.Read(request.Model, request.Import)) : ModelLoader.Load(request.Model).Warnings);
        Source model = BuiltInModels.Find(request.Model) is { } builtIn ? Source.BuiltIn(builtIn.Name) : Source.Read(request.Model);
        string version = typeof(BatchCommand).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        return new(version, model, [.. request.SharedData.Select(Source.Read)], request.SolveArguments);
    }

    private void ReportChanges(BatchPlan plan, BatchPlan? earlier)
    {
        if (earlier is null)
        {
            return;
        }

        var hashes = earlier.Instances.ToLookup(instance => instance.Name, instance => instance.Hash);
        List<string> changes =
        [
            .. plan.Settings.ChangesSince(earlier.Settings),
            .. plan.Instances.Where(instance => hashes[instance.Name].Any(hash => hash != instance.Hash)).Select(instance => $"The data of {instance.Name} changed"),
        ];
        changes.ForEach(change => terminal.Error.WriteLine($"{Words.Printable(change)}."));
        if (changes.Count > 0 && !request.DryRun)
        {
            terminal.Error.WriteLine($"Results that no longer apply are kept in {Path.Join(Folder.Name, "superseded")}, and return if the change is undone.");
        }
    }

    private (List<Run> Pending, int FailedBefore) FindPending(BatchPlan plan)
    {
        List<(Run Run, Outcome? Outcome)> runs = [.. plan.Runs.Select(run => (run, Folder.Find(run)?.Outcome))];
        List<Run> pending = [.. runs.Where(run => run.Outcome is null || (request.RetryFailed && run.Outcome != Outcome.Finished)).Select(run => run.Run)];
        int finished = runs.Count(run => run.Outcome == Outcome.Finished);
        int failed = runs.Count - pending.Count - finished;
        terminal.Error.WriteLine(
            $"{Words.Count(runs.Count, "run")}: {finished} done, {(failed > 0 ? $"{failed} failed (--retry-failed repeats them), " : "")}{pending.Count} to do.");
        return (pending, failed);
    }

    private int RunHere(List<Run> pending, int failedBefore)
    {
        try
        {
            int jobs = request.Jobs ?? Math.Max(1, Environment.ProcessorCount / request.Threads);
            int failed = failedBefore + new BatchRunner(Folder, request.Deadline, terminal).RunAll(pending, jobs);
            string verdict = failed == 0 ? "All runs are done." : $"{Words.Count(failed, "run")} failed.";
            terminal.Error.WriteLine($"{verdict} For the tables: {PosixShell.Join(["regret", "summarize", Folder.Name])}");
            return failed == 0 ? ExitCode.Success : ExitCode.Error;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted. Finished runs are kept; repeat the command to resume.");
            return ExitCode.NoSolution;
        }
    }
}
