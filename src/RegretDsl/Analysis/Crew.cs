using System.Diagnostics;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>Shares threads and time among the questions of an analysis, and reports how many are answered.</summary>
internal sealed class Crew(int threads, long started, IProgress<AnalysisProgress>? progress)
{
    // With less, a search spends all its time getting started.
    private const double LeastSeconds = 0.25;

    private readonly object gate = new();
    private int done;
    private bool isDismissed;

    public int Total { get; set; }

    public void Report(string step, int answered = 0)
    {
        lock (gate)
        {
            done += answered;
            if (!isDismissed)
            {
                progress?.Report(new(Stopwatch.GetElapsedTime(started), step, Math.Min(done, Total), Total));
            }
        }
    }

    /// <summary>A thread that is slow to stop must not report once the caller has its result.</summary>
    public void Dismiss()
    {
        lock (gate)
        {
            isDismissed = true;
        }
    }

    /// <summary>Puts the questions in turn. Each has an even share of the time that is left, and returns whether it is answered.</summary>
    public void Ask<T>(string step, IReadOnlyList<T> questions, Deadline deadline, Func<T, Deadline, bool> answer)
    {
        using var failed = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);
        Deadline until = Deadline.After(deadline.SecondsLeft, failed.Token);
        int taken = -1, count = Math.Min(threads, questions.Count);
        void Work()
        {
            while (!until.IsReached && Interlocked.Increment(ref taken) is var next && next < questions.Count)
            {
                double seconds = Math.Max(until.SecondsLeft * count / (questions.Count - next), Math.Min(LeastSeconds, until.SecondsLeft / 4));
                Report(step, answer(questions[next], until.Within(seconds)) ? 1 : 0);
            }
        }

        Report(step);
        Worker[] workers = [.. Enumerable.Range(0, count).Select(_ => new Worker(Work, onFailure: () => Cancel(failed)))];
        Array.ForEach(workers, worker => worker.Wait(Timeout.InfiniteTimeSpan));
    }

    // The first failure has by then reached the waiting thread.
    private static void Cancel(CancellationTokenSource source)
    {
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
        }
    }
}
