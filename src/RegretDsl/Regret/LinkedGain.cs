using System.Runtime.CompilerServices;

namespace RegretDsl.Regret;

/// <summary>A gain for a move whose flips the rows tie together, so that a fractional plan cannot favour them independently.</summary>
/// <remarks>
/// Choose some flips and arrange them in a tree. If the plan favours them all, the move saves at least their excess <c>E = Σ d − b</c>. Each flip
/// below the root has a <i>break</i>: a linear function that is never negative, and at least 1 if the plan favours the parent but not the flip.
/// A break loses at most the width <c>W</c> of its subtree, so the gain is <c>E z(root) − Σ min(E, W) break</c>. Any flip may hang from the
/// root with the break <c>1 − z</c>. Where one flip implies another, the break is 0 in that direction and <c>z(implied) − z</c> in the other.
/// </remarks>
internal sealed class LinkedGain
{
    private const int MostRoots = 4;
    private const int Unlinked = -1;

    private readonly int[] flips;
    private readonly double[] widths;
    private readonly double dearest;
    private readonly (int Place, bool IsImplied)[][] neighbours;
    private readonly int[] roots;

    private LinkedGain(int[] flips, double[] widths, double dearest, List<(int If, int Then)> links)
    {
        (this.flips, this.widths, this.dearest) = (flips, widths, dearest);
        neighbours = new (int, bool)[flips.Length][];
        Array.Fill(neighbours, []);
        foreach ((int cause, int effect) in links)
        {
            neighbours[cause] = [.. neighbours[cause], (effect, true)];
            neighbours[effect] = [.. neighbours[effect], (cause, false)];
        }

        roots = [.. Enumerable.Range(0, flips.Length).Where(place => neighbours[place].Length > 0)];
        Array.Sort(Array.ConvertAll(roots, place => -widths[place]), roots);
    }

    /// <summary>Null if no two flips are linked.</summary>
    public static LinkedGain? Of(int[] flips, double[] widths, double dearest, FlipLinks links) =>
        links.Among(flips) is { Count: > 0 } found ? new(flips, widths, dearest, found) : null;

    /// <summary>How far a point favours a flip: its <c>z</c>.</summary>
    public static double Favour(int flip, double[] point) => flip >= 0 ? 1 - point[flip] : point[~flip];

    /// <summary>Subtracts a multiple of a flip's <c>z</c> from a cut.</summary>
    public static void Subtract(CutSum? cut, int flip, double amount)
    {
        cut?.Constant -= flip >= 0 ? amount : 0;
        cut?.Add(Move.ColumnOf(flip), flip >= 0 ? amount : -amount);
    }

    /// <summary>The best gain found at the point, which is also subtracted from the cut if one is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double[] point, CutSum? cut)
    {
        Span<double> z = stackalloc double[flips.Length];
        for (int place = 0; place < z.Length; place++)
        {
            z[place] = Favour(flips[place], point);
        }

        (double best, int bestRoot) = (0, -1);
        for (int k = 0, tried = 0; k < roots.Length && tried < MostRoots; k++)
        {
            if (z[roots[k]] is > 1e-6 and < 1 - 1e-6)
            {
                tried++;
                (best, bestRoot) = From(roots[k], z, null) is var gain && gain > best ? (gain, roots[k]) : (best, bestRoot);
            }
        }

        return cut is null || bestRoot < 0 ? best : From(bestRoot, z, cut);
    }

    /// <summary>The tree is that of the shortest paths by breaks, as far as they are shorter than the root's <c>z</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double From(int root, ReadOnlySpan<double> z, CutSum? cut)
    {
        Span<Node> nodes = stackalloc Node[z.Length];
        Span<int> order = stackalloc int[z.Length];
        for (int place = 0; place < z.Length; place++)
        {
            (nodes[place], order[place]) = (new() { Distance = place == root ? 0 : 1 - z[place], Parent = Unlinked }, place);
        }

        (order[0], order[root]) = (root, 0);
        double excess = -dearest;
        int size = 0;
        for (; size < z.Length; size++)
        {
            int nearest = size;
            for (int k = size + 1; size > 0 && k < z.Length; k++)
            {
                nearest = nodes[order[k]].Distance < nodes[order[nearest]].Distance ? k : nearest;
            }

            int place = order[nearest];
            if (nodes[place].Distance >= z[root] - 1e-9)
            {
                break;
            }

            (order[nearest], order[size], nodes[place].Width, nodes[place].IsInTree) = (order[size], place, widths[place], true);
            excess += widths[place];
            foreach ((int next, bool isImplied) in neighbours[place])
            {
                double distance = nodes[place].Distance + (isImplied ? 0 : z[place] - z[next]);
                if (!nodes[next].IsInTree && distance < nodes[next].Distance - 1e-9)
                {
                    nodes[next] = new() { Distance = distance, Parent = place, IsImplied = isImplied };
                }
            }
        }

        return excess <= 0 ? 0 : Sum(root, excess, nodes, order[..size], z, cut);
    }

    private double Sum(int root, double excess, Span<Node> nodes, ReadOnlySpan<int> tree, ReadOnlySpan<double> z, CutSum? cut)
    {
        double gain = excess * z[root];
        Subtract(cut, flips[root], excess);
        for (int k = tree.Length - 1; k > 0; k--)
        {
            (int place, Node node) = (tree[k], nodes[tree[k]]);
            double loss = node.IsImplied ? 0 : Math.Min(excess, node.Width);
            Subtract(cut, flips[place], loss);
            if (node.Parent == Unlinked)
            {
                gain -= loss * (1 - z[place]);
                cut?.Constant += loss;
            }
            else
            {
                gain -= loss * (z[node.Parent] - z[place]);
                nodes[node.Parent].Width += node.Width;
                Subtract(cut, flips[node.Parent], -loss);
            }
        }

        return gain;
    }

    private struct Node
    {
        public double Distance;
        public double Width;
        public int Parent;
        public bool IsImplied;
        public bool IsInTree;
    }
}
