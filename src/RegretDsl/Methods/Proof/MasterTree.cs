using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>The Benders master, or a part of it, searched in one tree whose cuts are found as it goes.</summary>
internal sealed class MasterTree : ITreeGuide
{
    private const int FirstCuts = 10;

    private readonly SolveContext context;
    private readonly Judge judge;
    private readonly CutSeparator separator;
    private readonly Restriction free;
    private readonly SeparationSchedule schedule;

    /// <param name="context">The solve.</param>
    /// <param name="judge">Assesses integral points.</param>
    /// <param name="separator">Finds cuts.</param>
    /// <param name="plans">The plans to search among, as a program over the classical columns.</param>
    public MasterTree(SolveContext context, Judge judge, CutSeparator separator, SparseProgram plans)
    {
        (this.context, this.judge, this.separator) = (context, judge, separator);
        schedule = new SeparationSchedule(context, separator);
        Instance instance = context.Instance;
        double[] scenario = context.Ledger.Findings.Best is { } best ? instance.WorstCaseOf(best.Plan) : instance.Upper;
        free = new Restriction(RowList.Append(Over(plans, instance), context.Pool.Cheapest(scenario, FirstCuts).Select(entry => separator.PlainCut(entry.Rival))));
    }

    /// <summary>The guide of another thread in the same tree.</summary>
    private MasterTree(MasterTree first, Judge judge, CutSeparator separator)
    {
        (context, this.judge, this.separator, free, IsComplete) = (first.context, judge, separator, first.free, first.IsComplete);
        schedule = new SeparationSchedule(context, separator);
    }

    /// <summary>Whether the tree holds every plan that matters, so that its bound is one for the whole problem.</summary>
    public bool IsComplete { get; init; }

    /// <summary>Ends the search after so many points have been separated.</summary>
    public long PointLimit { get; init; } = long.MaxValue;

    /// <summary>Called at each fractional point, with its classical values.</summary>
    public Action<double[]>? OnPoint { get; init; }

    /// <summary>While it lasts, the root is separated like any other node.</summary>
    public LeanTrial? Trial { get; init; }

    public TreeHelp? Help { get; init; }

    public long Points { get; private set; }

    public bool WantsToStop => Points >= PointLimit || Trial is { HasFailed: true };

    public double Cutoff => context.Ledger.Cutoff;

    /// <summary>The master without any cut: the plans, and a last column for the cost of the best rival.</summary>
    public static SparseProgram Over(SparseProgram plans, Instance instance) => plans with
    {
        Costs = [.. instance.Upper, -1],
        ColumnLower = [.. plans.ColumnLower, double.NegativeInfinity],
        ColumnUpper = [.. plans.ColumnUpper, double.PositiveInfinity],
        IsInteger = [.. plans.IsInteger, false],
    };

    /// <summary>Returns whether no better plan is left in the tree.</summary>
    public bool Search(ICutTree tree)
    {
        bool isExhausted = free.IsInfeasible || tree.Search(free.Program, this, context.Deadline);
        Help?.Invitation = null;
        if (isExhausted && IsComplete)
        {
            context.Ledger.RaiseBound(context.Ledger.Findings.Regret);
        }

        return isExhausted;
    }

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node)
    {
        Points++;
        double[] full = free.Expand(point);
        OnPoint?.Invoke(full);
        Trial?.Observe(point, node);
        return schedule.CutsFor(full, node, isLean: Trial is { HasEnded: false }).ConvertAll(free.Restrict);
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node)
    {
        Points++;
        double[] full = free.Expand(point);
        if (context.Instance.PlanFrom(full) is not { } plan)
        {
            // Feasible only within the LP's tolerance. Among whole numbers the point is simply not a plan; otherwise one may lie beside it.
            return context.Instance.Program.IsInteger.Contains(false) ? null : [];
        }

        Assessment assessment = context.Consider(plan, judge);
        return assessment.AtLeast >= Cutoff ? [free.Restrict(separator.PlainCut(assessment.Rival))] : null;
    }

    public void Invite(Func<ITreeGuide, TreeShift> join)
    {
        Move[] moves = [.. separator.KnownMoves];
        Help?.Invitation = own => join(new MasterTree(this, own, new CutSeparator(context, own, moves)));
    }

    public void OnBound(double bound)
    {
        if (IsComplete)
        {
            context.Ledger.RaiseBound(bound);
        }
    }
}
