using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Solve;

/// <summary>Shows the bounds during a solve.</summary>
internal sealed class ProgressDisplay : IProgress<SolveProgress>, IDisposable
{
    private readonly StatusPainter painter;
    private volatile Bounds latest = new(double.PositiveInfinity, 0);

    public ProgressDisplay(Terminal terminal, Criterion criterion, CancellationToken interruption) => painter = new(terminal, () => Fields(latest, criterion), interruption);

    public void Report(SolveProgress value) => latest = new Bounds(value.Regret, value.LowerBound);

    public void Dispose() => painter.Dispose();

    private static (string Label, string Value)[] Fields(Bounds bounds, Criterion criterion)
    {
        bool hasPlan = double.IsFinite(bounds.Regret);
        return
        [
            (criterion.Noun(), hasPlan ? criterion.Spell(bounds.Regret) : "-"),
            ("lower bound", criterion.Spell(bounds.LowerBound)),
            ("gap", hasPlan ? Words.Percent(new SolveProgress(default, bounds.Regret, bounds.LowerBound).Gap) : "-"),
        ];
    }

    private sealed record Bounds(double Regret, double LowerBound);
}
