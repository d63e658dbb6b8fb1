namespace RegretDsl.Cli.Generate;

/// <summary>Data for the <c>rsp</c> model: a path from the first node to the last.</summary>
internal sealed class PathInstance(int nodeCount, List<PathInstance.Arc> arcs, CostRange[] costs) : IInstance
{
    private const int LargestUsage = 10;

    public static PathInstance Layered(SplitMix64 random, int layers, int width, int largestBase, decimal delta)
    {
        int destination = (layers * width) + 1;
        List<Arc> arcs = [];
        for (int tail = 0; tail < destination; tail++)
        {
            int nextLayerStart = ((tail + width - 1) / width * width) + 1;
            for (int head = nextLayerStart; head < nextLayerStart + width && head <= destination; head++)
            {
                arcs.Add(new(tail, head, random.Between(1, LargestUsage)));
            }
        }

        return WithCosts(random, destination + 1, arcs, largestBase, delta);
    }

    public static PathInstance Grid(SplitMix64 random, int rows, int columns, int largestBase, decimal delta)
    {
        int nodeCount = rows * columns;
        List<Arc> arcs = [];
        for (int node = 0; node < nodeCount; node++)
        {
            if ((node + 1) % columns != 0)
            {
                Join(node, node + 1);
            }

            if (node + columns < nodeCount)
            {
                Join(node, node + columns);
            }
        }

        return WithCosts(random, nodeCount, arcs, largestBase, delta);

        void Join(int node, int neighbour)
        {
            int usage = random.Between(1, LargestUsage);
            arcs.Add(new(node, neighbour, usage));
            arcs.Add(new(neighbour, node, usage));
        }
    }

    public void WriteJson(Stream stream)
    {
        using var data = new DataFileWriter(stream);
        data.Numbers("Nodes", Enumerable.Range(0, nodeCount));
        data.Pairs("Arcs", arcs.Select(arc => (arc.Tail, arc.Head)));
        data.Number("origin", 0);
        data.Number("destination", nodeCount - 1);
        data.Number("budget", LeastUsage() * 11 / 10);
        data.Pairs("cost", costs.Select(cost => (cost.Lower, cost.Upper)));
        data.Numbers("usage", arcs.Select(arc => arc.Usage));
    }

    private static PathInstance WithCosts(SplitMix64 random, int nodeCount, List<Arc> arcs, int largestBase, decimal delta) =>
        new(nodeCount, arcs, [.. arcs.Select(_ => CostRange.Karasan(random, largestBase, delta))]);

    private long LeastUsage()
    {
        ILookup<int, Arc> leaving = arcs.ToLookup(arc => arc.Tail);
        bool[] settled = new bool[nodeCount];
        var frontier = new PriorityQueue<int, long>([(0, 0)]);
        long usage;
        while (frontier.TryDequeue(out int node, out usage) && node != nodeCount - 1)
        {
            if (!settled[node])
            {
                settled[node] = true;
                foreach (Arc arc in leaving[node].Where(arc => !settled[arc.Head]))
                {
                    frontier.Enqueue(arc.Head, usage + arc.Usage);
                }
            }
        }

        return usage;
    }

    internal readonly record struct Arc(int Tail, int Head, int Usage);
}
