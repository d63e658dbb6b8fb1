using RegretDsl.Methods.Proof;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Lph;

/// <summary>
/// Finds the optimum of the LPH MILP without its duals: in the Benders master, against the rivals of the LP relaxation.
/// A plan's LPH objective is never below its regret, so the lifted cuts of the whole rivals hold too.
/// </summary>
internal sealed class LphTree : ITreeGuide
{
    private const int RootRounds = 200;
    private const int NodeRounds = 4;

    // Lifted cuts reach only the regret. The rest of the objective is left to branching, where a MIP solver's cuts do better.
    private const double MostExcess = 0.25;

    private readonly SolveContext context;
    private readonly LphRecord record;
    private readonly RelaxedRivals relaxed;
    private readonly CutSeparator separator;
    private readonly SeparationSchedule schedule;
    private readonly Restriction free;
    private (long Node, int Rounds) visit = (-1, 0);

    private LphTree(SolveContext context, Judge judge, Instance plans, LphRecord record, RelaxedRivals relaxed, Plan firstRival)
    {
        (this.context, this.record, this.relaxed) = (context, record, relaxed);
        separator = new CutSeparator(context, judge);
        schedule = new SeparationSchedule(context, separator, () => Cutoff);
        free = new Restriction(RowList.Append(MasterTree.Over(plans.Program, context.Instance), [separator.PlainCut(firstRival)]));
    }

    public double Cutoff => record.Cutoff;

    public bool WantsToStop => false;

    /// <summary>Null unless the tree is likely to pay. Otherwise the record has the midpoint plan.</summary>
    public static LphTree? For(SolveContext context, Judge judge, Instance plans, LphRecord record, Assessment midpoint)
    {
        if (context.Backend.Tree is null || !context.Uses(Parts.LiftedCuts) || !context.Structure.HasPlainRelaxation(context.Problem.Classical)
            || context.Structure.NewMoves() is null || RelaxedRivals.For(context.Instance) is not { } relaxed
            || relaxed.Against(midpoint.Plan, context.Deadline) is not var (rival, objective) || objective > (1 + MostExcess) * midpoint.AtLeast)
        {
            return null;
        }

        record.Offer(midpoint.Plan, objective);
        return new(context, judge, plans, record, relaxed, rival);
    }

    /// <summary>Returns whether no plan has a lower objective than the record's.</summary>
    public bool Search(Deadline deadline)
    {
        bool isExhausted = free.IsInfeasible || context.Backend.Tree!.Search(free.Program, this, deadline);
        record.RaiseBound(isExhausted ? Cutoff : double.NegativeInfinity);
        return isExhausted;
    }

    public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node)
    {
        double[] full = free.Expand(point);
        visit = (node.Number, visit.Node == node.Number ? visit.Rounds + 1 : 0);
        List<SparseRow> cuts = schedule.CutsFor(full, node, isLean: false);
        double margin = Math.Max(1e-4, (Cutoff - node.Objective) * (node.Depth == 0 ? 0.002 : 0.02));
        if (cuts.Count == 0 && visit.Rounds < (node.Depth == 0 ? RootRounds : NodeRounds)
            && relaxed.At(context.Instance.ScenarioAt(full), context.Deadline) is var (rival, cost) && cost < full[^1] - margin)
        {
            cuts.Add(separator.PlainCut(rival));
        }

        return cuts.ConvertAll(free.Restrict);
    }

    public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node)
    {
        if (context.Instance.PlanFrom(free.Expand(point)) is not { } plan)
        {
            return [];
        }

        if (relaxed.Against(plan, context.Deadline) is not var (rival, objective))
        {
            return null;
        }

        record.Offer(plan, objective);
        return [free.Restrict(separator.PlainCut(rival))];
    }

    public void OnBound(double bound) => record.RaiseBound(Math.Min(bound, Cutoff));
}
