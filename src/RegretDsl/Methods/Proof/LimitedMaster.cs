using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>The Benders master over the plans within a ledger's limits.</summary>
internal sealed class LimitedMaster : ITreeGuide
{
    private readonly SolveContext context;
    private readonly Judge judge;
    private readonly PooledCuts cuts;
    private readonly Instance plans;
    private readonly SparseProgram master;
    private readonly Restriction free;
    private LeanTrial? trial;

    /// <param name="context">The solve, with a plan in its ledger.</param>
    /// <param name="plans">The plans to search among; all that matter.</param>
    /// <param name="judge">Assesses integral points.</param>
    /// <param name="cuts">Hold for these plans.</param>
    public LimitedMaster(SolveContext context, Instance plans, Judge judge, PooledCuts cuts)
    {
        (this.context, this.plans, this.judge, this.cuts, master) = (context, plans, judge, cuts, cuts.MasterOver(plans.Program));
        free = new Restriction(master);
        trial = new(context.Ledger, onEnded: null);
    }

    /// <summary>Called at each fractional point, with its classical values.</summary>
    public Action<double[]>? OnPoint { get; init; }

    public bool WantsToStop => trial is { HasFailed: true };

    public double Cutoff => context.Ledger.Cutoff;

    /// <summary>Closes the gap: in one tree if there is one, else, or if it gives up, with one MIP solve for each cut.</summary>
    public void Solve(ICutTree? tree)
    {
        bool isExhausted = free.IsInfeasible || tree?.Search(free.Program, this, context.Deadline) == true;
        if (!isExhausted && WantsToStop && !context.Deadline.IsReached)
        {
            trial = null;
            isExhausted = tree!.Search(free.Program, this, context.Deadline);
        }

        if (isExhausted)
        {
            context.Ledger.RaiseBound(context.Ledger.Findings.Regret);
        }

        var rivals = new HashSet<Plan>();
        for (SparseProgram? program = master; program is not null && !context.Deadline.IsReached && !context.Ledger.Findings.IsClosed;)
        {
            program = NextRow(program, rivals) is { } row ? RowList.Append(program, [row]) : null;
        }
    }

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node)
    {
        double[] full = free.Expand(point);
        OnPoint?.Invoke(full);
        trial?.Observe(point, node);
        return cuts.For(full, node, isLean: trial is { HasEnded: false }).ConvertAll(free.Restrict);
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node)
    {
        if (plans.PlanFrom(free.Expand(point)) is not { } plan)
        {
            return plans.Program.IsInteger.Contains(false) ? null : [];
        }

        Assessment assessment = context.Consider(plan, judge);
        return assessment.AtLeast < Cutoff ? null : [free.Restrict(cuts.Separator.PlainCut(assessment.Rival))];
    }

    public void OnBound(double bound) => context.Ledger.RaiseBound(bound);

    private SparseRow? NextRow(SparseProgram program, HashSet<Plan> rivals)
    {
        var request = new MipRequest { Cutoff = Cutoff, AbsoluteGap = context.Precision.Step * 0.99, OnBound = OnBound };
        MipResult result = context.Backend.Mip.Solve(program, request, context.Deadline);
        OnBound(result.Bound);
        if (result.Values is not { } values || plans.PlanFrom(values) is not { } plan)
        {
            return null;
        }

        Assessment assessment = judge.Assess(plan, context.Deadline);
        context.Ledger.Offer(assessment);

        // A master may meet a cut only within its tolerance. The plan has been assessed, so it may then be excluded outright.
        return rivals.Add(assessment.Rival) ? cuts.Separator.PlainCut(assessment.Rival)
            : result.Status == MipStatus.Finished && assessment.IsExact ? IdsMethod.Excluding(plan, plans)
            : null;
    }
}
