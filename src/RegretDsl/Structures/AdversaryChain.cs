using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures;

/// <summary>Asks the fastest adversary that suits the model first; each hands over what it could not settle.</summary>
internal sealed class AdversaryChain(IReadOnlyList<Lazy<IAdversary>> links) : IAdversary
{
    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        foreach (Lazy<IAdversary> link in query.MayFindNothing ? links.SkipLast(1) : links)
        {
            response = link.Value.Respond(query with { Known = response.Best }, deadline).WithBound(response.Bound);
            if (response.Answers(query) || deadline.IsReached || (query.Effort != Effort.Proof && response.Best is not null))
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
