namespace RegretDsl.Solvers;

/// <summary>A branch-and-cut search that never accepts a solution itself: its guide keeps the incumbent and supplies the cuts.</summary>
internal interface ICutTree
{
    /// <summary>Returns true if it is proven that no solution lies below the guide's last cutoff.</summary>
    bool Search(SparseProgram program, ITreeGuide guide, Deadline deadline);
}

/// <summary>Where a tree search stands when it asks for cuts.</summary>
/// <param name="Number">Identifies the node.</param>
/// <param name="Depth">0 at the root.</param>
/// <param name="Objective">The value of the node's relaxation.</param>
/// <param name="LpIterations">Simplex iterations in the whole search, as a measure of work that does not depend on the clock.</param>
internal readonly record struct TreeNode(long Number, int Depth, double Objective, long LpIterations)
{
    /// <summary>The size of the dense tableau, on which the cost of an iteration depends; 0 if the tree has none.</summary>
    public long Cells { get; init; }
}

/// <summary>Works on a tree for a while, and returns whether the tree goes on.</summary>
/// <param name="shift">When to take no further node.</param>
/// <param name="deadline">When to leave the one at hand.</param>
internal delegate bool TreeShift(Deadline shift, Deadline deadline);

internal interface ITreeGuide
{
    /// <summary>Nodes whose bound reaches this value are dropped. It may only fall.</summary>
    double Cutoff { get; }

    /// <summary>Asks to end the search without a proof.</summary>
    bool WantsToStop { get; }

    /// <summary>Globally valid cuts that the point violates, if any are worth adding.</summary>
    IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node);

    /// <summary>
    /// Takes note of an integral point, so that the search may discard it, and returns cuts for it.
    /// Returns null if it could not settle the point, which ends the search without a proof.
    /// </summary>
    IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node);

    /// <summary>No solution that has not been enforced lies below the smaller of this bound and the cutoff.</summary>
    void OnBound(double bound);

    /// <summary>Called by a tree that other threads may join, each with a guide of its own for the same program and cutoff.</summary>
    void Invite(Func<ITreeGuide, TreeShift> join)
    {
    }
}
