using System.Numerics;
using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.General;

/// <summary>Sets of flips in bands by penalty, and within each band in buckets by cost.</summary>
internal sealed class FlipSetIndex
{
    public const int Bands = 5;
    private const int BucketsPerGap = 16;

    private int[] starts = [];
    private int[] keys = [];
    private double least;
    private double density;
    private int buckets;

    public int[] Sets { get; private set; } = [];

    /// <summary>The first vector of each one's loads.</summary>
    public Vector<float>[] FirstLoads { get; private set; } = [];

    /// <param name="sets">What to sort.</param>
    /// <param name="gap">The widest range of costs that will be asked for.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Build(FlipSets sets, double gap)
    {
        (double cheapest, double dearest, int count) = (0, 0, sets.Count);
        for (int set = 0; set < count; set++)
        {
            double cost = sets.CostOf(set);
            (cheapest, dearest) = (cost < cheapest ? cost : cheapest, cost > dearest ? cost : dearest);
        }

        (least, density) = (cheapest, Math.Min(BucketsPerGap / gap, count / (Bands * (dearest - cheapest + gap))));
        buckets = (int)((dearest - cheapest) * density) + 1;
        if (Sets.Length < count)
        {
            (Sets, FirstLoads, keys, starts) = (new int[2 * count], new Vector<float>[2 * count], new int[2 * count], new int[(2 * count) + Bands + 3]);
        }

        Span<int> ends = starts.AsSpan(0, (Bands * buckets) + 2);
        ends.Clear();
        for (int set = 0; set < count; set++)
        {
            keys[set] = (Math.Min(Bands - 1, (int)(sets.LoadsOf(set)[0][0] * Bands)) * buckets) + (int)((sets.CostOf(set) - least) * density);
            ends[keys[set] + 2]++;
        }

        for (int key = 2; key < ends.Length; key++)
        {
            ends[key] += ends[key - 1];
        }

        for (int set = 0; set < count; set++)
        {
            int place = ends[keys[set] + 1]++;
            (Sets[place], FirstLoads[place]) = (set, sets.LoadsOf(set)[0]);
        }
    }

    /// <summary>A range of places that has every set of a band whose cost lies between two values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Start, int End) Between(int band, double lowest, double highest)
    {
        (double from, double to) = ((lowest - least) * density, (highest - least) * density);
        return to < 0 || from >= buckets ? (0, 0) : (starts[(band * buckets) + (from < 0 ? 0 : (int)from)], starts[(band * buckets) + (to >= buckets ? buckets : (int)to + 1)]);
    }
}
