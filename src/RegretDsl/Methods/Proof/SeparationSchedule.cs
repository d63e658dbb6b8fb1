using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>Decides where in the tree to look for cuts, how hard, and when it has stopped paying.</summary>
internal sealed class SeparationSchedule(SolveContext context, CutSeparator separator, Func<double>? cutoff = null)
{
    private const int RootPatience = 10;
    private const double RootProgress = 0.02;
    private const int LeanRootPatience = 4;
    private const int NodePatience = 1;
    private const double NodeProgress = 0.1;
    private const double Pull = 0.7;
    private const double MinViolation = 0.02;
    private const int FullEvery = 8;

    private readonly List<double> objectives = [];
    private readonly bool hasInstantRivals = context.Structure.HasInstantRivals;
    private long node = -1;
    private long calls;
    private double[]? centre;

    public List<SparseRow> CutsFor(double[] point, TreeNode at, bool isLean)
    {
        if (at.Number != node)
        {
            node = at.Number;
            objectives.Clear();
        }

        objectives.Add(at.Objective);
        bool isRoot = at.Depth == 0 && !isLean && context.Uses(Parts.RootSeparation);
        double gap = Math.Min((cutoff?.Invoke() ?? context.Ledger.Cutoff) - at.Objective, Math.Abs(at.Objective) + 1e4);
        int patience = isRoot ? RootPatience : at.Depth == 0 ? LeanRootPatience : NodePatience;
        if (objectives.Count > patience && at.Objective - objectives[^(patience + 1)] < gap * (isRoot ? RootProgress : NodeProgress))
        {
            return [];
        }

        double toBeat = point[^1] - Math.Max(1e-4, gap * (isRoot ? RootProgress / RootPatience : MinViolation));
        calls++;
        CutEffort effort = calls % (isRoot ? 2 : FullEvery) == 0 ? CutEffort.Full : at.Depth == 0 || hasInstantRivals ? CutEffort.Adversary : CutEffort.Pools;
        List<SparseRow> cuts = isRoot ? Stabilised(point, toBeat, effort) : [];
        return cuts.Count > 0 ? cuts : separator.Separate(point, toBeat, effort, context.Deadline);
    }

    private static double RightSide(SparseRow cut, double[] point) =>
        cut.Upper - cut.Columns.Select((column, k) => column == point.Length - 1 ? 0 : cut.Coefficients[k] * point[column]).Sum();

    // The first masters jump between extremes. Cuts found nearer to the running mean of their points stay useful for longer.
    private List<SparseRow> Stabilised(double[] point, double toBeat, CutEffort effort)
    {
        centre ??= [.. point];
        for (int column = 0; column < point.Length; column++)
        {
            centre[column] = Math.Abs(centre[column] - point[column]) < 0.01 ? point[column] : (Pull * centre[column]) + ((1 - Pull) * point[column]);
        }

        return separator.Separate(centre, double.PositiveInfinity, effort, context.Deadline).FindAll(cut => RightSide(cut, point) < toBeat);
    }
}
