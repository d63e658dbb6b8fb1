namespace RegretDsl.Structures.General;

/// <summary>
/// Cutoffs that rise from the root bound, each search a few times longer than the last. Without a good plan to beat, a depth-first
/// search loses itself among bad ones; this way it meets the best plan first, and every failed round is a proven bound.
/// </summary>
internal sealed class WideningTargets(DepthFirstSearch search, double step)
{
    private const int FirstFreeColumns = 12;
    private const int MaxRounds = 40;
    private const double Growth = 8;

    private double margin;
    private double stride;
    private int rounds;

    public bool AreSpent => rounds >= MaxRounds;

    public int LastNodes { get; private set; }

    public double Next(double cutoff, bool startsSmall)
    {
        (double bound, double[] reducedCosts) = search.Root!.Value;
        if (rounds++ == 0)
        {
            double smallest = reducedCosts.Select(Math.Abs).Where(size => size > 1e-6).Order().Take(FirstFreeColumns).LastOrDefault();
            stride = Math.Max(Math.Max(smallest, step), double.IsFinite(cutoff) && !startsSmall ? (cutoff - bound) / 20 : 0);
        }

        margin += stride;
        return bound + margin + stride >= cutoff ? cutoff : bound + margin;
    }

    public void Observe(int nodes)
    {
        double growth = (nodes + 30.0) / (LastNodes + 30.0);
        stride *= growth <= 1 ? 2 : Math.Clamp(Math.Log(Growth) / Math.Log(growth), 0.5, 2);
        LastNodes = nodes;
    }
}
