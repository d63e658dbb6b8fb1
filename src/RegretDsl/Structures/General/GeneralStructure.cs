using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Any model at all. It gives the answers that the other structures leave out.</summary>
internal sealed class GeneralStructure(Instance instance) : IStructure
{
    // The warm LP and the moves see only the listed rows, so neither serves a model with lazy ones.
    public static IEnumerable<Lazy<IAdversary>> Adversaries(Instance instance, Backend backend, bool startsWarm)
    {
        if (startsWarm && instance.Program.LazyRows.Count == 0)
        {
            yield return new(() => new WarmAdversary(instance, backend));
        }

        yield return new(() => new MipAdversary(instance.Program, backend.Mip));
    }

    public bool HasIntegralRelaxation(ClassicalFormulation classical) =>
        IntegralRelaxation.HasWholeVertices(instance, classical) && IntegralRelaxation.RelaxedBoundsAreRedundant(instance, classical);

    public IMoves? NewMoves() => instance.Program.LazyRows.Count == 0 ? new GeneralMoves(instance, mayShare: new bool[instance.ColumnCount]) : null;
}
