using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Tours;

/// <summary>A model with one <c>tour</c> or <c>circuit</c>. The two differ in their degree rows alone, and share everything here.</summary>
internal sealed class TourStructure(Instance instance, GraphConstraint tour) : IStructure
{
    // With fewer pairs a warm LP on them all is faster, and with more nodes the table of costs grows too large.
    private const int FewestPairs = 2500;
    private const int MostNodes = 3000;

    private bool SuitsHeldKarp => instance.ColumnCount == tour.EdgeColumns.Length && tour.Graph.NodeCount is > 2 and <= MostNodes;

    public static TourStructure? Recognise(Instance instance) => GraphSeparator.Only(instance, GraphKind.Tour, GraphKind.Circuit) is { } tour ? new(instance, tour) : null;

    public Instance? Reduce(Deadline deadline) => SuitsHeldKarp ? instance.Without(new TourBounds(instance, tour).Useless(deadline)) : null;

    public IAdversary? NewAdversary(Backend backend) => SuitsHeldKarp && instance.ColumnCount >= FewestPairs ? new TourAdversary(instance, tour, backend) : null;

    public IMoves NewMoves() => new TourMoves(instance, tour);
}
