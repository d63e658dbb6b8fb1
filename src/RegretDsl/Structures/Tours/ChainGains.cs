using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;

namespace RegretDsl.Structures.Tours;

/// <summary>The gain of a move whose removed and added pairs alternate round one ring, if that is more than its general gain.</summary>
/// <remarks>
/// The move saves most, say S, against a plan that takes all it removes and nothing it adds. A plan that agrees with that on the widest
/// pair agrees on the next one too, unless it leaks: it departs at their common node, which the degree row measures. So the gain is S times
/// the agreement on the widest pair, less each leak times the widths beyond it, or S if that is less.
/// </remarks>
internal sealed class ChainGains(Instance instance, GraphConstraint tour, int[] edgeOf)
{
    private readonly ConditionalWeakTable<Move, Link[]> rings = [];

    // For edges: the three columns at each node that the point uses most.
    private readonly int[] heaviest = new int[3 * tour.Graph.NodeCount];

    /// <summary>The gains at a point, until the next call.</summary>
    public Func<Move, double> At(double[] point)
    {
        for (int node = 0; node < tour.Graph.NodeCount && !tour.IsDirected; node++)
        {
            Span<int> best = heaviest.AsSpan(3 * node, 3);
            best.Fill(-1);
            foreach (int edge in tour.Graph.EdgesAt(node))
            {
                for (int rank = 0, column = tour.EdgeColumns[edge]; rank < 3 && column >= 0; rank++)
                {
                    (best[rank], column) = best[rank] < 0 || point[column] > point[best[rank]] ? (column, best[rank]) : (best[rank], column);
                }
            }
        }

        return move => Math.Max(move.GainAt(point), Gain(move, point, null));
    }

    public void Subtract(Move move, double[] point, CutSum cut)
    {
        if (Gain(move, point, null) > move.GainAt(point))
        {
            Gain(move, point, cut);
        }
        else
        {
            move.SubtractGain(point, cut);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gain(Move move, double[] point, CutSum? cut)
    {
        if (!rings.TryGetValue(move, out Link[]? ring))
        {
            rings.Add(move, ring = RingOf(move));
        }

        if (ring.Length == 0 || Missed(ring[0]).At(point) > 1 - 1e-6)
        {
            return 0;
        }

        double most = 0;
        foreach (Link link in ring)
        {
            most += link.IsRemoved ? instance.Upper[link.Column] : -instance.Lower[link.Column];
        }

        // Each pair is reached round the ring from one side or the other, and the sides part at the largest leak.
        Span<Measure> forward = stackalloc Measure[ring.Length], backward = stackalloc Measure[ring.Length];
        int parting = 1;
        double largest = -1;
        for (int k = 1; k <= ring.Length; k++)
        {
            (Link before, Link after) = (ring[k - 1], ring[k % ring.Length]);
            (forward[k - 1], backward[k - 1]) = (Leak(before, after, before.Onward), Leak(after, before, before.Onward));
            (parting, largest) = forward[k - 1].At(point) + backward[k - 1].At(point) is var both && both > largest ? (k, both) : (parting, largest);
        }

        if (cut is not null)
        {
            cut.Constant -= most;
        }

        double gain = most - Missed(ring[0]).Pay(most, point, cut), beyond = 0;
        for (int k = parting - 1; k > 0; k--)
        {
            gain -= Loss(ring[k], forward[k - 1]);
        }

        beyond = 0;
        for (int k = parting; k < ring.Length; k++)
        {
            gain -= Loss(ring[k], backward[k]);
        }

        return gain;

        // A pair that the point misses less than it leaks starts a chain of its own.
        double Loss(Link link, Measure leak)
        {
            double weight = Math.Min(most, beyond += instance.Width[link.Column]);
            bool restarts = Missed(link).At(point) <= leak.At(point) + 1e-9;
            beyond = restarts ? 0 : beyond;
            return (restarts ? Missed(link) : leak).Pay(weight, point, cut);
        }
    }

    private static Measure Missed(Link link) => link.IsRemoved ? new(1, -1, link.Column) : new(0, 1, link.Column);

    /// <summary>At least 1 in a plan that agrees on one pair but not on the next, and never negative.</summary>
    private Measure Leak(Link agreed, Link next, int node)
    {
        if (tour.IsDirected)
        {
            return agreed.IsRemoved ? new(0, 0, -1) : new(1, -1, agreed.Column, next.Column);
        }

        int third = -1;
        for (int rank = 2; rank >= 0; rank--)
        {
            third = heaviest[(3 * node) + rank] is var column && column != agreed.Column && column != next.Column ? column : third;
        }

        return agreed.IsRemoved ? new(1, -1, third) : new(2, -1, agreed.Column, next.Column, third);
    }

    /// <summary>The pairs in order from the widest; empty if they are no single ring. An arc's two ends count as different nodes.</summary>
    private Link[] RingOf(Move move)
    {
        if (Array.Exists(move.Flips, flip => edgeOf[Move.ColumnOf(flip)] < 0))
        {
            return [];
        }

        (int Tail, int Head) Ends(int flip) =>
            (tour.Graph.Tails[edgeOf[Move.ColumnOf(flip)]], tour.Graph.Heads[edgeOf[Move.ColumnOf(flip)]] + (tour.IsDirected ? tour.Graph.NodeCount : 0));
        List<int> left = [.. move.Flips];
        var ring = new List<Link>();
        int flip = left.MaxBy(other => instance.Width[Move.ColumnOf(other)]), start = Ends(flip).Tail;
        for (int node = start; ;)
        {
            left.Remove(flip);
            node = Ends(flip).Tail == node ? Ends(flip).Head : Ends(flip).Tail;
            ring.Add(new(Move.ColumnOf(flip), flip < 0, node));
            int next = left.FindIndex(other => (other < 0) != ring[^1].IsRemoved && (Ends(other).Tail == node || Ends(other).Head == node));
            if (next < 0)
            {
                return left.Count == 0 && node == start && ring.Count % 2 == 0 ? [.. ring] : [];
            }

            flip = left[next];
        }
    }

    /// <summary>A pair of a ring, and the node that it shares with the next.</summary>
    private readonly record struct Link(int Column, bool IsRemoved, int Onward);

    /// <summary>A constant, and the sum of up to three columns times a sign. -1 stands for no column.</summary>
    private readonly record struct Measure(double Constant, double Sign, int First, int Second = -1, int Third = -1)
    {
        public double At(double[] point) => Constant + (Sign * ((First < 0 ? 0 : point[First]) + (Second < 0 ? 0 : point[Second]) + (Third < 0 ? 0 : point[Third])));

        /// <summary>Adds a multiple of itself to a cut, and returns its value.</summary>
        public double Pay(double weight, double[] point, CutSum? cut)
        {
            if (cut is not null)
            {
                cut.Constant += weight * Constant;
                foreach (int column in (ReadOnlySpan<int>)[First, Second, Third])
                {
                    if (column >= 0)
                    {
                        cut.Add(column, weight * Sign);
                    }
                }
            }

            return weight * At(point);
        }
    }
}
