using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Solve;

/// <summary>Shows the bounds during a solve: one live line on a terminal, plain lines otherwise.</summary>
/// <remarks>The solver only leaves its latest bounds here, so a slow or blocked reader of standard error never holds it up.</remarks>
internal sealed class ProgressDisplay : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.2);
    private static readonly TimeSpan BetweenChanges = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(30);

    private readonly Terminal terminal;
    private readonly Criterion criterion;
    private readonly CancellationToken interruption;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private volatile Bounds latest = new(double.PositiveInfinity, 0);

    public ProgressDisplay(Terminal terminal, Criterion criterion, CancellationToken interruption)
    {
        this.terminal = terminal;
        this.criterion = criterion;
        this.interruption = interruption;
        painter = new Thread(Paint) { IsBackground = true, Name = "progress" };
        painter.Start();
    }

    public void Report(SolveProgress value) => latest = new Bounds(value.Regret, value.LowerBound);

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    private void Paint()
    {
        try
        {
            if (terminal.IsInteractive)
            {
                PaintLiveLine();
            }
            else
            {
                PrintPlainLines();
            }
        }
        catch (IOException)
        {
            // The terminal has gone or the log's disk is full; the result may still have somewhere to go.
        }
    }

    private void PaintLiveLine()
    {
        LiveLine? line = null;
        while (!finished.Wait(Tick))
        {
            line ??= new LiveLine(terminal);
            line.Show(Fields(latest), interruption.IsCancellationRequested ? "stopping..." : "Ctrl+C stops");
        }

        line?.Erase();
    }

    private void PrintPlainLines()
    {
        var shown = new Bounds(double.PositiveInfinity, 0);
        TimeSpan shownAt = -BetweenChanges;
        bool done;
        do
        {
            done = finished.Wait(Tick);
            Bounds bounds = latest;
            TimeSpan quiet = terminal.Elapsed - shownAt;
            if (bounds != shown ? done || quiet >= BetweenChanges : quiet >= Heartbeat)
            {
                terminal.Error.WriteLine(string.Join("  ", Fields(bounds).Select(field => $"{field.Label} {field.Value}")));
                (shown, shownAt) = (bounds, terminal.Elapsed);
            }
        }
        while (!done);
    }

    private (string Label, string Value)[] Fields(Bounds bounds)
    {
        bool hasPlan = double.IsFinite(bounds.Regret);
        return
        [
            ("time", Words.Seconds(terminal.Elapsed)),
            (criterion.Noun(), hasPlan ? criterion.Spell(bounds.Regret) : "-"),
            ("lower bound", criterion.Spell(bounds.LowerBound)),
            ("gap", hasPlan ? Words.Percent(new SolveProgress(default, bounds.Regret, bounds.LowerBound).Gap) : "-"),
        ];
    }

    private sealed record Bounds(double Regret, double LowerBound);
}
