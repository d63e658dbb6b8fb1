using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Structures.Graphs;

/// <summary>A minimum spanning forest by Kruskal's algorithm, and the cost at which each edge would enter or leave it.</summary>
internal sealed class MinimumForest
{
    private readonly Graph graph;
    private readonly double[] costs;
    private readonly int[] sorted;

    // The parts are joined by size and never flattened, so the links above two nodes show when they met.
    private readonly int[] links;
    private readonly int[] linkedAt;

    /// <param name="graph">The graph.</param>
    /// <param name="costs">By edge. An edge that costs infinity is absent, and one that costs its negative is taken first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MinimumForest(Graph graph, double[] costs)
    {
        (this.graph, this.costs) = (graph, costs);
        sorted = new int[costs.Length];
        for (int edge = 0; edge < sorted.Length; edge++)
        {
            sorted[edge] = edge;
        }

        Array.Sort((double[])costs.Clone(), sorted);
        (links, linkedAt, Holds) = (new int[graph.NodeCount], new int[graph.NodeCount], new bool[costs.Length]);
        Array.Fill(links, -1);
        Array.Fill(linkedAt, int.MaxValue);
        for (int place = 0; place < sorted.Length && Edges.Count < links.Length - 1 && costs[sorted[place]] < double.PositiveInfinity; place++)
        {
            int edge = sorted[place], first = RootOf(graph.Tails[edge]), second = RootOf(graph.Heads[edge]);
            if (first != second)
            {
                (int larger, int smaller) = links[first] <= links[second] ? (first, second) : (second, first);
                links[larger] += links[smaller];
                (links[smaller], linkedAt[smaller], Holds[edge]) = (larger, place, true);
                Edges.Add(edge);
                Cost += costs[edge];
            }
        }
    }

    public List<int> Edges { get; } = [];

    /// <summary>By edge.</summary>
    public bool[] Holds { get; }

    public double Cost { get; }

    /// <summary>By edge: the least cost at which the other edges join its ends. That is infinite for a bridge, and negatively so for a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Thresholds()
    {
        var thresholds = new double[costs.Length];
        Array.Fill(thresholds, double.PositiveInfinity);
        var rooted = new RootedForest(graph, Holds);
        var tops = new int[graph.NodeCount];
        Array.Fill(tops, -1);
        foreach (int edge in sorted)
        {
            if (Holds[edge] || double.IsPositiveInfinity(costs[edge]))
            {
                continue;
            }

            thresholds[edge] = Bottleneck(graph.Tails[edge], graph.Heads[edge]);

            // This is the cheapest stand-in for the edges of its cycle that have none yet.
            for (int first = Top(tops, graph.Tails[edge]), second = Top(tops, graph.Heads[edge]); first != second; first = Top(tops, first))
            {
                (first, second) = rooted.Depth[first] >= rooted.Depth[second] ? (first, second) : (second, first);
                thresholds[rooted.EdgeUp[first]] = costs[edge];
                tops[first] = graph.OtherEnd(rooted.EdgeUp[first], first);
            }
        }

        return thresholds;
    }

    private static int Top(int[] tops, int node)
    {
        while (tops[node] is >= 0 and int above)
        {
            node = tops[above] < 0 ? above : tops[node] = tops[above];
        }

        return node;
    }

    private int RootOf(int node)
    {
        while (links[node] >= 0)
        {
            node = links[node];
        }

        return node;
    }

    private double Bottleneck(int first, int second)
    {
        int last = -1;
        while (first != second)
        {
            (first, second) = linkedAt[first] <= linkedAt[second] ? (first, second) : (second, first);
            (last, first) = (linkedAt[first], links[first]);
        }

        return last < 0 ? double.NegativeInfinity : costs[sorted[last]];
    }
}
