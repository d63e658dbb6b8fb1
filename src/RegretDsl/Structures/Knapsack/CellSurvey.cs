using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>Finds the cells that may hold a better plan, by halving runs of them, and tries the greedy plans of the most promising.</summary>
internal sealed class CellSurvey(PriceLadder ladder, Ledger ledger, Judge judge, Deadline deadline)
{
    private readonly PriorityQueue<(int First, int Last), double> runs = new();
    private readonly List<Branch> cells = [];
    private double leastRelaxed = double.PositiveInfinity;

    /// <summary>The root of each such cell; null if the deadline came first.</summary>
    public List<Branch>? OpenCells()
    {
        double leastOfCells = double.PositiveInfinity;
        Add(ladder.FirstCell, ladder.LastCell);
        while (runs.TryDequeue(out (int First, int Last) run, out double bound) && bound < ledger.Cutoff)
        {
            if (deadline.IsReached)
            {
                ledger.RaiseBound(Math.Min(bound, leastOfCells));
                return null;
            }

            if (run.First == run.Last)
            {
                cells.Add(Branch.Root(run.First, bound));
                leastOfCells = Math.Min(leastOfCells, bound);
                continue;
            }

            int middle = (run.First + run.Last) / 2;
            Add(run.First, middle);
            Add(middle + 1, run.Last);
        }

        return cells;
    }

    private void Add(int first, int last)
    {
        var knapsack = new CellKnapsack(ladder, first, fixesCritical: first == last);
        runs.Enqueue((first, last), knapsack.Relaxed - (first == last ? knapsack.MostLoss : MostLossOver(first, last)));
        if (knapsack.Relaxed < leastRelaxed)
        {
            leastRelaxed = knapsack.Relaxed;
            ledger.Offer(judge.Assess(knapsack.GreedyPlan(), deadline, ledger.Findings.Regret));
        }
    }

    // At a lower price the adversary's relaxation is less by at most the fall in the capacity's worth, and rounding loses at most the critical item.
    private double MostLossOver(int first, int last) =>
        ((ladder.Rungs[first].Price - ladder.Rungs[last].Price) * ladder.Items.Capacity)
        + ladder.Rungs.Skip(first).Take(last - first + 1).Max(rung => ladder.Items.All[rung.Item].ProfitIf(rung.IsPacked));
}
