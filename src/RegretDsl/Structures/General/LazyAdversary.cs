using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Branch and cut on an LP that stays alive between queries, for a model with lazy rows.</summary>
internal sealed class LazyAdversary : IAdversary
{
    private const int QuickNodes = 12;
    private const int HeuristicNodes = 300;

    // Beyond this a MIP solver's own cuts are worth starting afresh for.
    private const int ProofNodes = 3000;

    private readonly Restriction free;
    private readonly LazyWarmLp? lp;
    private readonly PseudoCosts pseudoCosts;
    private readonly int[] identity;

    public LazyAdversary(Instance instance, Backend backend)
    {
        free = new Restriction(instance.Program);
        lp = free.IsInfeasible ? null : LazyWarmLp.For(free.Program, backend);
        pseudoCosts = new PseudoCosts(free.Kept.Length);
        identity = [.. Enumerable.Range(0, free.Kept.Length)];
    }

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        if (lp is null)
        {
            return response;
        }

        double Accept(double[] values)
        {
            response = response.With(Plan.From(free.Expand(values)), query);
            return response.Value <= query.Enough ? double.NegativeInfinity : response.Value - query.Step;
        }

        SparseProgram program = free.Program with { Costs = free.Select(query.Costs), Offset = free.CostOfFixed(query.Costs) };
        int nodes = query.Effort switch { Effort.Quick => QuickNodes, Effort.Heuristic => HeuristicNodes, _ => ProofNodes };
        double bound = new DepthFirstSearch(program, lp, pseudoCosts, identity, Accept).Run(response.Value - query.Step, nodes, deadline);
        return double.IsPositiveInfinity(bound) ? response with { HasNoOptimum = true } : response.WithBound(bound);
    }

    public void Dispose() => lp?.Dispose();
}
