using System.Runtime.CompilerServices;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>One depth-first branch and bound with reduced-cost fixing. It leaves the LP with the bounds it had.</summary>
/// <param name="program">The program, with this search's costs.</param>
/// <param name="lp">Its relaxation.</param>
/// <param name="pseudoCosts">Guide the branching.</param>
/// <param name="names">The number under which the pseudo-costs know each column.</param>
/// <param name="accept">Takes a feasible solution and returns the new cutoff; negative infinity ends the search.</param>
internal sealed class DepthFirstSearch(SparseProgram program, IWarmLp lp, PseudoCosts pseudoCosts, int[] names, Func<double[], double> accept)
{
    private const int MaxDepth = 2000;
    private const int SetsPerNode = 60;

    private readonly double[] lower = [.. program.ColumnLower];
    private readonly double[] upper = [.. program.ColumnUpper];
    private readonly Stack<(int Column, double Lower, double Upper)> trail = new();
    private double cutoff;
    private double leastOpenBound;
    private int maxNodes;
    private Deadline deadline;

    /// <summary>The relaxation at the root, once it has been solved.</summary>
    public (double Bound, double[] ReducedCosts)? Root { get; private set; }

    /// <summary>A column to branch on whenever it is fractional.</summary>
    public int? FirstBranch { get; init; }

    /// <summary>Settles the nodes that are small enough for it. It may know only the first columns, if they decide the others.</summary>
    public MeetInTheMiddle? Leaves { get; init; }

    /// <summary>If given, the nodes at that depth are listed instead of searched, and the bound does not speak of them.</summary>
    public (int Depth, List<Subtree> Subtrees)? Deferred { get; init; }

    /// <summary>With a search of the leaves counted as the LPs that would take as long.</summary>
    public int Nodes { get; private set; }

    /// <summary>Looks for solutions below the cutoff, and returns a lower bound on the optimum.</summary>
    public double Run(double firstCutoff, int nodeLimit, Deadline until)
    {
        (cutoff, maxNodes, deadline, leastOpenBound) = (firstCutoff, nodeLimit, until, double.PositiveInfinity);
        lp.SetCosts(program.Costs);
        Explore(double.NegativeInfinity, 0);
        Undo(0);
        return Math.Min(leastOpenBound, cutoff);
    }

    /// <summary>The program with the columns fixed that the root's reduced costs fix in every solution below a cutoff.</summary>
    public SparseProgram Core(double coreCutoff)
    {
        (double bound, double[] reducedCosts) = Root!.Value;
        FixByReducedCosts(reducedCosts, coreCutoff - bound);
        SparseProgram core = program with { ColumnLower = [.. lower], ColumnUpper = [.. upper] };
        Undo(0);
        return core;
    }

    /// <summary>Searches below the current bounds, and returns the value of their relaxation, if known.</summary>
    private double Explore(double parentBound, int depth)
    {
        if (parentBound >= cutoff)
        {
            return double.NaN;
        }

        bool mustStop = Nodes++ >= maxNodes || depth > MaxDepth || deadline.IsReached;
        LpStatus status = mustStop ? LpStatus.Unknown : lp.Solve(cutoff - program.Offset, deadline);
        if (status != LpStatus.Optimal)
        {
            leastOpenBound = status == LpStatus.Unknown ? Math.Min(leastOpenBound, parentBound) : leastOpenBound;
            return status == LpStatus.CutOff ? cutoff : double.NaN;
        }

        double bound = lp.Objective + program.Offset;
        Root ??= (bound, lp.ReducedCosts.ToArray());
        int column = ChooseBranch(lp.Values, out bool upFirst);
        if (column < 0)
        {
            SettleLeaf(bound);
            return bound;
        }

        var node = new RelaxedNode(lp, bound, lower, upper, program);
        if (depth == 0)
        {
            Leaves?.Sample(node, cutoff, Accept);
        }

        if (bound >= cutoff || (maxNodes > 1 && Leaves?.Settle(node, cutoff, Accept) == true))
        {
            Nodes += Leaves?.Work / SetsPerNode ?? 0;
            return bound;
        }

        double value = lp.Values[column];
        FixByReducedCosts(lp.ReducedCosts, cutoff - bound);
        if (Deferred is var (limit, subtrees) && depth == limit)
        {
            subtrees.Add(new([.. lower], [.. upper], bound));
            return bound;
        }

        Branch(column, value, upFirst, bound, depth);
        Branch(column, value, !upFirst, bound, depth);
        return bound;
    }

    private void Branch(int column, double value, bool up, double bound, int depth)
    {
        int mark = trail.Count;
        double limit = up ? Math.Ceiling(value) : Math.Floor(value);
        if (up ? limit > upper[column] : limit < lower[column])
        {
            return;
        }

        Tighten(column, up ? limit : lower[column], up ? upper[column] : limit);
        double rise = Explore(bound, depth + 1) - bound;
        if (double.IsFinite(rise))
        {
            pseudoCosts.Observe(names[column], up, Math.Max(0, rise) / Math.Max(0.02, Math.Abs(limit - value)));
        }

        Undo(mark);
    }

    private double Accept(double[] values) => cutoff = Math.Min(cutoff, accept(values));

    private void SettleLeaf(double bound)
    {
        double[] values = Feasibility.Rounded(program, lp.Values);
        if (Feasibility.RowsHoldClosely(program, values))
        {
            Accept(values);
        }

        // If rounding broke a row or raised the cost, the node is not settled, and its bound stays open.
        leastOpenBound = Math.Min(leastOpenBound, bound);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseBranch(ReadOnlySpan<double> values, out bool upFirst)
    {
        int best = -1;
        double bestScore = -1;
        upFirst = true;
        for (int column = 0; column < values.Length; column++)
        {
            double fraction = values[column] - Math.Floor(values[column]);
            if (fraction is > 1e-7 and < 1 - 1e-7 && program.IsInteger[column] && values[column] > lower[column] && values[column] < upper[column])
            {
                double down = fraction * pseudoCosts.Estimate(names[column], up: false);
                double up = (1 - fraction) * pseudoCosts.Estimate(names[column], up: true);

                // Where small nodes are settled at once, a lopsided tree is the smaller one.
                double score = column == FirstBranch ? double.MaxValue : Leaves is null ? (down + 1e-6) * (up + 1e-6) : down + up;
                if (score > bestScore)
                {
                    (best, bestScore, upFirst) = (column, score, up <= down);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FixByReducedCosts(ReadOnlySpan<double> reducedCosts, double gap)
    {
        for (int column = 0; column < reducedCosts.Length; column++)
        {
            if (Math.Abs(reducedCosts[column]) > gap && Math.Abs(reducedCosts[column]) > 1e-6 && lower[column] < upper[column] && program.IsInteger[column])
            {
                double preferred = reducedCosts[column] > 0 ? lower[column] : upper[column];
                if (double.IsFinite(preferred))
                {
                    Tighten(column, preferred, preferred);
                }
            }
        }
    }

    private void Tighten(int column, double newLower, double newUpper)
    {
        trail.Push((column, lower[column], upper[column]));
        (lower[column], upper[column]) = (newLower, newUpper);
        lp.SetBounds(column, newLower, newUpper);
    }

    private void Undo(int mark)
    {
        while (trail.Count > mark)
        {
            (int column, double oldLower, double oldUpper) = trail.Pop();
            (lower[column], upper[column]) = (oldLower, oldUpper);
            lp.SetBounds(column, oldLower, oldUpper);
        }
    }
}
