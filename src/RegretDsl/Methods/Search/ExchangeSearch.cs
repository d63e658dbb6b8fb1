using System.Runtime.CompilerServices;
using RegretDsl.Methods.Adversaries;
using RegretDsl.Methods.Cuts;

namespace RegretDsl.Methods.Search;

/// <summary>
/// Local search by short moves. Known rivals give every neighbour a lower bound on its regret at almost no cost, so the adversary
/// sees only the neighbours that no known rival refutes.
/// </summary>
internal sealed class ExchangeSearch(SolveContext context, Instance plans, Judge judge, Random random)
{
    private const int Witnesses = 64;
    private const int Shortlist = 40;
    private const int WanderSteps = 15;

    private readonly HashSet<Plan> visited = [];
    private long walks;

    /// <summary>Moves to a better neighbour for as long as there is one.</summary>
    public void Descend(Plan start) => Walk(start, uphillSteps: 0);

    /// <summary>Moves to the best neighbour not yet visited, better or not, for a number of steps. Every other walk starts somewhere new.</summary>
    public void Wander(Plan best) => Walk(walks++ % 2 == 0 ? best : Elsewhere(best) ?? best, WanderSteps);

    /// <summary>A good plan at random costs within the intervals, which favour more or less of the given plan.</summary>
    private Plan? Elsewhere(Plan plan)
    {
        Instance instance = context.Instance;
        double loyalty = random.NextDouble() * 0.5, spread = random.NextDouble();
        double[] values = plan.ToDense(instance.ColumnCount);
        double Place(int column) => Math.Clamp(0.5 + (loyalty * (0.5 - values[column])) + (spread * (random.NextDouble() - 0.5)), 0, 1);
        double[] costs = instance.ScenarioAt([.. Enumerable.Range(0, values.Length).Select(Place)]);
        return judge.Respond(new Query(costs, context.Precision.Step) { IsHeuristic = true }, context.Deadline).Best;
    }

    private void Walk(Plan start, int uphillSteps)
    {
        if (visited.Count > 5000)
        {
            visited.Clear();
        }

        double[] disagreement = Neighbourhoods.Disagreement(context, start);
        double[] values = start.ToDense(plans.ColumnCount);
        bool isSmall = plans.ColumnCount <= 120;
        var repairs = new RepairMoves(
            context.Instance, column => (values[column] == 1 || plans.IsFreeBinary(column)) && (isSmall || disagreement[column] > 1e-9 || random.Next(3) == 0));
        var frozenUntil = new int[plans.ColumnCount];
        Plan current = start;
        bool descends = uphillSteps == 0;
        double lowest = descends ? context.Ledger.Findings.Regret : judge.Estimate(start, context.Deadline).AtLeast;
        for (int step = 1; uphillSteps >= 0 && !context.Deadline.IsReached; step++)
        {
            double ceiling = descends ? context.Ledger.Cutoff : (1.05 * Math.Max(lowest, context.Ledger.Findings.Regret)) + 2;
            if (BestNeighbour(current, repairs, ceiling, column => frozenUntil[column] >= step) is not var (next, flips, regret))
            {
                return;
            }

            visited.Add(current = next);
            Array.ForEach(flips, flip => frozenUntil[Move.ColumnOf(flip)] = descends ? 0 : step + random.Next(2, 8));
            uphillSteps -= regret < lowest ? 0 : 1;
            lowest = Math.Min(lowest, regret);
        }
    }

    private (Plan Plan, int[] Flips, double Regret)? BestNeighbour(Plan plan, RepairMoves repairs, double ceiling, Predicate<int> isFrozen)
    {
        (Plan, int[], double)? best = null;
        foreach (int[] flips in Promising(plan, repairs, ceiling, isFrozen))
        {
            double[] values = plan.ToDense(plans.ColumnCount);
            Array.ForEach(flips, flip => values[Move.ColumnOf(flip)] = flip >= 0 ? 1 : 0);
            if (context.Deadline.IsReached || context.Instance.PlanFrom(values) is not { } neighbour || visited.Contains(neighbour))
            {
                continue;
            }

            double estimate = judge.Estimate(neighbour, context.Deadline, ceiling).AtLeast;
            if (estimate < Math.Min(ceiling, context.Ledger.Cutoff))
            {
                estimate = context.Consider(neighbour, judge).AtLeast;
            }

            if (estimate < ceiling)
            {
                (best, ceiling) = ((neighbour, flips, estimate), estimate);
            }
        }

        return best;
    }

    /// <summary>The moves whose regret against the most dangerous known rivals is least, and below the ceiling.</summary>
    private List<int[]> Promising(Plan plan, RepairMoves repairs, double ceiling, Predicate<int> isFrozen)
    {
        Instance instance = context.Instance;
        List<(Plan Rival, double Cost)> witnesses = context.Pool.Cheapest(instance.WorstCaseOf(plan), Witnesses);
        double own = plan.Cost(instance.Upper);
        double[] regrets = [.. witnesses.Select(witness => own - witness.Cost)];
        var usedBy = new ulong[instance.ColumnCount];
        for (int k = 0; k < witnesses.Count; k++)
        {
            Array.ForEach(witnesses[k].Rival.Columns, column => usedBy[column] |= 1UL << k);
        }

        double[] flipCosts = [.. instance.Upper.Select((upper, column) => upper - (instance.Width[column] * ulong.PopCount(usedBy[column]) / Math.Max(1, witnesses.Count)))];
        double allowance = plan.Columns.Length == 0 ? 0 : plan.Columns.Average(column => Math.Abs(flipCosts[column]));
        Array.ForEach(plan.Columns, column => flipCosts[column] = -flipCosts[column]);
        var shortlist = new PriorityQueue<int[], double>();
        var listed = new HashSet<Move>();
        repairs.Visit(plan, flipCosts, 2 * allowance, maxRepairs: 3, steps: Math.Clamp(100_000 / Math.Max(1, repairs.Seeds.Length), 10, 2000), flips =>
        {
            double bound = WorstRegret(flips, regrets, usedBy, ceiling);
            if (bound < ceiling && (bound < context.Ledger.Cutoff || !Array.Exists(flips.ToArray(), flip => isFrozen(Move.ColumnOf(flip)))) && listed.Add(new Move(flips, instance)))
            {
                shortlist.Enqueue(flips.ToArray(), -bound);
                if (shortlist.Count > Shortlist && shortlist.TryDequeue(out _, out double worst))
                {
                    ceiling = -worst;
                }
            }

            return true;
        });
        return [.. shortlist.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WorstRegret(ReadOnlySpan<int> flips, double[] regrets, ulong[] usedBy, double ceiling)
    {
        Instance instance = context.Instance;
        double worst = 0;
        for (int k = 0; k < regrets.Length && worst < ceiling; k++)
        {
            double regret = regrets[k];
            foreach (int flip in flips)
            {
                int column = Move.ColumnOf(flip);
                double cost = ((usedBy[column] >> k) & 1) != 0 ? instance.Lower[column] : instance.Upper[column];
                regret += flip >= 0 ? cost : -cost;
            }

            worst = Math.Max(worst, regret);
        }

        return worst;
    }
}
