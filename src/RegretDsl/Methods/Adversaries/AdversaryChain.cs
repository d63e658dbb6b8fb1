using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Structure;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Adversaries;

/// <summary>Asks the fastest adversary that suits the model first; each hands over what it could not settle.</summary>
internal sealed class AdversaryChain(IReadOnlyList<Lazy<IAdversary>> links) : IAdversary
{
    public static AdversaryChain For(Instance instance, Backend backend, Parts partsOff)
    {
        var links = new List<Lazy<IAdversary>>();
        if (!partsOff.HasFlag(Parts.CombinatorialAdversary))
        {
            if (KnapsackStructure.Recognise(instance) is { } knapsack)
            {
                links.Add(new(() => new KnapsackAdversary(knapsack)));
            }
            else if (PathStructure.Recognise(instance) is { } path)
            {
                links.Add(new(() => new PathAdversary(path)));
            }
            else if (AssignmentStructure.Recognise(instance) is { } assignment)
            {
                links.Add(new(() => new AssignmentAdversary(assignment)));
            }
        }

        if (!partsOff.HasFlag(Parts.WarmAdversary))
        {
            links.Add(new(() => new WarmAdversary(instance, backend)));
        }

        links.Add(new(() => new MipAdversary(instance.Program, backend.Mip)));
        return new(links);
    }

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        foreach (Lazy<IAdversary> link in links)
        {
            response = link.Value.Respond(query with { Known = response.Best }, deadline).WithBound(response.Bound);
            if (response.Answers(query) || deadline.IsReached || ((query.IsQuick || query.IsHeuristic) && response.Best is not null))
            {
                break;
            }
        }

        return response;
    }

    public void Dispose()
    {
        foreach (Lazy<IAdversary> link in links.Where(link => link.IsValueCreated))
        {
            link.Value.Dispose();
        }
    }
}
