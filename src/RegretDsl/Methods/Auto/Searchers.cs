using RegretDsl.Methods.Search;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Auto;

/// <summary>The threads that search for better plans, until they are told to finish or are disposed of.</summary>
internal sealed class Searchers : IDisposable
{
    private readonly Ledger ledger;
    private readonly CancellationTokenSource searchOver;
    private readonly Worker[] workers;

    public Searchers(SolveContext context, Instance plans, Plan first, int count)
    {
        ledger = context.Ledger;
        searchOver = CancellationTokenSource.CreateLinkedTokenSource(context.Deadline.Token);
        SolveContext searching = context with { Deadline = Deadline.After(context.Deadline.SecondsLeft, searchOver.Token) };
        workers = [.. Enumerable.Range(1, count).Select(number => new Worker(() => PlanSearch.RunUntilStopped(searching, plans, first, number)))];
    }

    public int Count => workers.Length;

    public void Finish()
    {
        searchOver.Cancel();

        // A searcher that is slow to stop cannot change a closed result, so it is not waited for.
        Array.ForEach(workers, worker => worker.Wait(ledger.Findings.IsClosed ? TimeSpan.Zero : Timeout.InfiniteTimeSpan));
    }

    public void Dispose()
    {
        searchOver.Cancel();
        searchOver.Dispose();
    }
}
