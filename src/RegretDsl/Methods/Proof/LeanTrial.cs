using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>
/// Watches a tree that began without separating its root at length. Easy proofs end sooner that way, but a hard one
/// pays for the weak root at every node, so it has to start again. Depth tells the two apart long before the bound does.
/// </summary>
/// <param name="onEnded">Called once, when the proof has turned out not to be an easy one.</param>
internal sealed class LeanTrial(Action? onEnded)
{
    private const int MostDepth = 20;

    // On a larger master even one dive costs more than the root's separation.
    private const int MostColumns = 500;

    public bool HasEnded { get; private set; }

    /// <summary>Whether it ended below the root. Otherwise the same tree can go on.</summary>
    public bool HasFailed { get; private set; }

    public void Observe(double[] point, TreeNode node)
    {
        if (!HasEnded && (node.Depth > MostDepth || point.Length > MostColumns))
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
