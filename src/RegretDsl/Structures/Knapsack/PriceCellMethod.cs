using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>The exact method for one budget row: it branches on the adversary's price, and then on items.</summary>
internal sealed class PriceCellMethod(KnapsackItems items, CellLimits limits) : IDirectMethod
{
    /// <summary>The search takes a frame of the stack for each item.</summary>
    public const int MostItems = 50_000;

    public IDirectMethod? Within(PlanLimits plans) => items.Within(plans) is { MissesPlans: false } limited ? new PriceCellMethod(limited, limits) : null;

    public void Solve(Ledger ledger, Func<Judge> newJudge, int threads, Deadline deadline)
    {
        var ladder = new PriceLadder(items);
        using Judge judge = newJudge();
        if (new CellSurvey(ladder, ledger, judge, deadline).OpenCells() is not { } cells)
        {
            return;
        }

        var open = new OpenBranches(ledger, cells);
        open.PublishBound();
        Worker[] helpers = [.. Enumerable.Range(0, cells.Count == 0 ? 0 : threads - 1).Select(_ => new Worker(() =>
        {
            using Judge own = newJudge();
            new CellSearch(ladder, open, ledger, own, limits, deadline).Run();
        }))];
        new CellSearch(ladder, open, ledger, judge, limits, deadline).Run();
        Array.ForEach(helpers, helper => helper.Wait(Timeout.InfiniteTimeSpan));
        open.PublishBound();
    }
}
