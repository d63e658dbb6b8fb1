using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Networks;

/// <summary>The partition rows of a <c>connected</c>. Merging every crowded set gives the partition whose row is broken most.</summary>
internal sealed class NetworkRows(GraphConstraint network) : GraphSeparator(network)
{
    protected override List<SparseRow> Candidates(ReadOnlySpan<double> point)
    {
        int count = Constraint.Graph.NodeCount;
        var merged = new DisjointSets(count);
        foreach (int[] set in CrowdedSets.AmongKept(Constraint, point))
        {
            Array.ForEach(set, node => merged.Join(node, set[0]));
        }

        List<SparseRow> rows = [Constraint.Joining(merged.Parts(), point)];

        // That row is long, and moves the point little. Each piece of the support against the rest gives a short one.
        for (int edge = 0; edge < Constraint.EdgeColumns.Length; edge++)
        {
            if (point[Constraint.EdgeColumns[edge]] > 1e-6)
            {
                merged.Join(Constraint.Graph.Tails[edge], Constraint.Graph.Heads[edge]);
            }
        }

        foreach (List<int> piece in merged.Parts().Where(piece => piece.Count > 1 && piece.Count < count))
        {
            rows.Add(Constraint.Joining([piece, [.. Enumerable.Range(0, count).Except(piece)]], point));
        }

        return rows;
    }
}
