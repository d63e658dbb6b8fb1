using RegretDsl.Solvers;
using RegretDsl.Solvers.Knapsacks;

namespace RegretDsl.Methods.Proof;

/// <summary>Decides where in the tree to look for cuts, how hard, and when it has stopped paying.</summary>
/// <param name="context">The solve.</param>
/// <param name="separator">Finds the cuts of rivals.</param>
/// <param name="cutoff">The tree's, if that is not the ledger's.</param>
internal sealed class SeparationSchedule(SolveContext context, CutSeparator separator, Func<double>? cutoff = null)
{
    private const double Pull = 0.7;
    private const int ShortestHullPause = 4;
    private const int LongestHullPause = 128;

    // In a tableau of this size, a node's LP costs far more than any search for cuts.
    private const int ManyCells = 300_000;

    private static readonly Pace Root = new(Patience: 10, Progress: 0.02, Violation: 0.002, FullEvery: 2, CutEffort.Adversary);
    private static readonly Pace LeanRoot = new(Patience: 4, Progress: 0.1, Violation: 0.02, FullEvery: 8, CutEffort.Adversary);
    private static readonly Pace DearNode = new(Patience: 3, Progress: 0.02, Violation: 0.003, FullEvery: 2, CutEffort.Adversary);
    private static readonly Pace CheapNode = new(Patience: 1, Progress: 0.1, Violation: 0.02, FullEvery: 8, CutEffort.Pools);

    private readonly List<double> objectives = [];
    private readonly bool hasInstantRivals = context.Structure.HasInstantRivals;
    private readonly HullCuts hull = new(context.Instance.Program);
    private long node = -1;
    private long calls;
    private int hullPause = ShortestHullPause;
    private int hullWait;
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
        Pace pace = isRoot ? Root : at.Depth == 0 ? LeanRoot : at.Cells > ManyCells ? DearNode : CheapNode;
        if (objectives.Count > pace.Patience && at.Objective - objectives[^(pace.Patience + 1)] < gap * pace.Progress)
        {
            return [];
        }

        double toBeat = point[^1] - Math.Max(1e-4, gap * pace.Violation);
        CutEffort effort = ++calls % pace.FullEvery == 0 ? CutEffort.Full : hasInstantRivals ? CutEffort.Adversary : pace.Otherwise;
        List<SparseRow> cuts = isRoot ? Stabilised(point, toBeat, effort) : [];
        cuts = cuts.Count > 0 ? cuts : separator.Separate(point, toBeat, effort, context.Deadline);
        if (at.Depth == 0 || (objectives.Count == 1 && --hullWait <= 0))
        {
            List<SparseRow> found = hull.BrokenAt(point, context.Deadline);
            hullWait = hullPause = found.Count > 0 ? ShortestHullPause : Math.Min(LongestHullPause, 2 * hullPause);
            cuts.AddRange(found);
        }

        return cuts;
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

    /// <param name="Patience">Over how many rounds the bound must make progress.</param>
    /// <param name="Progress">That progress, as a share of the gap.</param>
    /// <param name="Violation">The least that a cut must be broken by, likewise.</param>
    /// <param name="FullEvery">How often to look with full effort.</param>
    /// <param name="Otherwise">The effort at other times.</param>
    private sealed record Pace(int Patience, double Progress, double Violation, int FullEvery, CutEffort Otherwise);
}
