using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Structures.Graphs;

/// <summary>Finds sets of nodes whose edges weigh more than the room of all their nodes but the roomiest. If there is any, it finds one.</summary>
/// <remarks>
/// Nodes arrive in order of room. Each edge is stored in its two ends, and the newest node stores nothing, so its edges push
/// weight along augmenting paths. Where a push gets stuck, the nodes that it reached are full, and crowded with the newest.
/// </remarks>
internal sealed class CrowdedSets
{
    private const double Nothing = 1e-7;
    private const double Excess = 1e-4;

    private readonly Graph graph;
    private readonly double[] spare;
    private readonly double[] atTail;
    private readonly double[] atHead;
    private readonly int[] via;
    private readonly int[] seenIn;
    private readonly List<int> reached = [];
    private int search;

    private CrowdedSets(Graph graph)
    {
        this.graph = graph;
        (spare, via, seenIn) = (new double[graph.NodeCount], new int[graph.NodeCount], new int[graph.NodeCount]);
        (atTail, atHead) = (new double[graph.EdgeCount], new double[graph.EdgeCount]);
    }

    /// <summary>The crowded sets at a point, each with its roomiest node last.</summary>
    /// <param name="constraint">The graph and its columns.</param>
    /// <param name="point">Gives the weights.</param>
    /// <param name="order">The nodes that may be in a set, by rising room.</param>
    /// <param name="room">By node.</param>
    public static List<int[]> At(GraphConstraint constraint, ReadOnlySpan<double> point, IEnumerable<int> order, Func<int, double> room)
    {
        var (edges, weights) = (new List<int>(), new List<double>());
        for (int edge = 0; edge < constraint.EdgeColumns.Length; edge++)
        {
            if (point[constraint.EdgeColumns[edge]] is > Nothing and double weight)
            {
                edges.Add(edge);
                weights.Add(weight);
            }
        }

        return new CrowdedSets(constraint.Graph.With([.. edges])).Find(weights, order, room);
    }

    /// <summary>The same for a <c>connected</c>, where a node has as much room as the point keeps of it.</summary>
    public static List<int[]> AmongKept(GraphConstraint network, ReadOnlySpan<double> point)
    {
        var kept = new double[network.Graph.NodeCount];
        for (int node = 0; node < kept.Length; node++)
        {
            kept[node] = point[network.KeepColumns[node]];
        }

        return At(network, point, Enumerable.Range(0, kept.Length).OrderBy(node => kept[node]), node => kept[node]);
    }

    private List<int[]> Find(List<double> weights, IEnumerable<int> order, Func<int, double> room)
    {
        var sets = new List<int[]>();
        var hasArrived = new bool[graph.NodeCount];
        foreach (int node in order)
        {
            foreach (int edge in graph.EdgesAt(node))
            {
                int other = graph.OtherEnd(edge, node);
                if (hasArrived[other] && Store(edge, other, weights[edge], node) > Excess)
                {
                    sets.Add([.. reached, node]);
                }
            }

            (hasArrived[node], spare[node]) = (true, room(node));
        }

        return sets;
    }

    private ref double Share(int edge, int node) => ref graph.Tails[edge] == node ? ref atTail[edge] : ref atHead[edge];

    /// <summary>Stores an edge's weight in one end, and returns what does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Store(int edge, int end, double weight, int newest)
    {
        while (weight > Nothing && NearestRoom(end, newest) is >= 0 and int target)
        {
            double amount = Math.Min(weight, spare[target]);
            for (int node = target; node != end; node = graph.OtherEnd(via[node], node))
            {
                amount = Math.Min(amount, Share(via[node], graph.OtherEnd(via[node], node)));
            }

            for (int node = target; node != end; node = graph.OtherEnd(via[node], node))
            {
                Share(via[node], graph.OtherEnd(via[node], node)) -= amount;
                Share(via[node], node) += amount;
            }

            spare[target] -= amount;
            Share(edge, end) += amount;
            weight -= amount;
        }

        return weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NearestRoom(int start, int newest)
    {
        seenIn[start] = seenIn[newest] = ++search;
        reached.Clear();
        reached.Add(start);
        for (int next = 0; next < reached.Count; next++)
        {
            int node = reached[next];
            if (spare[node] > Nothing)
            {
                return node;
            }

            foreach (int edge in graph.EdgesAt(node))
            {
                int other = graph.OtherEnd(edge, node);
                if (seenIn[other] != search && Share(edge, node) > Nothing)
                {
                    (seenIn[other], via[other]) = (search, edge);
                    reached.Add(other);
                }
            }
        }

        return -1;
    }
}
