using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;
using RegretDsl.Solvers.Tree;

namespace RegretDsl.Structures.General;

/// <summary>Branch and bound without cuts in our own tree, for a limited amount of work. It suits many rows of which few are tight.</summary>
/// <param name="program">The program.</param>
/// <param name="accept">Takes a feasible solution and returns the new cutoff; negative infinity ends the search.</param>
internal sealed class TreeSearch(SparseProgram program, Func<double[], double> accept) : ITreeGuide
{
    // In cells of the tableau that are updated: a second or two.
    private const double MostWork = 1.3e10;

    private double bound = double.NegativeInfinity;
    private double work;
    private long pivots;

    public double Cutoff { get; private set; }

    public bool WantsToStop => work > MostWork || double.IsNegativeInfinity(Cutoff);

    /// <summary>Looks for solutions below the cutoff, and returns a lower bound on the optimum.</summary>
    public double Run(double cutoff, Deadline deadline)
    {
        Cutoff = cutoff;
        return new ScaledCutTree(new SharedCutTree(other: null)).Search(program, this, deadline) ? Cutoff : Math.Min(bound, Cutoff);
    }

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node)
    {
        (work, pivots) = (work + ((node.LpIterations - pivots) * (node.Cells + 20_000.0)), node.LpIterations);
        return [];
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node)
    {
        double[] values = Feasibility.Rounded(program, point);
        if (!Feasibility.RowsHoldClosely(program, values))
        {
            return null;
        }

        Cutoff = Math.Min(Cutoff, accept(values));
        return node.Objective >= Cutoff ? [] : null;
    }

    public void OnBound(double bound) => this.bound = Math.Max(this.bound, bound);
}
