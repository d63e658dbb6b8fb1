using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Paths;

/// <summary>A path enters a set of nodes without its start at least as often as it enters any one of them.</summary>
internal sealed class SimplePathRows(GraphConstraint path) : GraphSeparator(path)
{
    protected override List<SparseRow> Candidates(ReadOnlySpan<double> point)
    {
        Graph graph = Constraint.Graph;
        var entered = new double[graph.NodeCount];
        for (int arc = 0; arc < graph.EdgeCount; arc++)
        {
            entered[graph.Heads[arc]] += point[Constraint.EdgeColumns[arc]];
        }

        IEnumerable<int> order = Constraint.NodesWhere(node => entered[node] > 0 && node != Constraint.From).OrderBy(node => entered[node]);
        return CrowdedSets.At(Constraint, point, order, node => entered[node]).ConvertAll(Entering);
    }

    // Arcs from outside into the last node stand on both sides, and cancel.
    private SparseRow Entering(int[] set)
    {
        Graph graph = Constraint.Graph;
        var members = new HashSet<int>(set);
        var terms = new List<(int Column, double Coefficient)>();
        foreach (int node in set)
        {
            foreach (int arc in graph.EdgesAt(node))
            {
                if (graph.Heads[arc] == node && members.Contains(graph.Tails[arc]) == (node == set[^1]))
                {
                    terms.Add((Constraint.EdgeColumns[arc], node == set[^1] ? -1 : 1));
                }
            }
        }

        terms.Sort();
        return new([.. terms.Select(term => term.Column)], [.. terms.Select(term => term.Coefficient)], 0, double.PositiveInfinity);
    }
}
