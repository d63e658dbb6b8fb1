using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Networks;

/// <summary>
/// A set of nodes holds fewer edges than it keeps nodes. With the listed count of edges these rows allow just the networks without
/// cycles. They are short, and many are found at once, so an LP needs far fewer rounds of them than of partitions.
/// </summary>
internal sealed class ForestRows(GraphConstraint network) : GraphSeparator(network)
{
    protected override IReadOnlyList<SparseRow> AtWholePoint(ReadOnlySpan<double> point) => Candidates(point);

    protected override List<SparseRow> Candidates(ReadOnlySpan<double> point) => CrowdedSets.AmongKept(Constraint, point).ConvertAll(set =>
    {
        int[] edges = Constraint.NoLoopOn(set).Columns, keeps = [.. set[..^1].Select(node => Constraint.KeepColumns[node]).Order()];
        return new SparseRow([.. edges, .. keeps], [.. edges.Select(_ => 1.0), .. keeps.Select(_ => -1.0)], double.NegativeInfinity, 0);
    });
}
