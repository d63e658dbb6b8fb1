using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Proof;
using RegretDsl.Methods.Search;
using RegretDsl.Regret;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Auto;

/// <summary>The default method: a proof on one thread, while the others search for better plans.</summary>
internal sealed class AutoMethod
{
    private readonly SolveContext context;
    private readonly Instance plans;
    private readonly Judge judge;

    private AutoMethod(SolveContext context, Instance plans, Judge judge) => (this.context, this.plans, this.judge) = (context, plans, judge);

    private bool IsOver => context.Deadline.IsReached || context.Ledger.Findings.Verdict is not null;

    public static void Run(SolveContext original)
    {
        (SolveContext context, Instance plans) = Presolve(original);
        using Judge judge = context.NewJudge();
        new AutoMethod(context, plans, judge).Solve();
    }

    private static (SolveContext Context, Instance Plans) Presolve(SolveContext context)
    {
        if (!context.Uses(Parts.Presolve))
        {
            return (context, context.Instance);
        }

        ModelStructure reduced = context.Structure.Reduce(context.Deadline.Share(0.1));
        return (context with { Structure = reduced }, reduced.ReducePlans(context.Deadline.Share(0.1)));
    }

    private void Solve()
    {
        if (FindFirstPlan() is not { } first)
        {
            return;
        }

        IDirectMethod? direct = context.Uses(Parts.DirectMethod) ? context.Structure.NewDirectMethod() : null;
        using var searchers = new SideThreads(
            context.Ledger, direct is null ? context.Threads - 1 : 0, context.Deadline, (number, until) => PlanSearch.RunUntilStopped(context with { Deadline = until }, plans, first, number));
        AssessMidpointPlan();
        AssessUpperPlan();
        SolveDirectly(direct);
        ProveInOneTree(takingTurnsFrom: searchers.Count == 0 ? first : null);
        searchers.Finish();
    }

    private Plan? FindFirstPlan()
    {
        Query query = Heuristically(context.Instance.DoubledMidpoints());
        Plan? first = judge.Respond(query, context.Deadline.Share(0.1)).Best ?? AmuMethod.SolveAt(query.Costs, context, judge, context.Deadline.Share(0.1), out _);
        if (first is not null)
        {
            context.Ledger.Offer(judge.Estimate(first, context.Deadline));
        }

        return first;
    }

    private void AssessMidpointPlan() => AmuMethod.AssessMidpoint(context, judge, context.Deadline.Share(0.25), competes: true);

    private void AssessUpperPlan()
    {
        if (!context.Deadline.IsReached && judge.Respond(Heuristically(context.Instance.Upper), context.Deadline).Best is { } upper)
        {
            context.Ledger.Offer(judge.Assess(upper, context.Deadline.Share(0.05), context.Ledger.Findings.Regret));
        }
    }

    private void SolveDirectly(IDirectMethod? direct)
    {
        if (!IsOver)
        {
            direct?.Solve(context.Ledger, context.NewJudge, context.Threads, context.Deadline);
        }
    }

    /// <summary>Given a first plan, no other thread searches, and the search takes turns with the tree.</summary>
    private void ProveInOneTree(Plan? takingTurnsFrom)
    {
        if (IsOver)
        {
            return;
        }

        PlanSearch? search = takingTurnsFrom is null ? null : new PlanSearch(context, plans, judge, takingTurnsFrom, 0);
        search?.Start();
        var rounding = new Rounding(context, judge);
        TreeProof.Run(context, plans, judge, point =>
        {
            rounding.Visit(point);
            search?.TakeTurn();
        });
    }

    private Query Heuristically(double[] costs) => new(costs, context.Precision.Step) { Effort = Effort.Heuristic };
}
