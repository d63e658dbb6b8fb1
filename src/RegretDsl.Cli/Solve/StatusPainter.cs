using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Solve;

/// <summary>Shows the time and some labelled values while work goes on: one live line on a terminal, plain lines otherwise.</summary>
/// <remarks>It fetches the values on a thread of its own, so a slow or blocked reader of standard error never holds up the work.</remarks>
internal sealed class StatusPainter : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.2);
    private static readonly TimeSpan BetweenChanges = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(30);

    private readonly Terminal terminal;
    private readonly Func<(string Label, string Value)[]> latest;
    private readonly CancellationToken interruption;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private (string Label, string Value)[] shown;

    public StatusPainter(Terminal terminal, Func<(string Label, string Value)[]> latest, CancellationToken interruption)
    {
        (this.terminal, this.latest, this.interruption, shown) = (terminal, latest, interruption, latest());
        painter = new Thread(Paint) { IsBackground = true, Name = "progress" };
        painter.Start();
    }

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
            line.Show(Timed(latest()), interruption.IsCancellationRequested ? "stopping..." : "Ctrl+C stops");
        }

        line?.Erase();
    }

    private void PrintPlainLines()
    {
        TimeSpan shownAt = -BetweenChanges;
        bool done;
        do
        {
            done = finished.Wait(Tick);
            (string Label, string Value)[] fields = latest();
            TimeSpan quiet = terminal.Elapsed - shownAt;
            if (fields.SequenceEqual(shown) ? quiet >= Heartbeat : done || quiet >= BetweenChanges)
            {
                terminal.Error.WriteLine(string.Join("  ", Timed(fields).Select(field => $"{field.Label} {field.Value}")));
                (shown, shownAt) = (fields, terminal.Elapsed);
            }
        }
        while (!done);
    }

    private IEnumerable<(string Label, string Value)> Timed((string Label, string Value)[] fields) => fields.Prepend(("time", Words.Seconds(terminal.Elapsed)));
}
