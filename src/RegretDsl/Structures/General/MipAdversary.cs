using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>A full MIP solve from scratch: slow to start, but equal to any model.</summary>
internal sealed class MipAdversary(SparseProgram program, IMipSolver solver) : IAdversary
{
    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        var request = new MipRequest
        {
            Cutoff = response.Value - query.Step,
            AbsoluteGap = query.Step * 0.99,
            NodeLimit = query.Effort != Effort.Proof ? 1 : null,
            OnSolution = values =>
            {
                // With continuous columns, only the final, polished solution is exact enough to be a rival.
                response = program.IsInteger.Contains(false) ? response : response.With(Plan.From(values), query);
                return response.Value > query.Enough;
            },
        };
        MipResult result = solver.Solve(program with { Costs = query.Costs }, request, deadline);
        if (result.Values is { } found)
        {
            response = response.With(Plan.From(found), query);
        }

        return response.WithBound(result.Bound) with { HasNoOptimum = result.Status == MipStatus.NoOptimum };
    }

    public void Dispose()
    {
    }
}
