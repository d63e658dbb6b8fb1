using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>What is settled about an edge of a tree.</summary>
internal enum Fate : byte
{
    Open,
    Taken,
    Dropped,
}

/// <summary>Graphs in which settled edges are contracted or deleted. Such an edge stays in the numbering, as a loop at node 0.</summary>
internal static class Minor
{
    /// <summary>Some edges of a graph, once the taken ones are contracted. Nodes are numbered as they turn up, so equal minors look alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Graph Of(Graph graph, Fate[] fates, IReadOnlyList<int> edges, DisjointSets merged)
    {
        var numbers = new Dictionary<int, int>();
        int Number(int node) => numbers.TryAdd(node, numbers.Count) ? numbers.Count - 1 : numbers[node];
        int[] tails = new int[edges.Count], heads = new int[edges.Count];
        for (int k = 0; k < tails.Length; k++)
        {
            int tail = merged.Find(graph.Tails[edges[k]]), head = merged.Find(graph.Heads[edges[k]]);
            if (fates[edges[k]] == Fate.Open && tail != head)
            {
                (tails[k], heads[k]) = (Number(tail), Number(head));
            }
        }

        return new(Math.Max(1, numbers.Count), tails, heads);
    }

    /// <summary>The nodes that the taken edges join.</summary>
    public static DisjointSets Merged(Graph graph, Fate[] fates)
    {
        var merged = new DisjointSets(graph.NodeCount);
        for (int edge = 0; edge < fates.Length; edge++)
        {
            if (fates[edge] == Fate.Taken)
            {
                merged.Join(graph.Tails[edge], graph.Heads[edge]);
            }
        }

        return merged;
    }

    /// <summary>
    /// The rules of Yaman, Karaşan and Pınar, for costs within ranges. An edge is dropped if at its least it is no cheaper than
    /// a way round at its most, and taken in the opposite case. Each rests on one forest, so ties do no harm.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Fate[] Fates(Graph graph, double[] least, double[] most)
    {
        var fates = new Fate[least.Length];
        var dearest = new MinimumForest(graph, most);
        double[] thresholds = dearest.Thresholds(), left = [.. least];
        for (int edge = 0; edge < fates.Length; edge++)
        {
            if (!dearest.Holds[edge] && least[edge] >= thresholds[edge])
            {
                (fates[edge], left[edge]) = (Fate.Dropped, double.PositiveInfinity);
            }
        }

        var cheapest = new MinimumForest(graph, left);
        thresholds = cheapest.Thresholds();
        foreach (int edge in cheapest.Edges)
        {
            fates[edge] = most[edge] <= thresholds[edge] ? Fate.Taken : Fate.Open;
        }

        return fates;
    }
}
