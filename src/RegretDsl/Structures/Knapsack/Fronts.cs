using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.Knapsack;

/// <summary>What flipping some items adds to a packing.</summary>
internal readonly record struct Change(long Weight, double Profit)
{
    /// <summary>By how much it worsens the Lagrangian at a price.</summary>
    public double CostAt(double price) => (price * Weight) - Profit;
}

/// <summary>A stretch of <see cref="Fronts"/>.</summary>
internal readonly record struct Front(int Start, int Count)
{
    public int End => Start + Count;
}

/// <summary>A stack of Pareto fronts: lists of changes in which both weight and profit rise.</summary>
internal sealed class Fronts(int mostChanges)
{
    private Change[] changes = new Change[256];

    public ReadOnlySpan<Change> this[Front front] => changes.AsSpan(front.Start, front.Count);

    /// <summary>Empties the stack but for the front that changes nothing.</summary>
    public Front Restart()
    {
        changes[0] = default;
        return new(0, 1);
    }

    public bool HasRoomAfter(Front front) => front.End + (2 * front.Count) <= mostChanges;

    /// <summary>Writes after a front its changes with and without one more flip, but none that costs more than <paramref name="mostCost"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Front Extend(Front front, Change flip, double price, double mostCost)
    {
        if (changes.Length < front.End + (2 * front.Count))
        {
            Array.Resize(ref changes, 2 * (front.End + front.Count));
        }

        ReadOnlySpan<Change> source = this[front];
        Span<Change> merged = changes.AsSpan(front.End, 2 * front.Count);
        int count = 0, plain = 0;
        var last = new Change(long.MinValue, double.NegativeInfinity);
        foreach (Change before in source)
        {
            var flipped = new Change(before.Weight + flip.Weight, before.Profit + flip.Profit);
            if (flipped.CostAt(price) <= mostCost)
            {
                for (; plain < source.Length && source[plain].Weight <= flipped.Weight; plain++)
                {
                    Keep(source[plain], merged, ref count, ref last, price, mostCost);
                }

                Keep(flipped, merged, ref count, ref last, price, mostCost);
            }
        }

        foreach (Change rest in source[plain..])
        {
            Keep(rest, merged, ref count, ref last, price, mostCost);
        }

        return new(front.End, count);
    }

    /// <summary>Keeps the cheaper of each two neighbours, in place.</summary>
    public Front Halve(Front front, double price)
    {
        Span<Change> all = changes.AsSpan(front.Start, front.Count);
        for (int k = 0; k < all.Length; k += 2)
        {
            all[k / 2] = k + 1 < all.Length && all[k + 1].CostAt(price) < all[k].CostAt(price) ? all[k + 1] : all[k];
        }

        return front with { Count = (front.Count + 1) / 2 };
    }

    /// <summary>The place of the heaviest change that fits the room; −1 if none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LastWithin(ReadOnlySpan<Change> front, long room)
    {
        int last = -1;
        for (int count = front.Length; count > 0; count /= 2)
        {
            // Arithmetic in place of a branch that no processor could predict.
            int step = (count + 1) / 2;
            last += step & (int)~((room - front[last + step].Weight) >> 63);
        }

        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(Change change, Span<Change> merged, ref int count, ref Change last, double price, double mostCost)
    {
        if (change.Profit > last.Profit && change.CostAt(price) <= mostCost)
        {
            count += change.Weight == last.Weight ? 0 : 1;
            merged[count - 1] = last = change;
        }
    }
}
