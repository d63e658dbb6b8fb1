using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.Paths;

/// <summary>A directed graph with an origin, a destination, and non-negative resource use on its arcs.</summary>
internal sealed class Network
{
    private readonly int[][] leaving;
    private readonly int[][] entering;

    public Network(int nodeCount, int origin, int destination, int[] tails, int[] heads, double[][] usage, double[] budgets, double[][]? leastUsageToGo = null)
    {
        (NodeCount, Origin, Destination, Tails, Heads, Usage, Budgets) = (nodeCount, origin, destination, tails, heads, usage, budgets);
        leaving = Group(tails);
        entering = Group(heads);
        LeastUsageToGo = leastUsageToGo ?? Array.ConvertAll(usage, lengths => DistancesToDestination(lengths, out _));
    }

    public int NodeCount { get; }

    public int Origin { get; }

    public int Destination { get; }

    public int[] Tails { get; }

    public int[] Heads { get; }

    /// <summary>By resource, then by arc.</summary>
    public double[][] Usage { get; }

    public double[] Budgets { get; }

    /// <summary>By resource, then by node: a lower bound on what the rest of the way uses.</summary>
    public double[][] LeastUsageToGo { get; }

    public ReadOnlySpan<int> Leaving(int node) => leaving[node];

    public ReadOnlySpan<int> Entering(int node) => entering[node];

    public double[] DistancesToDestination(double[] lengths, out int[] nextArc) => Dijkstra(Destination, entering, Tails, lengths, out nextArc);

    public double[] DistancesFromOrigin(double[] lengths) => Dijkstra(Origin, leaving, Heads, lengths, out _);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Dijkstra(int source, int[][] arcsAt, int[] farEnds, double[] lengths, out int[] viaArc)
    {
        var distances = new double[NodeCount];
        viaArc = new int[NodeCount];
        Array.Fill(distances, double.PositiveInfinity);
        Array.Fill(viaArc, -1);
        var open = new PriorityQueue<int, double>();
        open.Enqueue(source, distances[source] = 0);
        while (open.TryDequeue(out int node, out double distance))
        {
            if (distance > distances[node])
            {
                continue;
            }

            foreach (int arc in arcsAt[node])
            {
                int far = farEnds[arc];
                if (distance + lengths[arc] < distances[far])
                {
                    viaArc[far] = arc;
                    open.Enqueue(far, distances[far] = distance + lengths[arc]);
                }
            }
        }

        return distances;
    }

    private int[][] Group(int[] ends)
    {
        var counts = new int[NodeCount];
        foreach (int node in ends)
        {
            counts[node]++;
        }

        int[][] groups = Array.ConvertAll(counts, count => new int[count]);
        for (int arc = ends.Length - 1; arc >= 0; arc--)
        {
            groups[ends[arc]][--counts[ends[arc]]] = arc;
        }

        return groups;
    }
}
