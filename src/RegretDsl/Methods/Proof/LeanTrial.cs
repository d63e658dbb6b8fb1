using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>
/// Watches a tree that began without separating its root at length. Easy proofs end sooner that way, but a hard one
/// pays for the weak root at every node, so it has to start again.
/// </summary>
/// <param name="ledger">Holds the bounds.</param>
/// <param name="onEnded">Called once, when the proof has turned out not to be an easy one.</param>
internal sealed class LeanTrial(Ledger ledger, Action? onEnded)
{
    private const int MostDepth = 20;

    // On a larger master even one dive costs more than the root's separation.
    private const int MostColumns = 500;

    // The bound lags behind the first dives. After them it must close the root's gap at a pace that ends within the most iterations.
    private const int FirstIterations = 6000;
    private const double MostIterations = 80_000;
    private const double SafeProgress = 0.6;

    private double rootBound;

    public bool HasEnded { get; private set; }

    /// <summary>Whether it ended below the root. Otherwise the same tree can go on.</summary>
    public bool HasFailed { get; private set; }

    public void Observe(double[] point, TreeNode node)
    {
        Findings known = ledger.Findings;
        rootBound = node.Depth == 0 ? known.LowerBound : rootBound;
        bool isSlow = node.LpIterations > FirstIterations
            && known.LowerBound - rootBound < (known.Regret - rootBound) * Math.Min(SafeProgress, node.LpIterations / MostIterations);
        if (!HasEnded && (isSlow || node.Depth > MostDepth || point.Length > MostColumns))
        {
            HasFailed = node.Depth > 0;
            End();
        }
    }

    public void End()
    {
        if (!HasEnded)
        {
            HasEnded = true;
            onEnded?.Invoke();
        }
    }
}
