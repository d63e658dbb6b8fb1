using System.Diagnostics;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Running;

/// <summary>
/// Runs work on a thread of its own while the caller's thread reports progress and watches the clock. So a handler's exception never
/// meets a native frame, and a solver that is slow to stop cannot keep the caller waiting: the ledger is valid at every moment.
/// </summary>
internal sealed class SolveRun : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    private const double ReservedShare = 0.05;
    private const double MostReservedSeconds = 10;

    private readonly double reserve;
    private readonly long started;
    private readonly SolveOptions options;
    private readonly CancellationToken callerToken;
    private readonly CancellationTokenSource stopped;
    private readonly CancellationTokenSource satisfied;
    private volatile bool hasCalledTime;
    private TimeSpan reportedUntil = TimeSpan.MinValue;

    public SolveRun(Precision precision, SolveOptions options, long started, CancellationToken cancellationToken)
    {
        (this.options, this.started, callerToken) = (options, started, cancellationToken);
        stopped = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        satisfied = CancellationTokenSource.CreateLinkedTokenSource(stopped.Token);
        double seconds = options.TimeLimit is { } limit && limit != Timeout.InfiniteTimeSpan ? (limit - Elapsed).TotalSeconds : double.PositiveInfinity;
        reserve = Math.Min(ReservedShare * seconds, MostReservedSeconds);
        Limit = Deadline.After(seconds, stopped.Token);
        UntilSatisfied = Deadline.After(seconds, satisfied.Token);
        Ledger = new Ledger(precision, started, OnImproved);
    }

    public Backend Backend => Backend.For(options.Solver, options.Seed, options.HasNativeApis);

    public Ledger Ledger { get; }

    /// <summary>The caller's time limit and token.</summary>
    public Deadline Limit { get; }

    /// <summary>The same, but also reached once the gap is small enough, or shortly before the limit if the best plan is still to be judged.</summary>
    public Deadline UntilSatisfied { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>The outside reason to stop, if there is one.</summary>
    public StopReason? Interruption => callerToken.IsCancellationRequested ? StopReason.Cancelled : Limit.IsReached ? StopReason.TimeLimit : null;

    public bool ReachesGap(Findings findings) => options.Gap > 0 && findings.Best is not null && SolveProgress.GapBetween(findings.Regret, findings.LowerBound) <= options.Gap;

    /// <summary>Records that a search ended because its share of the limit was gone, if it did.</summary>
    public void NoteShareUsed(Deadline share) => hasCalledTime |= share.IsNear && !Ledger.Findings.IsClosed;

    /// <summary>Why work ended that reached no goal of its own.</summary>
    public StopReason StopAfter(bool endedInTime) => endedInTime && !hasCalledTime ? StopReason.Finished : Interruption ?? StopReason.TimeLimit;

    /// <summary>Returns whether the work ended by itself before any interruption.</summary>
    public bool Execute(Action work)
    {
        bool endedInTime = false;
        var worker = new Worker(() =>
        {
            work();
            endedInTime = !Limit.IsReached;
        });
        TimeSpan? giveUpAt = null;
        try
        {
            while (!worker.Wait(Tick) && !(Elapsed > giveUpAt))
            {
                Report();
                if (!hasCalledTime && Limit.SecondsLeft <= reserve && Ledger.Findings.Best is { IsExact: false })
                {
                    hasCalledTime = true;
                    _ = satisfied.CancelAsync();
                }

                if (giveUpAt is null && Limit.IsReached)
                {
                    giveUpAt = Elapsed + Grace;
                    _ = stopped.CancelAsync();
                }
            }

            Report();
            return endedInTime;
        }
        catch
        {
            stopped.Cancel();
            throw;
        }
    }

    // A worker that was left behind may still signal the sources, so only the link to the caller's token is released.
    public void Dispose()
    {
        stopped.Cancel();
        stopped.Dispose();
    }

    private void OnImproved(Findings findings)
    {
        // The heuristics always run to their end, since their own result is what was asked for.
        if (findings.IsClosed ? options.Method is not (Method.Lph or Method.Amu) : ReachesGap(findings))
        {
            satisfied.Cancel();
        }
    }

    private void Report()
    {
        if (options.Progress is { } progress)
        {
            foreach (SolveProgress entry in Ledger.History().Where(entry => entry.Elapsed > reportedUntil).ToArray())
            {
                reportedUntil = entry.Elapsed;
                progress.Report(entry);
            }
        }
    }
}
