using static System.FormattableString;

namespace RegretDsl.Modeling.Graphs;

/// <summary>Says in words how a plan fails a graph constraint.</summary>
internal sealed class GraphFaults
{
    private readonly GraphConstraint constraint;
    private readonly double[] plan;
    private readonly Graph taken;

    private GraphFaults(GraphConstraint constraint, double[] plan)
    {
        (this.constraint, this.plan) = (constraint, plan);
        taken = constraint.Graph.With(constraint.ChosenIn(plan));
    }

    /// <summary>One sentence for each fault; none if the plan satisfies the constraint.</summary>
    public static List<string> Of(GraphConstraint constraint, double[] plan) => [.. new GraphFaults(constraint, plan).All()];

    private IEnumerable<string> All() => Loops().Concat(constraint.Kind switch
    {
        GraphKind.Tree => Cycles().Concat(Unreached(constraint.NodesWhere(_ => true))),
        GraphKind.Connected => OfNetwork(),
        GraphKind.Tour => Degrees("on", "edge", node => taken.EdgesAt(node).Length, _ => 2).Concat(SeparateLoops()),
        GraphKind.Circuit => Degrees("entered by", "arc", Entering, _ => 1).Concat(Degrees("left by", "arc", Leaving, _ => 1)).Concat(SeparateLoops()),
        _ => OfPath(),
    });

    private int Entering(int node) => taken.EdgesAt(node).ToArray().Count(edge => taken.Heads[edge] == node);

    private int Leaving(int node) => taken.EdgesAt(node).Length - Entering(node);

    private bool IsKept(int node) => plan[constraint.KeepColumns[node]] > 0.5;

    private IEnumerable<string> Loops() =>
        Enumerable.Range(0, taken.EdgeCount).Where(taken.IsLoop).Select(edge => taken.Tails[edge]).ToArray() is [_, ..] nodes
            ? [$"{constraint.List(nodes, "is joined to itself", "are each joined to themselves")}, which is never allowed"]
            : [];

    private IEnumerable<string> Unreached(int[] needed) => GraphObstacles.Unreached(constraint, taken, needed) is { } words ? [words] : [];

    private IEnumerable<string> Degrees(string relation, string pair, Func<int, int> actual, Func<int, int> wanted) =>
        from node in constraint.NodesWhere(node => actual(node) != wanted(node))
        group node by (Actual: actual(node), Wanted: wanted(node)) into alike
        select Invariant($"{constraint.List([.. alike], "is", "are each")} {relation} {alike.Key.Actual} chosen {pair}{(alike.Key.Actual == 1 ? "" : "s")}, not {alike.Key.Wanted}");

    private IEnumerable<string> SeparateLoops() =>
        from piece in taken.Components()
        where piece.Count < taken.NodeCount && piece.TrueForAll(node => taken.EdgesAt(node).Length == 2 && (!constraint.IsDirected || Entering(node) == 1))
        select $"{constraint.List(piece)} form a separate loop";

    // One cycle of each piece that has any.
    private IEnumerable<string> Cycles()
    {
        var via = new int[taken.NodeCount];
        var isSeen = new bool[taken.NodeCount];
        foreach (List<int> piece in taken.Components())
        {
            (via[piece[0]], isSeen[piece[0]]) = (-1, true);
            int closing = -1;
            for (var pending = new Queue<int>([piece[0]]); closing < 0 && pending.TryDequeue(out int node);)
            {
                foreach (int edge in taken.EdgesAt(node).ToArray().Where(edge => edge != via[node]))
                {
                    int next = taken.OtherEnd(edge, node);
                    if (isSeen[next])
                    {
                        closing = edge;
                        break;
                    }

                    (via[next], isSeen[next]) = (edge, true);
                    pending.Enqueue(next);
                }
            }

            if (closing >= 0)
            {
                List<int> first = WayUp(taken.Tails[closing], via), second = WayUp(taken.Heads[closing], via);
                int shared = first.Intersect(second).Count();
                yield return $"{constraint.List([.. first[..^(shared - 1)].Concat(second[..^shared]).Order()])} form a loop";
            }
        }
    }

    private List<int> WayUp(int node, int[] via)
    {
        List<int> way = [node];
        while (via[way[^1]] >= 0)
        {
            way.Add(taken.OtherEnd(via[way[^1]], way[^1]));
        }

        return way;
    }

    private IEnumerable<string> OfNetwork() =>
        constraint.NodesWhere(node => !IsKept(node) && !taken.EdgesAt(node).IsEmpty) is [_, ..] touched
            ? Unreached(constraint.NodesWhere(IsKept)).Prepend($"{constraint.List(touched, "is", "are")} on a chosen edge, but not kept")
            : Unreached(constraint.NodesWhere(IsKept));

    private IEnumerable<string> OfPath()
    {
        (int from, int to) = (constraint.From, constraint.To);
        int OnPath(int node) => node == from || node == to || !taken.EdgesAt(node).IsEmpty ? 1 : 0;
        return Unreached([from, to])
            .Concat(Degrees("entered by", "arc", Entering, node => node == from ? 0 : OnPath(node)))
            .Concat(Degrees("left by", "arc", Leaving, node => node == to ? 0 : OnPath(node)))
            .Concat(SeparateLoops());
    }
}
