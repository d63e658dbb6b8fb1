using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Cli.Report;

/// <summary>
/// Arranges nodes in columns. That takes linear time but for sorting, where general layouts take minutes on tens of thousands
/// of arcs, and it draws grids, layered graphs and trees as they are.
/// </summary>
internal static class GraphLayout
{
    private const int Sweeps = 4;

    /// <summary>The nodes at each number of steps from the origin, from top to bottom. Those that no arcs connect to it are left out.</summary>
    public static List<int[]> Columns(Network network)
    {
        Graph graph = network.Graph;
        ILookup<int, int> neighbours = graph.Tails.Zip(graph.Heads).Concat(graph.Heads.Zip(graph.Tails)).ToLookup(arc => arc.First, arc => arc.Second);
        var columnOf = new Dictionary<int, int> { [network.Origin] = 0 };
        List<int[]> columns = [[network.Origin]];
        while (columns[^1].SelectMany(node => neighbours[node]).Where(node => columnOf.TryAdd(node, columns.Count)).ToArray() is [_, ..] next)
        {
            columns.Add(next);
        }

        // The barycentre rule, alternately against the column before and the column after.
        var heights = new double[graph.NodeCount];
        for (int sweep = 0; sweep <= Sweeps; sweep++)
        {
            int side = sweep % 2 == 0 ? -1 : 1;
            foreach (int column in side < 0 ? Enumerable.Range(0, columns.Count) : Enumerable.Range(0, columns.Count).Reverse())
            {
                int[] nodes = columns[column] = [.. columns[column].OrderBy(node =>
                    neighbours[node].Where(other => columnOf[other] == column + side).DefaultIfEmpty(node).Average(other => heights[other]))];
                for (int place = 0; place < nodes.Length; place++)
                {
                    heights[nodes[place]] = place - ((nodes.Length - 1) / 2.0);
                }
            }
        }

        return columns;
    }

    /// <summary>Every node, a column beyond its parent and level with the middle of its leaves.</summary>
    public static List<(int Node, int Column, double Row)> Forest(Network network, int[] plan, int[] rival)
    {
        List<(int Node, int Parent)> order = Spanning(network, plan, rival);
        var leaves = new int[order.Count];
        foreach ((int node, int parent) in order.AsEnumerable().Reverse())
        {
            leaves[node] = Math.Max(1, leaves[node]);
            if (parent >= 0)
            {
                leaves[parent] += leaves[node];
            }
        }

        var next = new (int Column, int Row)[order.Count + 1];
        var cells = new List<(int Node, int Column, double Row)>();
        foreach ((int node, int parent) in order)
        {
            (int column, int row) = next[parent + 1];
            next[parent + 1].Row += leaves[node];
            next[node + 1] = (column + 1, row);
            cells.Add((node, column, row + ((leaves[node] - 1) / 2.0)));
        }

        return cells;
    }

    /// <summary>The nodes, each after its parent, which is -1 for a root. The plan's pairs join them where they can, then the rival's, then any.</summary>
    private static List<(int Node, int Parent)> Spanning(Network network, int[] plan, int[] rival)
    {
        Graph graph = network.Graph;
        (HashSet<int> first, HashSet<int> second) = ([.. plan], [.. rival]);
        var isPlaced = new bool[graph.NodeCount];
        var order = new List<(int Node, int Parent)>();
        var waiting = new PriorityQueue<(int Node, int Parent), (int Rank, int Turn)>();
        int start = network.Kind == GraphKind.Connected && plan.Length > 0 ? graph.Tails[plan[0]] : network.Origin;
        waiting.EnqueueRange(Enumerable.Range(0, graph.NodeCount).Select(root => ((root, -1), (root == start ? 0 : 3, root))));
        while (waiting.TryDequeue(out (int Node, int Parent) entry, out _))
        {
            if (isPlaced[entry.Node])
            {
                continue;
            }

            isPlaced[entry.Node] = true;
            order.Add(entry);
            foreach (int pair in graph.EdgesAt(entry.Node))
            {
                waiting.Enqueue((graph.OtherEnd(pair, entry.Node), entry.Node), (first.Contains(pair) ? 0 : second.Contains(pair) ? 1 : 2, order.Count));
            }
        }

        return order;
    }
}
