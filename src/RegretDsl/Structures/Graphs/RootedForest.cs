using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Structures.Graphs;

/// <summary>A forest among a graph's edges, with each tree hung from its first node.</summary>
internal sealed class RootedForest
{
    private readonly Graph graph;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RootedForest(Graph graph, bool[] holds)
    {
        (this.graph, Depth, EdgeUp) = (graph, new int[graph.NodeCount], new int[graph.NodeCount]);
        var pending = new Stack<int>();
        for (int root = 0; root < graph.NodeCount; root++)
        {
            if (Depth[root] > 0)
            {
                continue;
            }

            (Depth[root], EdgeUp[root]) = (1, -1);
            for (pending.Push(root); pending.TryPop(out int node);)
            {
                foreach (int edge in graph.EdgesAt(node))
                {
                    if (holds[edge] && edge != EdgeUp[node])
                    {
                        int child = graph.OtherEnd(edge, node);
                        (Depth[child], EdgeUp[child]) = (Depth[node] + 1, edge);
                        pending.Push(child);
                    }
                }
            }
        }
    }

    public int[] Depth { get; }

    /// <summary>By node: the edge to its parent, or -1.</summary>
    public int[] EdgeUp { get; }

    /// <summary>The edges of the forest between the ends of another edge, which lie in one tree.</summary>
    public IEnumerable<int> CycleOf(int edge)
    {
        for (int first = graph.Tails[edge], second = graph.Heads[edge]; first != second; first = graph.OtherEnd(EdgeUp[first], first))
        {
            (first, second) = Depth[first] >= Depth[second] ? (first, second) : (second, first);
            yield return EdgeUp[first];
        }
    }
}
