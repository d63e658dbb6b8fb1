using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.Knapsack;

/// <summary>
/// The most that the player can gain from the items of a cell that are still undecided. It is exact for the last ones, as long as
/// their front is short. A long front means that the player can fill almost any room, so the Lagrangian is then nearly as good.
/// </summary>
internal sealed class PlayerBound(CellLimits limits)
{
    private readonly Fronts fronts = new(limits.StoredChanges);
    private Tail[] tails = [];
    private double price;

    /// <summary>Returns the work done.</summary>
    /// <param name="knapsack">The cell.</param>
    /// <param name="items">All items.</param>
    /// <param name="order">The free ones, in the order of branching.</param>
    /// <param name="mostCost">Packings that fall further than this below the cell's relaxation are of no interest.</param>
    /// <param name="longestFront">To extend.</param>
    public long Prepare(CellKnapsack knapsack, Item[] items, int[] order, double mostCost, int longestFront)
    {
        price = knapsack.PlayersPrice;
        tails = new Tail[order.Length + 1];
        var tail = tails[^1] = new(0, 0, fronts.Restart());
        long work = 0;
        for (int depth = order.Length - 1; depth >= 0; depth--)
        {
            (long weight, double gain) = (items[order[depth]].Weight, knapsack.Gains[order[depth]]);
            bool isPreferred = knapsack.ReducedGain(order[depth]) > 0;
            Change flip = isPreferred ? new(-weight, -gain) : new(weight, gain);

            // Fixed items come first in the order, and the relaxation has already paid for their flips.
            Front? flips = items[order[depth]].Fixed is null ? tail.Flips : null;
            if (flips is { } front && flip.CostAt(price) <= mostCost)
            {
                flips = front.Count <= longestFront && fronts.HasRoomAfter(front) ? fronts.Extend(front, flip, price, mostCost) : null;
                work += front.Count;
            }

            tail = tails[depth] = new(tail.Weight + (isPreferred ? weight : 0), tail.Gain + (isPreferred ? gain : 0), flips);
        }

        return work;
    }

    /// <summary>An upper bound on the gain from a depth on. It is refined only if it exceeds <paramref name="needed"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MostGain(int depth, long room, double needed)
    {
        ref readonly Tail tail = ref tails[depth];
        double lagrangian = tail.Gain + (price * (room - tail.Weight));
        if (lagrangian <= needed || tail.Flips is not { } front)
        {
            return lagrangian;
        }

        ReadOnlySpan<Change> flips = fronts[front];
        int best = Fronts.LastWithin(flips, room - tail.Weight);
        return best < 0 ? double.NegativeInfinity : tail.Gain + flips[best].Profit;
    }

    /// <summary>The packing that the Lagrangian prefers among the last items, and the changes to it.</summary>
    private readonly record struct Tail(long Weight, double Gain, Front? Flips);
}
