using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Tours;

/// <summary>The subtour rows of a tour or a circuit. Given the degrees, a set and the rest have the same row, so the smaller is written.</summary>
internal sealed class TourRows(GraphConstraint tour) : GraphSeparator(tour)
{
    protected override List<SparseRow> Candidates(ReadOnlySpan<double> point)
    {
        int count = Constraint.Graph.NodeCount;
        return CrowdedSets.At(Constraint, point, Enumerable.Range(1, Math.Max(0, count - 1)), _ => 1)
            .ConvertAll(set => Constraint.NoLoopOn(set.Length * 2 <= count ? set : [.. Enumerable.Range(0, count).Except(set)]));
    }
}
