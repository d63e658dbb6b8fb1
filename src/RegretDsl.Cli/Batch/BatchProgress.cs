using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Batch;

/// <summary>A line per finished run; on a screen, also a live line below them that shows what is running.</summary>
internal sealed class BatchProgress : IDisposable
{
    private readonly Terminal terminal;
    private readonly int total;
    private readonly List<Run> running = [];
    private readonly Lock gate = new();
    private readonly Timer? ticker;
    private int ended;
    private int liveWidth;

    public BatchProgress(Terminal terminal, int total)
    {
        this.terminal = terminal;
        this.total = total;
        ticker = terminal.IsInteractive ? new Timer(_ => Redraw(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1)) : null;
    }

    public void Started(Run run)
    {
        lock (gate)
        {
            running.Add(run);
            Redraw();
        }
    }

    public void Ended(Run run, string report)
    {
        lock (gate)
        {
            running.Remove(run);
            Erase();
            terminal.Error.WriteLine($"[{++ended}/{total}] {run.Label}: {Words.Printable(report)}");
            Redraw();
        }
    }

    public void Dispose()
    {
        ticker?.Dispose();
        lock (gate)
        {
            running.Clear();
            Erase();
        }
    }

    private void Redraw()
    {
        lock (gate)
        {
            if (terminal.IsInteractive && running.Count > 0)
            {
                TimeSpan elapsed = terminal.Elapsed;
                string line = $@"{(int)elapsed.TotalHours}:{elapsed:mm\:ss}  {ended} of {total} done, running {string.Join(", ", running.Select(run => run.Label))}";
                line = line[..Math.Min(line.Length, Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79)];
                terminal.Error.Write($"\r{line.PadRight(liveWidth)}");
                liveWidth = line.Length;
            }
        }
    }

    private void Erase()
    {
        if (liveWidth > 0)
        {
            terminal.Error.Write($"\r{new string(' ', liveWidth)}\r");
            liveWidth = 0;
        }
    }
}
