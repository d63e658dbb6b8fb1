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
    private readonly TreeHelp help = new();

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
        IDirectMethod? direct = context.Uses(Parts.DirectMethod) ? context.Structure.NewDirectMethod() : null;
        var opening = new Opening(context, judge);
        opening.OfferQuickPlan();
        using var searchers = new SideThreads(
            context.Ledger, direct is null ? context.Threads - 1 : 0, context.Deadline, (number, until) => SideWork.Run(context with { Deadline = until }, plans, number, help));
        if (opening.AssessFixedScenarios())
        {
            SolveDirectly(direct);
            ProveInOneTree(takesTurns: searchers.Count == 0);
        }

        searchers.Finish();
    }

    private void SolveDirectly(IDirectMethod? direct)
    {
        if (!IsOver)
        {
            direct?.Solve(context.Ledger, context.NewJudge, context.Threads, context.Deadline);
        }
    }

    /// <summary>If no other thread searches for plans, the search takes turns with the tree.</summary>
    private void ProveInOneTree(bool takesTurns)
    {
        if (IsOver)
        {
            return;
        }

        PlanSearch? search = takesTurns ? new PlanSearch(context, plans, judge, 0) : null;
        var rounding = new Rounding(context, judge);
        TreeProof.Run(context, plans, judge, help, onHard: () => search?.Start(), onPoint: point =>
        {
            rounding.Visit(point);
            search?.TakeTurn();
        });
    }
}
