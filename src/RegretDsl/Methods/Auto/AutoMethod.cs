using RegretDsl.Methods.Adversaries;
using RegretDsl.Methods.Cuts;
using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Running;
using RegretDsl.Methods.Search;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Auto;

/// <summary>The default method: presolve, an AMU and LPH start, then a proof in one tree while other threads search for better plans.</summary>
internal static class AutoMethod
{
    // Further searchers mostly repeat each other's work.
    private const int DefaultThreads = 2;
    private const int MaxThreads = 8;

    public static void Run(SolveContext original)
    {
        bool presolves = original.Uses(Parts.Presolve);
        SolveContext context = presolves
            ? original with { Instance = ArcPresolve.Reduce(CoverPresolve.ForRivals(original.Instance, original.Deadline.Share(0.1))) }
            : original;
        Instance plans = presolves ? CoverPresolve.ForPlans(context.Instance, context.Deadline.Share(0.1)) : context.Instance;
        using Judge judge = context.NewJudge();
        var query = new Query(context.Instance.DoubledMidpoints(), context.Precision.Step) { IsHeuristic = true };
        if ((judge.Respond(query, context.Deadline.Share(0.1)).Best ?? AmuMethod.SolveAt(query.Costs, context, judge, context.Deadline.Share(0.1), out _)) is not { } first)
        {
            return;
        }

        context.Ledger.Offer(judge.Estimate(first, context.Deadline));
        using var searchOver = CancellationTokenSource.CreateLinkedTokenSource(context.Deadline.Token);
        SolveContext searching = context with { Deadline = Deadline.After(context.Deadline.SecondsLeft, searchOver.Token) };
        int threads = Math.Min(context.Options.Threads ?? Math.Min(DefaultThreads, Environment.ProcessorCount), MaxThreads);
        Worker[] searchers = [.. Enumerable.Range(1, threads - 1).Select(number => new Worker(() => PlanSearch.RunUntilStopped(searching, plans, first, number)))];
        try
        {
            AmuMethod.AssessMidpoint(context, judge, context.Deadline.Share(0.25), competes: true);
            if (!context.Deadline.IsReached && judge.Respond(query with { Costs = context.Instance.Upper }, context.Deadline).Best is { } upper)
            {
                context.Ledger.Offer(judge.Assess(upper, context.Deadline.Share(0.05), context.Ledger.Findings.Regret));
            }

            if (!context.Deadline.IsReached && context.Ledger.Findings.Verdict is null)
            {
                Prove(context, plans, judge, searchers.Length == 0 ? new PlanSearch(context, plans, judge, first, 0) : null);
            }
        }
        finally
        {
            searchOver.Cancel();
        }

        // A searcher that is slow to stop cannot change a closed result, so it is not waited for.
        Array.ForEach(searchers, searcher => searcher.Wait(context.Ledger.Findings.IsClosed ? TimeSpan.Zero : Timeout.InfiniteTimeSpan));
    }

    /// <summary>Closes the gap. Given a search, which no other thread then runs, it lets that take turns with the tree.</summary>
    private static void Prove(SolveContext context, Instance plans, Judge judge, PlanSearch? search)
    {
        search?.Start();
        if (context.Backend.Tree is { } tree && !context.Deadline.IsReached)
        {
            var rounding = new Rounding(context, judge);
            var master = new MasterTree(context, judge, new CutSeparator(context, judge), plans.Program)
            {
                IsComplete = true,
                OnPoint = point =>
                {
                    rounding.Visit(point);
                    search?.TakeTurn();
                },
            };
            master.Search(tree);
        }

        if (!context.Deadline.IsReached)
        {
            BendersMethod.Iterate(context, judge, context.Pool.Rivals.TakeLast(50));
        }
    }
}
