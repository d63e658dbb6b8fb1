using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling.Graphs;

/// <summary>
/// One <c>tree</c>, <c>tour</c>, <c>circuit</c>, <c>path</c> or <c>connected</c>, on the columns of the classical formulation.
/// Degrees and counts are listed rows. The rows that rule out separate pieces are lazy, and are found here at whole points only.
/// </summary>
internal sealed class GraphConstraint : ILazyRows
{
    private Lazy<string?>? obstacle;

    public required string Name { get; init; }

    public required GraphKind Kind { get; init; }

    /// <summary>The set whose positions are the graph's nodes.</summary>
    public required IndexSet Nodes { get; init; }

    public required Graph Graph { get; init; }

    /// <summary>The column of each pair.</summary>
    public required int[] EdgeColumns { get; init; }

    /// <summary>The listed rows that are part of it.</summary>
    public required int[] Rows { get; init; }

    /// <summary>The column of each node of a <c>connected</c>; otherwise empty.</summary>
    public int[] KeepColumns { get; init; } = [];

    /// <summary>The node at which a path starts.</summary>
    public int From { get; init; }

    /// <summary>The node at which a path ends.</summary>
    public int To { get; init; }

    public bool IsDirected => Kind is GraphKind.Circuit or GraphKind.Path;

    /// <summary>Why no plan can exist, where the graph alone plainly shows it.</summary>
    public string? Obstacle => (obstacle ??= new(() => GraphObstacles.Of(this))).Value;

    /// <summary>The graph constraints of a model, in its order.</summary>
    public static IEnumerable<GraphConstraint> In(ClassicalFormulation classical) => classical.Program.LazyRows.OfType<GraphConstraint>();

    public string NodeName(int node) => Nodes.KeysAt(node)[0].ToString();

    /// <summary>The pairs that a plan chooses.</summary>
    public int[] ChosenIn(ReadOnlySpan<double> plan)
    {
        var chosen = new List<int>();
        for (int edge = 0; edge < EdgeColumns.Length; edge++)
        {
            if (plan[EdgeColumns[edge]] > 0.5)
            {
                chosen.Add(edge);
            }
        }

        return [.. chosen];
    }

    /// <summary>
    /// The pairs of a feasible path, tour or circuit as they are travelled, each with the node that it is left from and the one it leads to.
    /// A cycle starts at the first node. Trees and networks have no such order, and give null.
    /// </summary>
    public List<(int Edge, int From, int To)>? TravelOrder(ReadOnlySpan<double> plan)
    {
        if (Kind is GraphKind.Tree or GraphKind.Connected)
        {
            return null;
        }

        int[] chosen = ChosenIn(plan);
        Graph taken = Graph.With(chosen);
        var isTravelled = new bool[chosen.Length];
        var legs = new List<(int Edge, int From, int To)>();
        for (int node = From; legs.Count < chosen.Length; node = legs[^1].To)
        {
            int next = taken.EdgesAt(node).ToArray().FirstOrDefault(edge => !isTravelled[edge] && (!IsDirected || taken.Tails[edge] == node), -1);
            if (next < 0)
            {
                break;
            }

            isTravelled[next] = true;
            legs.Add((chosen[next], node, taken.OtherEnd(next, node)));
        }

        return legs;
    }

    public IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point)
    {
        if (Obstacle is not null)
        {
            return [new([], [], 1, double.PositiveInfinity)];
        }

        var broken = new List<SparseRow>();
        List<List<int>> pieces = Graph.With(ChosenIn(point)).Components();
        foreach (SparseRow row in pieces.Count == 1 ? [] : RowsAgainst(pieces, point))
        {
            if (ILazyRows.Breaks(point, row))
            {
                broken.Add(row);
            }
        }

        return broken;
    }

    /// <summary>The row that leaves a set of nodes too few pairs to be a loop of its own.</summary>
    public SparseRow NoLoopOn(IReadOnlyCollection<int> nodes)
    {
        int[] columns = [.. Graph.EdgesWithin(nodes).Select(edge => EdgeColumns[edge])];
        return new(columns, [.. columns.Select(_ => 1.0)], double.NegativeInfinity, nodes.Count - 1);
    }

    /// <summary>The row that joins the parts of a partition: each part that keeps a node, but one, takes an edge between parts.</summary>
    /// <param name="parts">Every node, once.</param>
    /// <param name="point">Each part is stood for by the node that this keeps most.</param>
    public SparseRow Joining(List<List<int>> parts, ReadOnlySpan<double> point)
    {
        var partOf = new int[Graph.NodeCount];
        var keeps = new List<int>();
        for (int part = 0; part < parts.Count; part++)
        {
            int best = KeepColumns[parts[part][0]];
            foreach (int node in parts[part])
            {
                partOf[node] = part;
                best = point[KeepColumns[node]] > point[best] ? KeepColumns[node] : best;
            }

            keeps.Add(best);
        }

        int[] between = [.. EdgeColumns.Where((_, edge) => partOf[Graph.Tails[edge]] != partOf[Graph.Heads[edge]])];
        return new([.. between, .. keeps], [.. between.Select(_ => 1.0), .. keeps.Select(_ => -1.0)], -1, double.PositiveInfinity);
    }

    private List<SparseRow> RowsAgainst(List<List<int>> pieces, ReadOnlySpan<double> point) =>
        Kind == GraphKind.Connected ? [Joining(pieces, point)] : [.. pieces.Where(piece => piece.Count > 1).Select(NoLoopOn)];
}
