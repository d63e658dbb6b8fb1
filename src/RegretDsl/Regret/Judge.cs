using System.Diagnostics;
using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Finds the regret of plans, for one thread: known rivals first, then the adversary.</summary>
internal sealed class Judge(Instance instance, IAdversary adversary, RivalPool pool) : IDisposable
{
    // An adversary slower than this cannot referee a local search.
    private const double SlowSeconds = 0.5;

    private double secondsPerProof;

    public Instance Instance => instance;

    public RivalPool Pool => pool;

    /// <summary>Whether recent assessments took long, apart from those cut short by a good rival.</summary>
    public bool IsSlow => secondsPerProof > SlowSeconds;

    /// <summary>Assesses a plan, but only until its regret is shown to reach <paramref name="hopeless"/>.</summary>
    public Assessment Assess(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity)
    {
        long started = Stopwatch.GetTimestamp();
        Assessment assessment = Bracket(plan, deadline, hopeless, Effort.Proof);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        if (assessment.AtLeast < hopeless || seconds > secondsPerProof)
        {
            secondsPerProof = secondsPerProof == 0 ? seconds : (secondsPerProof + seconds) / 2;
        }

        return assessment;
    }

    /// <summary>The same at little effort, and so perhaps with a wide bracket.</summary>
    public Assessment Estimate(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity) => Bracket(plan, deadline, hopeless, Effort.Quick);

    /// <summary>The same with a good search for the rival but no long proof, so that the lower end is likely to be the regret.</summary>
    public Assessment Screen(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity) => Bracket(plan, deadline, hopeless, Effort.Heuristic);

    /// <summary>What the known rivals alone say about a plan.</summary>
    public Assessment Recall(Plan plan)
    {
        double[] scenario = instance.WorstCaseOf(plan);
        Plan rival = pool.Cheapest(scenario) is { } known && known.Cost(scenario) < plan.Cost(scenario) ? known : plan;
        return new(plan, rival, plan.Cost(scenario) - rival.Cost(scenario), double.PositiveInfinity);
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

    private Assessment Bracket(Plan plan, Deadline deadline, double hopeless, Effort effort)
    {
        Precision precision = instance.Precision;
        double own = plan.Cost(instance.Upper);
        Response response = Respond(new Query(instance.WorstCaseOf(plan), precision.Step) { Known = plan, Enough = own - hopeless, Effort = effort }, deadline);
        double atLeast = own - response.Value;
        double atMost = own - precision.RoundUp(response.Bound);
        return new(plan, response.Best ?? plan, atLeast, atMost <= atLeast + (precision.Slack / 2) ? atLeast : atMost);
    }
}
