using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Batch;

/// <summary>Works through runs on this machine, and reports each as it ends.</summary>
internal sealed class BatchRunner(BatchFolder folder, TimeSpan? deadline, Terminal terminal)
{
    /// <returns>The number of runs that gave no result.</returns>
    /// <exception cref="OperationCanceledException">The batch was interrupted.</exception>
    public int RunAll(IReadOnlyList<Run> runs, int jobs)
    {
        using Interruption interruption = terminal.CatchInterruption();
        using var progress = new BatchProgress(terminal, runs.Count);
        int failures = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = interruption.Token };
        Parallel.ForEachAsync(runs, options, async (run, cancellationToken) =>
        {
            progress.Started(run);
            (bool succeeded, string report) = await RunOneAsync(run, cancellationToken);
            Interlocked.Add(ref failures, succeeded ? 0 : 1);
            progress.Ended(run, report);
        }).GetAwaiter().GetResult();
        return failures;
    }

    private static Source? FindChanged(Run run) => run.Sources.FirstOrDefault(source => source.HasChanged());

    private static string Describe(RunFigures figures) => figures.Status switch
    {
        SolveStatus.Optimal => $"optimal, {figures.Criterion.Noun()} {figures.Criterion.Spell(figures.Regret ?? 0)}",
        SolveStatus.Feasible => $"{figures.Criterion.Noun()} {(figures.RegretExact == true ? "" : "at most ")}{figures.Criterion.Spell(figures.Regret ?? 0)}, lower bound {figures.Criterion.Spell(figures.LowerBound ?? 0)}",
        SolveStatus.NoSolution => "no solution",
        _ => Flag.Word(figures.Status),
    };

    private async Task<(bool Succeeded, string Report)> RunOneAsync(Run run, CancellationToken cancellationToken)
    {
        // Checked on both sides: a result filed under the hash of other data would never be redone.
        RunRecord? record = FindChanged(run) is null ? await SolveProcess.RunAsync(run, folder.LogOf(run), deadline, cancellationToken) : null;
        Source? changed = FindChanged(run);
        if (record is null || changed is not null)
        {
            return (false, $"not recorded, because {changed?.Path ?? "a file"} has changed or gone since the batch began. Repeat the command.");
        }

        folder.Save(run, record);
        return record.Result is { } result && RunFigures.Of(result) is var figures
            ? (true, $"{Describe(figures)} ({figures.Seconds:F1} s)")
            : (false, $"{Flag.Word(record.Outcome)}. {record.Error} See {folder.LogOf(run)}");
    }
}
