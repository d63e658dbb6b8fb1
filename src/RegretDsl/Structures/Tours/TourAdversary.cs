using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;

namespace RegretDsl.Structures.Tours;

/// <summary>Rules out most pairs by a short tour and a bound, and leaves the rest to branch and cut.</summary>
internal sealed class TourAdversary(Instance instance, GraphConstraint tour, Backend backend) : IAdversary
{
    private readonly TourBounds bounds = new(instance, tour);

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        if (bounds.ShortTour(query, deadline.Share(0.3)) is not { } pairs)
        {
            return response;
        }

        response = bounds.PlanOf(pairs) is { } found ? response.With(found, query) : response;
        if (response.Answers(query))
        {
            return response;
        }

        double cutoff = response.Value - query.Step;
        (double bound, int[] beyond) = bounds.Below(query, pairs, cutoff, deadline.Share(0.5));
        response = response.WithBound(bound);
        if (query.Effort != Effort.Proof || response.Best is null)
        {
            return response;
        }

        IEnumerable<Lazy<IAdversary>> inCore = GeneralStructure.Adversaries(instance.Without(beyond), backend, startsWarm: true);
        foreach (Lazy<IAdversary> next in inCore.TakeWhile(_ => !response.Answers(query) && !deadline.IsReached))
        {
            using IAdversary adversary = next.Value;
            Response answer = adversary.Respond(query with { Known = response.Best }, deadline);
            response = response.With(answer.Best!, query).WithBound(Math.Min(answer.Bound, cutoff));
        }

        return response;
    }

    public void Dispose()
    {
    }
}
