using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Knapsacks;

/// <summary>Something to pack, under a name of the caller's.</summary>
internal readonly record struct Item(int Name, int Weight, double Profit);

/// <summary>One knapsack with small whole weights after another, by dynamic programming over the capacities.</summary>
internal sealed class KnapsackTable
{
    // A row for each number of items: a vector of negative infinities, then the best profit by capacity, up to a whole number of vectors.
    private double[] table = [];
    private double[] later = [];
    private Item[] items = [];
    private int count;
    private int capacity;
    private int stride;

    public double Best => table[Cell(count, capacity)];

    /// <summary>Finds the best of some items, each of which fits on its own, and lists their names.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Pack(Item[] offered, int offeredCount, int room, List<int> names)
    {
        (items, count, capacity, stride) = (offered, offeredCount, room, Vector<double>.Count + ((room + Vector<double>.Count) & -Vector<double>.Count));
        table = table.Length < (count + 1) * stride ? new double[2 * (count + 1) * stride] : table;
        var impossible = new Vector<double>(double.NegativeInfinity);
        Array.Clear(table, 0, stride);
        impossible.CopyTo(table);
        ref double before = ref MemoryMarshal.GetArrayDataReference(table);
        foreach ((_, int weight, double profit) in items.AsSpan(0, count))
        {
            ref double after = ref Unsafe.Add(ref before, stride);
            impossible.StoreUnsafe(ref after);
            var gain = new Vector<double>(profit);
            for (int cell = Vector<double>.Count, end = stride; cell < end; cell += Vector<double>.Count)
            {
                Larger(Vector.LoadUnsafe(ref before, (nuint)cell), Vector.LoadUnsafe(ref before, (nuint)Math.Max(0, cell - weight)) + gain).StoreUnsafe(ref after, (nuint)cell);
            }

            before = ref after;
        }

        for (int item = count - 1; item >= 0; item--)
        {
            if (table[Cell(item + 1, room)] != table[Cell(item, room)])
            {
                names.Add(items[item].Name);
                room -= items[item].Weight;
            }
        }

        return Best;
    }

    /// <summary>The profit that is lost by having to pack an item which was not offered.</summary>
    public double LossBy(int weight, double profit) => weight > capacity ? double.PositiveInfinity : Best - table[Cell(count, capacity - weight)] - profit;

    /// <summary>Writes, by name, the profit that is lost by having to pack each item on offer, and by having to leave it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindLosses(double[] ifPacked, double[] ifLeft)
    {
        // The best profit of the later items, by the capacity that the earlier ones have taken.
        later = later.Length < 2 * stride ? new double[4 * stride] : later;
        later.AsSpan(0, 2 * stride).Fill(double.NegativeInfinity);
        Array.Clear(later, 0, capacity + 1);
        for (int item = count - 1; item >= 0; item--)
        {
            (int name, int weight, double profit) = items[item];
            Vector<double> gain = new(profit), bestWithout = new(double.NegativeInfinity), bestWith = bestWithout;
            for (int taken = 0; taken <= capacity; taken += Vector<double>.Count)
            {
                Vector<double> earlier = new(table, Cell(item, taken)), without = new(later, taken), with = new Vector<double>(later, taken + weight) + gain;
                (bestWithout, bestWith) = (Larger(bestWithout, earlier + without), Larger(bestWith, earlier + with));
                Larger(without, with).CopyTo(later, taken);
            }

            (ifPacked[name], ifLeft[name]) = (Best - Largest(bestWith), Best - Largest(bestWithout));
        }
    }

    // Vector.Max spends time on NaNs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Larger(Vector<double> one, Vector<double> other) => Vector.ConditionalSelect(Vector.GreaterThan(other, one), other, one);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Largest(Vector<double> values)
    {
        double largest = values[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
        {
            largest = values[lane] > largest ? values[lane] : largest;
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cell(int itemCount, int room) => (itemCount * stride) + Vector<double>.Count + room;
}
