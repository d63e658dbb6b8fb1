using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Paths;

/// <summary>The adversary of a model that is a path within resource budgets.</summary>
internal sealed class PathAdversary(PathStructure path) : IAdversary
{
    private readonly LabelSetting labels = new(path.Network.Budgets.Length);

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        double[] costs = Array.ConvertAll(path.ArcColumns, column => query.Costs[column]);
        (int[]? arcs, double bound) = labels.Cheapest(path.Network, costs, response.Value, query.Step, query.Effort == Effort.Quick, deadline);
        if (arcs is not null)
        {
            response = response.With(Plan.OfOnes(arcs.Select(arc => path.ArcColumns[arc])), query);
        }

        return response.WithBound(bound);
    }

    public void Dispose()
    {
    }
}
