using System.Runtime.CompilerServices;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Solve;

namespace RegretDsl.Cli.Analyze;

/// <summary>Shows how many of an analysis's questions are answered.</summary>
internal sealed class ProgressBar : IProgress<AnalysisProgress>, IDisposable
{
    private const int Cells = 20;

    private readonly StatusPainter painter;
    private volatile StrongBox<AnalysisProgress> latest = new(new(default, "solve", 0, 0));

    public ProgressBar(Terminal terminal, CancellationToken interruption) => painter = new(terminal, Fields, interruption);

    public void Report(AnalysisProgress value) => latest = new(value);

    public void Dispose() => painter.Dispose();

    private (string Label, string Value)[] Fields()
    {
        (_, string step, int done, int total) = latest.Value;
        int filled = (int)(Cells * (long)done / Math.Max(1, total));
        return [("answered", $"[{new string('#', filled)}{new string('.', Cells - filled)}] {done}/{total}"), ("step", step)];
    }
}
