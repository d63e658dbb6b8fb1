using System.Runtime.CompilerServices;
using RegretDsl.Regret;

namespace RegretDsl.Structures.Paths;

/// <summary>Proposes detours at a fractional flow: each stretch that a part of the flow must follow, with the cheapest way round it.</summary>
internal sealed class SupportDetours(Instance instance, PathStructure path)
{
    private const int MaxSettled = 60;
    private const int MaxStretches = 30;
    private const double LeastFlow = 0.02;

    private readonly Network network = path.Network;
    private readonly int[] reachedIn = new int[path.Network.NodeCount];
    private readonly int[] viaArc = new int[path.Network.NodeCount];
    private readonly double[] distances = new double[path.Network.NodeCount];
    private readonly PriorityQueue<int, double> open = new();
    private readonly List<int> stretch = [];
    private readonly List<int> flips = [];
    private int search;
    private int stretchesLeft;

    /// <param name="point">The flow, by column.</param>
    /// <param name="outflows">What leaves each node.</param>
    /// <param name="lengths">By arc, what a bypass should keep small.</param>
    /// <param name="propose">Takes each move.</param>
    public void Visit(double[] point, double[] outflows, double[] lengths, Action<Move> propose)
    {
        for (int arc = 0; arc < lengths.Length; arc++)
        {
            if (point[path.ArcColumns[arc]] is > LeastFlow and < 1 - LeastFlow and double flow)
            {
                FindBypasses(arc, lengths);
                stretchesLeft = MaxStretches;
                Follow(arc, flow);
            }
        }

        void Follow(int arc, double flow)
        {
            int node = network.Heads[arc];
            stretch.Add(arc);
            if (reachedIn[node] == search && TraceBypass(node) && new Move([.. flips], instance) is { CanSave: true } move)
            {
                propose(move);
            }

            foreach (int next in network.Leaving(node))
            {
                double staying = flow - (outflows[node] - point[path.ArcColumns[next]]);
                if (staying > LeastFlow && point[path.ArcColumns[next]] > LeastFlow && !IsOnStretch(network.Heads[next]) && stretchesLeft-- > 0)
                {
                    Follow(next, staying);
                }
            }

            stretch.RemoveAt(stretch.Count - 1);
        }
    }

    private bool IsOnStretch(int node) => stretch.Exists(arc => network.Tails[arc] == node);

    private bool TraceBypass(int end)
    {
        flips.Clear();
        flips.AddRange(stretch.Select(arc => ~path.ArcColumns[arc]));
        for (int node = end; viaArc[node] >= 0; node = network.Tails[viaArc[node]])
        {
            if (IsOnStretch(node))
            {
                return false;
            }

            flips.Add(path.ArcColumns[viaArc[node]]);
        }

        return flips.Count > stretch.Count && flips.Count <= Move.MaxFlips;
    }

    /// <summary>Dijkstra's search from an arc's tail, without that arc, to the nearest nodes only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBypasses(int avoided, double[] lengths)
    {
        int source = network.Tails[avoided];
        (reachedIn[source], distances[source], viaArc[source]) = (++search, 0, -1);
        open.Clear();
        open.Enqueue(source, 0);
        for (int settled = 0; settled < MaxSettled && open.TryDequeue(out int node, out double distance);)
        {
            foreach (int arc in distance > distances[node] ? [] : network.Leaving(node))
            {
                int head = network.Heads[arc];
                if (arc != avoided && (reachedIn[head] != search || distance + lengths[arc] < distances[head]))
                {
                    (reachedIn[head], distances[head], viaArc[head]) = (search, distance + lengths[arc], arc);
                    open.Enqueue(head, distances[head]);
                }
            }

            settled += distance > distances[node] ? 0 : 1;
        }
    }
}
