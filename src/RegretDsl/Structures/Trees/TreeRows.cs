using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>No set of nodes holds as many edges as nodes. With the count of edges, these rows are the hull of the spanning trees.</summary>
internal sealed class TreeRows(GraphConstraint tree) : GraphSeparator(tree)
{
    protected override List<SparseRow> Candidates(ReadOnlySpan<double> point) =>
        CrowdedSets.At(Constraint, point, Enumerable.Range(0, Constraint.Graph.NodeCount), _ => 1).ConvertAll(Constraint.NoLoopOn);
}
