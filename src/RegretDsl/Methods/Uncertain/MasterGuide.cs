using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The master of all scenarios, searched in one tree whose cuts are found as it goes.</summary>
internal sealed class MasterGuide : ITreeGuide
{
    private const int FirstCuts = 10;
    private const int MostCuts = 4;
    private const int RootPatience = 20;
    private const double RootProgress = 0.005;
    private const double NodeProgress = 0.1;
    private const double NodeViolation = 0.02;
    private const double Pull = 0.7;

    // The tree drops a cut that is broken by less than about this share of its side.
    private const double FaintShare = 1e-5;

    private readonly UncertainContext context;
    private readonly UncertainJudge judge;
    private readonly Master master;
    private readonly Restriction free;
    private readonly Deadline deadline;
    private readonly bool hasContinuous;
    private readonly List<double> objectives = [];
    private long node = -1;
    private double[]? centre;
    private double leastUnsettled = double.PositiveInfinity;

    /// <param name="context">The solve, with a plan in its ledger.</param>
    /// <param name="judge">Assesses integral points.</param>
    /// <param name="deadline">When to stop.</param>
    public MasterGuide(UncertainContext context, UncertainJudge judge, Deadline deadline)
    {
        (this.context, this.judge, this.deadline, master) = (context, judge, deadline, new Master(context));
        double[] best = context.Ledger.Findings.Best!.Plan.ToDense(context.Futures.Program.ColumnCount);
        IEnumerable<Attack> first = context.Futures.All.SelectMany(future => judge.Adversary.Recall(future, future.Slice.Select(best), 1 + (FirstCuts / context.Futures.All.Length)));
        SparseProgram program = RowList.Append(master.Over(_ => true), first.Select(master.RowOf));
        free = new Restriction(program);
        hasContinuous = context.Futures.Program.IsInteger.Contains(false);
    }

    public bool WantsToStop => false;

    public double Cutoff => context.Ledger.Cutoff;

    public void Search(ICutTree tree)
    {
        if (free.IsInfeasible || tree.Search(free.Program, this, deadline))
        {
            OnBound(context.Ledger.Findings.Regret);
        }
    }

    public void OnBound(double bound) => context.Ledger.RaiseBound(Math.Min(bound, leastUnsettled));

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode at)
    {
        if (at.Number != node)
        {
            node = at.Number;
            objectives.Clear();
        }

        objectives.Add(at.Objective);
        bool isRoot = at.Depth == 0;
        double gap = Math.Min(Cutoff - at.Objective, Cutoff);
        int patience = isRoot ? RootPatience : 1;
        if (objectives.Count > patience && at.Objective - objectives[^(patience + 1)] < gap * (isRoot ? RootProgress : NodeProgress))
        {
            return [];
        }

        double[] full = free.Expand(point);
        double toBeat = at.Objective + Math.Max(context.Precision.Tolerance, gap * (isRoot ? RootProgress / RootPatience : NodeViolation));
        List<RegretCut> cuts = isRoot ? Deepest(Found(DrawnToCentre(full), Effort.Quick), full, toBeat) : Deepest(Recalled(full), full, toBeat);
        cuts = cuts.Count > 0 ? cuts : Deepest(Found(full, Effort.Quick), full, toBeat);
        cuts = cuts.Count > 0 || !isRoot ? cuts : Deepest(Found(full, Effort.Heuristic), full, toBeat);
        return cuts.ConvertAll(cut => free.Restrict(master.RowOf(cut)));
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode at)
    {
        double[] plan = Feasibility.Rounded(context.Futures.Program, free.Expand(point));
        if (!Feasibility.RowsHoldClosely(context.Futures.Program, plan))
        {
            // Feasible only within the LP's tolerance. Among whole numbers the point is simply not a plan; otherwise one may lie beside it.
            return hasContinuous ? null : [];
        }

        // Continuous columns creep towards their optimum, and only a point near it is worth a proof.
        Assessment assessment = judge.Consider(plan, deadline, Effort.Heuristic);
        bool isOnItsWay = hasContinuous && assessment.AtLeast - at.Objective > (Cutoff - at.Objective) / 2;
        if (assessment.AtLeast < Cutoff && !isOnItsWay)
        {
            assessment = judge.Consider(plan, deadline);
        }

        SparseRow row = master.RowOf(judge.AttackOf(assessment));
        double size = Math.Max(Math.Max(1, Math.Abs(row.Lower)), row.Coefficients.Max(Math.Abs));
        bool isFaint = assessment.AtLeast - at.Objective < FaintShare * size;
        if (assessment.AtLeast < Cutoff && !isOnItsWay)
        {
            return null;
        }

        // The tree may discard the node, though other continuous values in it could regret a little less.
        if (hasContinuous && isFaint)
        {
            leastUnsettled = Math.Min(leastUnsettled, at.Objective);
        }

        return [free.Restrict(row)];
    }

    private static List<RegretCut> Deepest(IEnumerable<RegretCut> cuts, double[] point, double toBeat) =>
        [.. cuts.Select(cut => (Cut: cut, Value: cut.ValueAt(point))).Where(entry => entry.Value > toBeat).OrderByDescending(entry => entry.Value).Take(MostCuts).Select(entry => entry.Cut)];

    // The first masters jump between extremes. Cuts found nearer to the running mean of their points stay useful for longer.
    private double[] DrawnToCentre(double[] point) => centre = centre is null ? point : [.. centre.Zip(point, (old, latest) => Math.Abs(old - latest) < 0.01 ? latest : (Pull * old) + ((1 - Pull) * latest))];

    private IEnumerable<RegretCut> Recalled(double[] point) =>
        context.Futures.All.SelectMany(future => judge.Adversary.Recall(future, future.Slice.Select(point), 2)).Select(attack => RegretCut.From(attack, context));

    private IEnumerable<RegretCut> Found(double[] point, Effort effort) => context.Futures.All.Select(future =>
        RegretCut.From(judge.Adversary.Respond(future, future.Slice.Select(point), new Aim(effort, context.Futures.Precision.Tolerance), deadline).Best, context));
}
