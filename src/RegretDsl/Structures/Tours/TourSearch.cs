using System.Runtime.CompilerServices;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Tours;

/// <summary>Iterated local search for a short tour: swaps of two stretches, and for edges also reversals.</summary>
internal sealed class TourSearch
{
    private const int Neighbours = 8;
    private const int KickSpan = 25;

    private readonly double[][] costs;
    private readonly bool isDirected;
    private readonly int count;
    private readonly double noise;
    private readonly int[][] nearest;
    private readonly int[] places;
    private readonly Stack<int> pending = new();
    private int[] order = [];
    private int direction = 1;

    /// <param name="costs">By tail, then head; all finite.</param>
    /// <param name="isDirected">Whether a stretch may cost more in reverse.</param>
    public TourSearch(double[][] costs, bool isDirected)
    {
        (this.costs, this.isDirected, count, places) = (costs, isDirected, costs.Length, new int[costs.Length]);
        noise = 1e-12 * costs.Max(row => Math.Max(row.Max(), -row.Min()));
        nearest = [.. costs.Select((row, node) => Enumerable.Range(0, count).Where(other => other != node).OrderBy(other => row[other]).Take(Neighbours).ToArray())];
    }

    /// <summary>The nodes in order. Without a start it begins by always going to the nearest node.</summary>
    public int[] Improve(int[]? start, int kicks, Random random, Deadline deadline)
    {
        Adopt(start ?? NearestFirst());
        Array.ForEach(order, pending.Push);
        Descend();
        int[] best = order;
        for (int kick = 0; kick < kicks && count >= 8 && !deadline.IsReached; kick++)
        {
            int span = Math.Min(KickSpan, count / 3), first = random.Next(1, span + 1);
            double gain = Swap(order[random.Next(count)], first + 1, first + 1 + random.Next(1, span + 1)) + Descend();
            Adopt(best = gain >= 0 ? order : best);
        }

        return best;
    }

    private int[] NearestFirst()
    {
        List<int> way = [0], left = [.. Enumerable.Range(1, count - 1)];
        while (left.Count > 0)
        {
            way.Add(left.MinBy(node => costs[way[^1]][node]));
            left.Remove(way[^1]);
        }

        return [.. way];
    }

    private void Adopt(int[] tour)
    {
        (order, direction) = (tour, 1);
        for (int place = 0; place < count; place++)
        {
            places[order[place]] = place;
        }
    }

    private int After(int node, int steps) => order[(places[node] + (direction * steps) + count) % count];

    /// <summary>From 1 to the number of nodes.</summary>
    private int StepsBetween(int from, int to) => (((direction * (places[to] - places[from])) + count - 1) % count) + 1;

    private double Descend()
    {
        double total = 0;
        while (pending.TryPop(out int node))
        {
            total += ImproveAt(node, 1) is > 0 and double gain ? gain : isDirected ? 0 : ImproveAt(node, -1);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ImproveAt(int node, int way)
    {
        direction = way;
        int next = After(node, 1);
        foreach (int second in nearest[node])
        {
            double opened = costs[node][next] - costs[node][second];
            if (opened <= noise)
            {
                break;
            }

            int steps = StepsBetween(node, second), before = After(second, -1), beyond = After(second, 1);
            if (!isDirected && opened + costs[second][beyond] - costs[next][beyond] is var reversal && reversal > noise)
            {
                Rearrange(node, place => place is 0 || place > steps ? place : steps + 1 - place, [node, next, second, beyond]);
                return reversal;
            }

            foreach (int third in nearest[before])
            {
                int last = After(third, -1);
                if (StepsBetween(node, third) > steps && opened + costs[before][second] - costs[before][third] + costs[last][third] - costs[last][next] > noise)
                {
                    return Swap(node, steps, StepsBetween(node, third));
                }
            }
        }

        return 0;
    }

    /// <summary>Swaps the stretch that follows a node with the one from <paramref name="second"/> steps after it to just before <paramref name="third"/>.</summary>
    private double Swap(int node, int second, int third)
    {
        int[] ends = [node, After(node, 1), After(node, second - 1), After(node, second), After(node, third - 1), After(node, third)];
        Rearrange(node, place => place is 0 || place >= third ? place : place <= third - second ? place + second - 1 : place - (third - second), ends);
        return costs[ends[0]][ends[1]] + costs[ends[2]][ends[3]] + costs[ends[4]][ends[5]] - costs[ends[0]][ends[3]] - costs[ends[4]][ends[1]] - costs[ends[2]][ends[5]];
    }

    private void Rearrange(int node, Func<int, int> stepsFor, int[] touched)
    {
        var tour = new int[count];
        for (int place = 0; place < count; place++)
        {
            tour[place] = After(node, stepsFor(place));
        }

        Adopt(tour);
        Array.ForEach(touched, pending.Push);
    }
}
