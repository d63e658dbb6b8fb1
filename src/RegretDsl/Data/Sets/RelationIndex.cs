using System.Runtime.CompilerServices;

namespace RegretDsl.Data;

/// <summary>Selects the tuples of a relation by some of its fields, without a scan.</summary>
public sealed class RelationIndex
{
    private readonly int[][] columns;

    // The tuples sorted by the fields, ties in the order of the data, and where each value of the first field begins.
    private readonly int[] order;
    private readonly int[] starts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal RelationIndex(int[][] columns, int firstFieldSize)
    {
        this.columns = columns;
        int[] first = columns[0];
        order = GC.AllocateUninitializedArray<int>(first.Length);
        starts = new int[firstFieldSize + 1];
        foreach (int value in first)
        {
            starts[value]++;
        }

        for (int value = 1; value <= firstFieldSize; value++)
        {
            starts[value] += starts[value - 1];
        }

        for (int tuple = first.Length - 1; tuple >= 0; tuple--)
        {
            order[--starts[first[tuple]]] = tuple;
        }

        long[] scratch = [];
        for (int value = 0; columns.Length > 1 && value < firstFieldSize; value++)
        {
            Sort(order.AsSpan(starts[value]..starts[value + 1]), 1, ref scratch);
        }
    }

    /// <summary>The positions of the tuples whose first indexed field has this position; none for -1.</summary>
    public ReadOnlySpan<int> Matching(int field) => field < 0 ? [] : order.AsSpan(starts[field], starts[field + 1] - starts[field]);

    /// <summary>The positions of the tuples whose indexed fields have these positions, in the order of the data; none if one is -1.</summary>
    public ReadOnlySpan<int> Matching(ReadOnlySpan<int> fields)
    {
        ReadOnlySpan<int> tuples = Matching(fields[0]);
        for (int field = 1; field < fields.Length; field++)
        {
            tuples = tuples[CountBelow(tuples, columns[field], fields[field])..];
            tuples = tuples[..CountBelow(tuples, columns[field], fields[field] + 1)];
        }

        return tuples;
    }

    internal List<(int Repeat, int Original)> FindRepeats()
    {
        List<(int, int)> repeats = [];
        for (int slot = 1, original = 0; slot < order.Length; slot++)
        {
            if (AreEqual(order[slot], order[original]))
            {
                repeats.Add((order[slot], order[original]));
            }
            else
            {
                original = slot;
            }
        }

        repeats.Sort();
        return repeats;
    }

    private static int CountBelow(ReadOnlySpan<int> tuples, int[] column, int value)
    {
        int low = 0, high = tuples.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = column[tuples[middle]] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private bool AreEqual(int tuple, int other)
    {
        foreach (int[] column in columns)
        {
            if (column[tuple] != column[other])
            {
                return false;
            }
        }

        return true;
    }

    private void Sort(Span<int> tuples, int field, ref long[] scratch)
    {
        if (tuples.Length < 2)
        {
            return;
        }

        if (scratch.Length < tuples.Length)
        {
            scratch = new long[Math.Min(2 * tuples.Length, order.Length)];
        }

        int[] column = columns[field];
        Span<long> keyed = scratch.AsSpan(0, tuples.Length);
        for (int slot = 0; slot < tuples.Length; slot++)
        {
            keyed[slot] = ((long)column[tuples[slot]] << 32) | (uint)tuples[slot];
        }

        keyed.Sort();
        for (int slot = 0; slot < tuples.Length; slot++)
        {
            tuples[slot] = (int)keyed[slot];
        }

        while (field + 1 < columns.Length && !tuples.IsEmpty)
        {
            int ties = CountBelow(tuples, column, column[tuples[0]] + 1);
            Sort(tuples[..ties], field + 1, ref scratch);
            tuples = tuples[ties..];
        }
    }
}
