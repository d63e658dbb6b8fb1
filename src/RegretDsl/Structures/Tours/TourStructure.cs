using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Tours;

/// <summary>A model with one <c>tour</c> or <c>circuit</c>. The two differ in their degree rows alone, and share everything here.</summary>
internal sealed class TourStructure(Instance instance, GraphConstraint tour) : IStructure
{
    public static TourStructure? Recognise(Instance instance) => GraphSeparator.Only(instance, GraphKind.Tour, GraphKind.Circuit) is { } tour ? new(instance, tour) : null;

    public IMoves NewMoves() => new TourMoves(instance, tour);
}
