using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>
/// With the duals of its rows fixed, LPH is the classical model at other costs, which the fast adversaries solve.
/// The duals come from the relaxation in the scenario of a point near the best plans.
/// </summary>
internal sealed class DualSearch(SolveContext context, Judge judge, Shortlist shortlist, Random random)
{
    public void SearchAt(double[] point, Plan? toBeat, double jitter = 0)
    {
        Instance instance = context.Instance;
        double[] scenario = instance.ScenarioAt(point);
        if (shortlist.Relaxation?.ReducedCosts(scenario, context.Deadline) is not { } reduced)
        {
            return;
        }

        // Using a column raises the rival's cost by its width, but only until the rival would rather do without it.
        double Recovered(int column) => Math.Clamp(scenario[column] - instance.Lower[column] - reduced[column], 0, instance.Width[column]);
        double[] costs = [.. instance.Upper.Select((upper, column) => upper - Recovered(column) + (jitter * instance.Width[column] * (random.NextDouble() - 0.5)))];
        var query = new Query(costs, context.Precision.Step / 10) { Effort = Effort.Heuristic, Known = toBeat };
        if (judge.RespondBeyondPool(query, context.Deadline).Best is { } plan)
        {
            shortlist.Add(plan);
        }
    }

    /// <summary>Searches at a random point between a plan and a fractional beacon, with some noise.</summary>
    public void SearchNear(Plan plan, double[]? beacon)
    {
        double pull = beacon is null ? 0 : random.NextDouble(), noise = random.NextDouble() * 0.6;

        // The best plan is often not LPH's optimum but close to it, with a rival that falls further short of the relaxation.
        double jitter = 0.5 * Math.Pow(0.02, random.NextDouble());
        double Mixed(double value, int column) => value + (pull * ((beacon?[column] ?? 0) - value)) + (noise * ((2 * random.NextDouble()) - 1));
        SearchAt([.. plan.ToDense(context.Instance.ColumnCount).Select(Mixed)], plan, jitter);
    }
}
