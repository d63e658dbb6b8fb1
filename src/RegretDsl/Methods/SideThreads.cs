using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods;

/// <summary>Threads that work beside a proof, until they are told to finish or are disposed of.</summary>
internal sealed class SideThreads : IDisposable
{
    private readonly Ledger ledger;
    private readonly CancellationTokenSource over;
    private readonly Worker[] workers;

    /// <param name="ledger">Tells whether their work still matters.</param>
    /// <param name="count">How many to start.</param>
    /// <param name="deadline">When they stop at the latest.</param>
    /// <param name="work">Takes a thread's number, from 1, and its deadline.</param>
    public SideThreads(Ledger ledger, int count, Deadline deadline, Action<int, Deadline> work)
    {
        this.ledger = ledger;
        over = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);
        Deadline until = Deadline.After(deadline.SecondsLeft, over.Token);
        workers = [.. Enumerable.Range(1, count).Select(number => new Worker(() => work(number, until)))];
    }

    public int Count => workers.Length;

    public void Finish()
    {
        over.Cancel();

        // A thread that is slow to stop cannot change a closed result, so it is not waited for.
        Array.ForEach(workers, worker => worker.Wait(ledger.Findings.IsClosed ? TimeSpan.Zero : Timeout.InfiniteTimeSpan));
    }

    public void Dispose()
    {
        over.Cancel();
        over.Dispose();
    }
}
