using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Structures.General;

/// <summary>Sets of flips in buckets by cost. Their first loads lie lane by lane, so that one comparison sifts a whole vector of sets.</summary>
internal sealed class FlipSetIndex
{
    private const int BucketsPerGap = 16;

    private int[] starts = [];
    private int[] keys = [];
    private float[] lanes = [];
    private int stride;
    private double least;
    private double density;
    private int buckets;

    public int[] Sets { get; private set; } = [];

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

        (least, density) = (cheapest, Math.Min(BucketsPerGap / gap, count / (dearest - cheapest + gap)));
        (buckets, stride) = ((int)((dearest - cheapest) * density) + 1, count + Vector<float>.Count);
        if (Sets.Length < count)
        {
            (Sets, keys, starts, lanes) = (new int[2 * count], new int[2 * count], new int[(2 * count) + 3], new float[2 * stride * Vector<float>.Count]);
        }

        Span<int> ends = starts.AsSpan(0, buckets + 2);
        ends.Clear();
        for (int set = 0; set < count; set++)
        {
            keys[set] = (int)((sets.CostOf(set) - least) * density);
            ends[keys[set] + 2]++;
        }

        for (int key = 2; key < ends.Length; key++)
        {
            ends[key] += ends[key - 1];
        }

        (float[] all, int step) = (lanes, stride);
        for (int set = 0; set < count; set++)
        {
            int place = ends[keys[set] + 1]++;
            Sets[place] = set;
            ReadOnlySpan<float> loads = MemoryMarshal.Cast<Vector<float>, float>(sets.LoadsOf(set));
            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                all[(lane * step) + place] = loads[lane];
            }
        }
    }

    /// <summary>A range of places that has every set whose cost lies between two values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Start, int End) Between(double lowest, double highest)
    {
        (double from, double to) = ((lowest - least) * density, (highest - least) * density);
        return to < 0 || from >= buckets ? (0, 0) : (starts[from < 0 ? 0 : (int)from], starts[to >= buckets ? buckets : (int)to + 1]);
    }

    /// <summary>Which of a vector of sets, from a place before the last onwards, have their first loads within the room. Those past the last are noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Within(int place, ref Vector<float> room)
    {
        ref float load = ref lanes[place];
        Vector<int> fits = Vector<int>.AllBitsSet;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            fits &= Vector.LessThanOrEqual(Vector.LoadUnsafe(ref load, (nuint)(lane * stride)), new Vector<float>(Unsafe.Add(ref Unsafe.As<Vector<float>, float>(ref room), lane)));
        }

        return fits;
    }
}
