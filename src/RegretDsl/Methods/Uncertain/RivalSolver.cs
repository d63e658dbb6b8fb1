using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Solves the classical model of any scenario at given costs, with the adversaries of whatever structure it has. It serves one thread.</summary>
internal sealed class RivalSolver(UncertainContext context) : IDisposable
{
    // Each holds an LP, so thousands of scenarios cannot all keep theirs.
    private const int MostAlive = 500;

    private readonly Dictionary<ScenarioSlice, IAdversary> alive = [];

    /// <param name="future">The scenario.</param>
    /// <param name="query">With costs that are a multiple of some within the scenario's ranges.</param>
    /// <param name="deadline">When to stop.</param>
    public Response Respond(Future future, Query query, Deadline deadline)
    {
        if (!alive.TryGetValue(future.Slice, out IAdversary? adversary))
        {
            if (alive.Count == MostAlive && alive.Keys.Last() is var newest && alive.Remove(newest, out IAdversary? spare))
            {
                spare.Dispose();
            }

            adversary = alive[future.Slice] = context.StructureOf(future.Slice).NewAdversary(context.Backend, SolveContext.AdversariesFor(context.Options));
        }

        return adversary.Respond(query, deadline);
    }

    public void Dispose()
    {
        foreach (IAdversary adversary in alive.Values)
        {
            adversary.Dispose();
        }
    }
}
