namespace RegretDsl.Modeling.Graphs;

/// <summary>Nodes numbered from 0, and numbered pairs of them. Pairs may repeat, and may be loops.</summary>
internal sealed class Graph
{
    private readonly int[] starts;
    private readonly int[] incident;

    public Graph(int nodeCount, int[] tails, int[] heads)
    {
        (NodeCount, Tails, Heads) = (nodeCount, tails, heads);
        starts = new int[nodeCount + 1];
        for (int edge = 0; edge < tails.Length; edge++)
        {
            starts[tails[edge]] += IsLoop(edge) ? 0 : 1;
            starts[heads[edge]] += IsLoop(edge) ? 0 : 1;
        }

        for (int node = 0; node < nodeCount; node++)
        {
            starts[node + 1] += starts[node];
        }

        incident = new int[starts[nodeCount]];
        for (int edge = tails.Length - 1; edge >= 0; edge--)
        {
            if (!IsLoop(edge))
            {
                incident[--starts[tails[edge]]] = edge;
                incident[--starts[heads[edge]]] = edge;
            }
        }
    }

    public int NodeCount { get; }

    public int EdgeCount => Tails.Length;

    public int[] Tails { get; }

    public int[] Heads { get; }

    public bool IsLoop(int edge) => Tails[edge] == Heads[edge];

    /// <summary>The pairs that begin or end at a node, without loops.</summary>
    public ReadOnlySpan<int> EdgesAt(int node) => incident.AsSpan(starts[node], starts[node + 1] - starts[node]);

    public int OtherEnd(int edge, int node) => Tails[edge] ^ Heads[edge] ^ node;

    /// <summary>The same nodes with some of the pairs, numbered as in the list.</summary>
    public Graph With(int[] edges) => new(NodeCount, Array.ConvertAll(edges, edge => Tails[edge]), Array.ConvertAll(edges, edge => Heads[edge]));

    /// <summary>The sets of nodes that hang together, each in rising order, by their first nodes.</summary>
    public List<List<int>> Components()
    {
        var sets = new DisjointSets(NodeCount);
        for (int edge = 0; edge < EdgeCount; edge++)
        {
            sets.Join(Tails[edge], Heads[edge]);
        }

        return sets.Parts();
    }

    /// <summary>By node: whether it can be reached from the start, where <paramref name="mayLeave"/> says if a pair may be left from a node.</summary>
    public bool[] Reach(int start, Func<int, int, bool> mayLeave)
    {
        var isReached = new bool[NodeCount];
        isReached[start] = true;
        for (var pending = new Stack<int>([start]); pending.TryPop(out int node);)
        {
            foreach (int edge in EdgesAt(node))
            {
                int next = OtherEnd(edge, node);
                if (!isReached[next] && mayLeave(edge, node))
                {
                    isReached[next] = true;
                    pending.Push(next);
                }
            }
        }

        return isReached;
    }

    /// <summary>The pairs with both ends among the given nodes, without loops.</summary>
    public List<int> EdgesWithin(IReadOnlyCollection<int> nodes)
    {
        var members = new HashSet<int>(nodes);
        var edges = new List<int>();
        foreach (int node in nodes)
        {
            foreach (int edge in EdgesAt(node))
            {
                if (Tails[edge] == node && members.Contains(Heads[edge]))
                {
                    edges.Add(edge);
                }
            }
        }

        edges.Sort();
        return edges;
    }
}
