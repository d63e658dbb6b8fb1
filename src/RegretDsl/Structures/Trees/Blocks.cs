using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>The blocks of a graph: two edges are in one if a cycle holds both. A spanning tree is chosen in each block on its own.</summary>
internal static class Blocks
{
    /// <summary>Joins the edges of each block, by Hopcroft and Tarjan's depth-first search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Join(Graph graph, DisjointSets edges)
    {
        int count = graph.NodeCount;
        int[] depth = new int[count], low = new int[count], edgeUp = new int[count], tried = new int[count];
        for (int root = 0; root < count; root++)
        {
            if (depth[root] > 0)
            {
                continue;
            }

            (depth[root], edgeUp[root]) = (1, -1);
            for (int node = root; node != root || tried[root] < graph.EdgesAt(root).Length;)
            {
                if (tried[node] == graph.EdgesAt(node).Length)
                {
                    int parent = graph.OtherEnd(edgeUp[node], node);
                    if (low[node] < depth[parent])
                    {
                        edges.Join(edgeUp[node], edgeUp[parent]);
                        low[parent] = Math.Min(low[parent], low[node]);
                    }

                    node = parent;
                    continue;
                }

                int edge = graph.EdgesAt(node)[tried[node]++], other = graph.OtherEnd(edge, node);
                if (depth[other] == 0)
                {
                    depth[other] = low[other] = depth[node] + 1;
                    (edgeUp[other], node) = (edge, other);
                }
                else if (depth[other] < depth[node])
                {
                    edges.Join(edge, edgeUp[node]);
                    low[node] = Math.Min(low[node], depth[other]);
                }
            }
        }
    }
}
