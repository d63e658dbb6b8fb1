using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>
/// A column costs a plan its upper end, less its width if the rival takes it too. Against a blend of a plan's best rivals that is
/// the classical model at other costs, so this search needs no LP, and serves models whose rows are lazy.
/// </summary>
internal sealed class RivalSearch(SolveContext context, Judge judge, Random random)
{
    private const int MostRivals = 12;

    public void SearchNear(Plan plan)
    {
        Instance instance = context.Instance;
        double[] scenario = instance.WorstCaseOf(plan);
        List<(Plan Rival, double Cost)> rivals = context.Pool.Cheapest(scenario, random.Next(1, MostRivals + 1));

        // Without a pull towards the plan itself, the answer would be its rival, whose own rival is the plan.
        double blend = random.NextDouble() * 0.6, jitter = random.NextDouble() * 0.5;
        double[] costs = [.. instance.Upper.Select((upper, column) => upper - (instance.Width[column] * (((1 - blend) / 2) + (jitter * (random.NextDouble() - 0.5)))))];
        foreach (int column in rivals.SelectMany(entry => entry.Rival.Columns))
        {
            costs[column] -= instance.Width[column] * blend / rivals.Count;
        }

        costs = [.. costs.Select((cost, column) => Math.Clamp(cost, instance.Lower[column], instance.Upper[column]))];
        var query = new Query(costs, context.Precision.Step / 10) { Effort = Effort.Heuristic, Known = plan };
        if (judge.RespondBeyondPool(query, context.Deadline).Best is { } found && !found.Equals(plan))
        {
            context.Consider(found, judge);
        }
    }
}
