using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Any model at all. It gives the answers that the other structures leave out.</summary>
internal sealed class GeneralStructure(Instance instance) : IStructure
{
    public static IEnumerable<Lazy<IAdversary>> Adversaries(Instance instance, Backend backend, bool startsWarm, SharedProofs? proofs = null)
    {
        if (startsWarm)
        {
            yield return new(() => instance.Program.LazyRows.Count == 0 ? new WarmAdversary(instance, backend, proofs) : new LazyAdversary(instance, backend));
        }

        yield return new(() => new MipAdversary(instance.Program, backend.Mip));
    }

    public bool HasIntegralRelaxation(ClassicalFormulation classical) =>
        IntegralRelaxation.HasWholeVertices(instance, classical) && IntegralRelaxation.RelaxedBoundsAreRedundant(instance, classical);

    public bool HasInstantRivals => MeetInTheMiddle.Suits(Free);

    private SparseProgram Free => field ??= new Restriction(instance.Program).Program;

    // These moves see only the listed rows. Hardly any fits within several budgets at once.
    public IMoves? NewMoves() => instance.Program.LazyRows.Count == 0 && !(HasInstantRivals && FewRows.Budgets(Free) > 1) ? new GeneralMoves(instance, mayShare: new bool[instance.ColumnCount]) : null;
}
