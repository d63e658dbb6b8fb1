using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>Binary columns, and for each the least known regret of a plan that takes it.</summary>
/// <param name="Columns">Each is a question of its own.</param>
/// <param name="RegretOf">By column; infinity without a plan. It may only fall.</param>
/// <param name="Offer">Takes every plan that is met, and lowers those regrets.</param>
internal sealed record Targets(int[] Columns, Func<int, double> RegretOf, Action<Assessment> Offer)
{
    /// <summary>A plan that regrets this much improves on none of the columns that it takes.</summary>
    public double HopelessFor(Plan plan) => Columns.Where(column => plan[column] == 1).Select(RegretOf).DefaultIfEmpty().Max();
}

/// <summary>
/// One tree for many targets. It minimises a plan's regret less the target of a column that the plan takes, so once nothing is
/// left below zero, every target is the least regret with its column. The branching that the questions have in common is done once.
/// </summary>
internal sealed class TargetTree : ITreeGuide
{
    private readonly SolveContext context;
    private readonly Instance plans;
    private readonly Judge judge;
    private readonly PooledCuts cuts;
    private readonly Targets targets;
    private readonly Restriction free;
    private readonly int firstShare;
    private double bound = double.NegativeInfinity;

    /// <param name="context">With any plan in its ledger, which is left alone.</param>
    /// <param name="plans">The plans to search among; all that matter.</param>
    /// <param name="judge">Assesses integral points.</param>
    /// <param name="cuts">Hold for these plans.</param>
    /// <param name="targets">All finite.</param>
    public TargetTree(SolveContext context, Instance plans, Judge judge, PooledCuts cuts, Targets targets)
    {
        (this.context, this.plans, this.judge, this.cuts, this.targets) = (context, plans, judge, cuts, targets);

        // The target is a column of its own, bounded by cuts, so that it can fall during the search. Shares say whose target it is.
        var master = new ProgramBuilder(cuts.MasterOver(plans.Program));
        firstShare = master.AddColumn(double.NegativeInfinity, double.PositiveInfinity, cost: -1) + 1;
        Array.ForEach(targets.Columns, column => master.AtMost(0, (master.AddColumn(0, 1), 1), (column, -1)));
        master.Between(1, 1, targets.Columns.Select((_, k) => (firstShare + k, 1.0)));
        free = new Restriction(RowList.Append(master.Build(), [TargetCut()]));
    }

    public bool WantsToStop => false;

    public double Cutoff => -context.Precision.Step;

    /// <summary>Returns how far below its target, at most, the least regret with each column lies.</summary>
    public double Search(ICutTree tree) => !free.IsInfeasible && tree.Search(free.Program, this, context.Deadline) ? 0 : -Math.Min(bound, Cutoff);

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node)
    {
        double[] full = free.Expand(point);
        SparseRow target = TargetCut();

        // The schedule measures its gap from the ledger's cutoff.
        List<SparseRow> found = ILazyRows.Slack(full, target) < -context.Precision.Tolerance - 1e-3 ? [target]
            : cuts.For(full[..(plans.ColumnCount + 1)], node with { Objective = node.Objective - Cutoff + context.Ledger.Cutoff }, isLean: false);
        return found.ConvertAll(free.Restrict);
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node)
    {
        if (plans.PlanFrom(free.Expand(point)) is not { } plan)
        {
            return plans.Program.IsInteger.Contains(false) ? null : [];
        }

        Assessment assessment = judge.Assess(plan, context.Deadline, targets.HopelessFor(plan));
        targets.Offer(assessment);
        return assessment.AtLeast < targets.HopelessFor(plan) + Cutoff ? null : [free.Restrict(cuts.Separator.PlainCut(assessment.Rival)), free.Restrict(TargetCut())];
    }

    public void OnBound(double bound) => this.bound = Math.Max(this.bound, bound);

    // The shares add up to 1, so the least target can stand on the right and keep the coefficients small.
    private SparseRow TargetCut()
    {
        double[] regrets = Array.ConvertAll(targets.Columns, column => targets.RegretOf(column));
        double least = regrets.Min();
        int[] above = [.. Enumerable.Range(0, regrets.Length).Where(k => regrets[k] > least)];
        return new([firstShare - 1, .. above.Select(k => firstShare + k)], [1, .. above.Select(k => least - regrets[k])], double.NegativeInfinity, least);
    }
}
