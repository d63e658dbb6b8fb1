using RegretDsl.Methods.Adversaries;
using RegretDsl.Solvers;

namespace RegretDsl.Methods;

/// <summary>Finds the regret of plans, for one thread: known rivals first, then the adversary.</summary>
internal sealed class Judge(Instance instance, IAdversary adversary, RivalPool pool) : IDisposable
{
    public Instance Instance => instance;

    public RivalPool Pool => pool;

    /// <summary>Assesses a plan, but only until its regret is shown to reach <paramref name="hopeless"/>.</summary>
    public Assessment Assess(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity)
    {
        Precision precision = instance.Precision;
        double own = plan.Cost(instance.Upper);
        Response response = Respond(new Query(instance.WorstCaseOf(plan), precision.Step) { Known = plan, Enough = own - hopeless }, deadline);
        double atLeast = own - response.Value;
        double atMost = own - precision.RoundUp(response.Bound);
        return new(plan, response.Best ?? plan, atLeast, atMost <= atLeast + (precision.Slack / 2) ? atLeast : atMost);
    }

    /// <summary>A lower bound on a plan's regret, at little effort; no more effort once it reaches <paramref name="hopeless"/>.</summary>
    public double Estimate(Plan plan, Deadline deadline, double hopeless)
    {
        double own = plan.Cost(instance.Upper);
        return own - Respond(new Query(instance.WorstCaseOf(plan), instance.Precision.Step) { Known = plan, Enough = own - hopeless, IsQuick = true }, deadline).Value;
    }

    /// <summary>The adversary's answer, started from the best known rival and remembered as one.</summary>
    public Response Respond(Query query, Deadline deadline)
    {
        if (pool.Cheapest(query.Costs) is { } known && (query.Known is null || known.Cost(query.Costs) < query.Known.Cost(query.Costs)))
        {
            query = query with { Known = known };
        }

        return RespondBeyondPool(query, deadline);
    }

    /// <summary>The same, for a caller who has already put the pool's best rival in the query.</summary>
    public Response RespondBeyondPool(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        if (!response.Answers(query))
        {
            response = adversary.Respond(query, deadline);
        }

        if (response.Best is { } rival)
        {
            pool.Add(rival);
        }

        return response;
    }

    public void Dispose() => adversary.Dispose();
}
