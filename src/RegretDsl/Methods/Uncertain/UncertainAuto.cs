using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The default method beyond the textbook case.</summary>
internal sealed class UncertainAuto(UncertainContext context, UncertainJudge judge, Deadline deadline)
{
    // A master of few cuts is soon solved, and SCIP's bare tree lacks the presolve and the cuts that some models need.
    private const int RoundsBeforeTree = 3;
    private const int NeighbourhoodPatience = 4;

    private readonly bool isSmall = MasterLoop.IsSmall(context);

    private bool IsOver => deadline.IsReached || context.Ledger.Findings is { Verdict: not null } or { IsClosed: true };

    public void Run()
    {
        AssessFixedCostPlans();
        SolveAsOneProgram();
        SolveByCuts();
    }

    private void AssessFixedCostPlans()
    {
        // With much recourse, these would be as hard as the problem itself.
        if (isSmall || !context.Futures.HasRecourse)
        {
            var fixedCosts = new FixedCostPlans(context, judge);
            fixedCosts.AssessMidpoint(deadline.Share(0.25));
            fixedCosts.AssessUpper(deadline.Share(0.1));
        }
    }

    private void SolveAsOneProgram()
    {
        if (IsOver || DualMaster.For(context) is not { } master)
        {
            return;
        }

        var search = new DualMasterSearch(context, judge, master, context.Options.Seed);
        if (search.Relax(deadline.Share(0.5)) is not { } relaxed)
        {
            return;
        }

        using SideThreads side = Beside((own, until) => new DualMasterSearch(context, own, master, ~context.Options.Seed).Improve(relaxed, int.MaxValue, until));
        search.Improve(relaxed, NeighbourhoodPatience, deadline.Share(0.3));
        search.Prove(deadline);
        side.Finish();
    }

    /// <summary>Searches one tree where intervals call for many cuts, while a second thread solves the master round by round.</summary>
    private void SolveByCuts()
    {
        if (IsOver)
        {
            return;
        }

        ICutTree? tree = isSmall && !context.Futures.AreCertain ? context.Backend.Tree : null;
        using SideThreads side = Beside((own, until) => new MasterLoop(context, own, tree is null ? context.Backend.QuickMip : context.Backend.Mip).Run(until));
        var loop = new MasterLoop(context, judge, context.Backend.Mip);
        if (FewRowsMaster.Suits(context))
        {
            FewRowsMaster.Solve(context, judge, deadline);
        }

        if (tree is not null && (side.Count == 0 || context.Ledger.Findings.Best is null))
        {
            loop.Run(deadline.Share(0.1), RoundsBeforeTree);
        }

        if (tree is not null && !IsOver && context.Ledger.Findings.Best is not null)
        {
            new MasterGuide(context, judge, deadline).Search(tree);
        }

        if (!IsOver)
        {
            loop.Run(deadline);
        }

        side.Finish();
    }

    private SideThreads Beside(Action<UncertainJudge, Deadline> work) => new(context.Ledger, Math.Min(1, SolveContext.ThreadsFor(context.Options) - 1), deadline, (_, until) =>
    {
        using var own = new UncertainJudge(context);
        work(own, until);
    });
}
