using System.Runtime.CompilerServices;
using RegretDsl.Regret;

namespace RegretDsl.Structures.Paths;

/// <summary>A move that replaces a stretch of a path by a bypass between the same two nodes.</summary>
/// <remarks>
/// Its gain knows that a plan without cycles which starts along the stretch does not start along the bypass, and follows the stretch until
/// it leaves at some node. The rival then saves the stretch's upper cost less the bypass's lower cost, but for the widths of the stretch past
/// that node and of the bypass past any node at which the plan joins it. The same holds backwards, from the last arc.
/// </remarks>
internal sealed class Detour
{
    private readonly Move move;
    private readonly Instance instance;
    private readonly PathStructure path;
    private readonly int[] stretchArcs;
    private readonly int[] bypassArcs;
    private readonly double saving;

    private Detour(Move move, Instance instance, PathStructure path, int[] stretchArcs, int[] bypassArcs)
    {
        (this.move, this.instance, this.path, this.stretchArcs, this.bypassArcs) = (move, instance, path, stretchArcs, bypassArcs);
        Stretch = Array.ConvertAll(stretchArcs, arc => path.ArcColumns[arc]);
        Usage = Array.ConvertAll(path.Network.Usage, usage => Math.Max(stretchArcs.Sum(arc => usage[arc]), bypassArcs.Sum(arc => usage[arc])));
        saving = Stretch.Sum(column => instance.Upper[column]) - bypassArcs.Sum(arc => instance.Lower[path.ArcColumns[arc]]);
    }

    /// <summary>The columns of the stretch.</summary>
    public int[] Stretch { get; }

    public int Tail => path.Network.Tails[stretchArcs[0]];

    public int Head => path.Network.Heads[stretchArcs[^1]];

    /// <summary>By resource, the larger of the two ways' use.</summary>
    public double[] Usage { get; }

    public static Detour? From(Move move, Instance instance, PathStructure path, int[] arcOf)
    {
        Network network = path.Network;
        return InOrder(network, [.. move.Flips.Where(flip => flip < 0).Select(flip => arcOf[~flip])]) is { } stretch
            && InOrder(network, [.. move.Flips.Where(flip => flip >= 0).Select(flip => arcOf[flip])]) is { } bypass
            && network.Tails[stretch[0]] == network.Tails[bypass[0]] && network.Heads[stretch[^1]] == network.Heads[bypass[^1]]
                ? new(move, instance, path, stretch, bypass)
                : null;
    }

    /// <param name="point">The point of the master.</param>
    /// <param name="outflows">What leaves each node at the point.</param>
    /// <param name="inflows">What enters each node.</param>
    /// <param name="cut">If given, the best gain is subtracted from it.</param>
    public double GainAt(double[] point, double[] outflows, double[] inflows, CutSum? cut = null)
    {
        double rounded = move.GainAt(point);
        double forwards = Follow(point, outflows, inflows, isForwards: true, null);
        double backwards = Follow(point, inflows, outflows, isForwards: false, null);
        if (cut is not null && rounded >= Math.Max(forwards, backwards))
        {
            move.SubtractGain(point, cut);
        }
        else if (cut is not null)
        {
            _ = forwards >= backwards ? Follow(point, outflows, inflows, isForwards: true, cut) : Follow(point, inflows, outflows, isForwards: false, cut);
        }

        return Math.Max(rounded, Math.Max(forwards, backwards));
    }

    private static int[]? InOrder(Network network, List<int> arcs)
    {
        var ordered = new List<int>();
        for (int arc = arcs.FindIndex(start => !arcs.Exists(other => network.Heads[other] == network.Tails[start])); arc >= 0;)
        {
            ordered.Add(arcs[arc]);
            arcs.RemoveAt(arc);
            arc = arcs.FindIndex(next => network.Tails[next] == network.Heads[ordered[^1]]);
        }

        // Flow is not conserved at the origin and the destination, so neither may lie inside.
        bool conserves = !ordered.Skip(1).Any(arc => network.Tails[arc] == network.Origin || network.Tails[arc] == network.Destination);
        return arcs.Count == 0 && ordered.Count > 0 && conserves && ordered.DistinctBy(arc => network.Heads[arc]).Count() == ordered.Count ? [.. ordered] : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Follow(double[] point, double[] leaving, double[] arriving, bool isForwards, CutSum? cut)
    {
        int[] columns = path.ArcColumns, starts = isForwards ? path.Network.Tails : path.Network.Heads;
        int first = columns[stretchArcs[isForwards ? 0 : ^1]];
        double gain = saving * point[first], rest = 0;
        cut?.Add(first, -saving);
        for (int k = stretchArcs.Length - 1; k > 0 && gain > 0; k--)
        {
            int arc = stretchArcs[isForwards ? k : ^(k + 1)];
            rest = Math.Min(saving, rest + instance.Width[columns[arc]]);
            gain -= rest * (leaving[starts[arc]] - point[columns[arc]]);
            Penalise(cut, starts[arc], areLeaving: isForwards, except: arc, rest);
        }

        rest = 0;
        for (int k = bypassArcs.Length - 1; k > 0 && gain > 0; k--)
        {
            int arc = bypassArcs[isForwards ? k : ^(k + 1)], before = bypassArcs[isForwards ? k - 1 : ^k];
            rest = Math.Min(saving, rest + instance.Width[columns[arc]]);

            // A plan that joins the bypass here both arrives from elsewhere and uses this arc, so either bounds it.
            double joining = arriving[starts[arc]] - point[columns[before]];
            gain -= rest * Math.Min(joining, point[columns[arc]]);
            if (joining < point[columns[arc]])
            {
                Penalise(cut, starts[arc], areLeaving: !isForwards, except: before, rest);
            }
            else
            {
                cut?.Add(columns[arc], rest);
            }
        }

        return saving > 0 ? gain : 0;
    }

    private void Penalise(CutSum? cut, int node, bool areLeaving, int except, double penalty)
    {
        foreach (int arc in cut is null ? [] : areLeaving ? path.Network.Leaving(node) : path.Network.Entering(node))
        {
            cut!.Add(path.ArcColumns[arc], arc == except ? 0 : penalty);
        }
    }
}
