using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.Knapsack;

/// <summary>What is known of the adversary once some items of a plan are decided.</summary>
/// <param name="Slack">The capacity, less what the greedy adversary takes of those items.</param>
/// <param name="Flips">Ways to change that packing among those items. Leaving some out only overstates the loss.</param>
/// <param name="Loss">No plan of the cell that begins so makes the adversary lose more.</param>
internal readonly record struct Adversity(long Slack, Front Flips, double Loss);

/// <summary>Bounds from above what the adversary of a cell loses by having to pack whole items.</summary>
internal sealed class RoundingLoss(CellLimits limits)
{
    private readonly Fronts fronts = new(limits.StoredChanges);
    private Change[] flipAt = [];
    private (long Least, long Most)[] takenFrom = [];
    private long mostSlack;
    private double price;

    /// <summary>Counts the changes looked at.</summary>
    public long Work { get; private set; }

    /// <summary>Returns the state in which only the critical item is decided.</summary>
    public Adversity Prepare(PriceLadder ladder, int cell, int[] order)
    {
        Item[] items = ladder.Items.All;
        Rung critical = ladder.Rungs[cell];
        (price, mostSlack) = (critical.Price, items[critical.Item].Weight - 1);
        flipAt = new Change[2 * order.Length];
        takenFrom = new (long, long)[order.Length + 1];
        for (int depth = order.Length - 1; depth >= 0; depth--)
        {
            Item item = items[order[depth]];
            Change Flip(bool isPacked) => ladder.IsTaken(order[depth], isPacked, cell) ? new(-item.Weight, -item.ProfitIf(isPacked)) : new(item.Weight, item.ProfitIf(isPacked));
            (Change ifLeft, Change ifPacked) = (flipAt[2 * depth], flipAt[(2 * depth) + 1]) = (Flip(isPacked: false), Flip(isPacked: true));
            takenFrom[depth] = (takenFrom[depth + 1].Least + Taken(ifPacked), takenFrom[depth + 1].Most + Taken(ifLeft));
        }

        var addCritical = new Change(mostSlack + 1, items[critical.Item].ProfitIf(critical.IsPacked));
        return new(ladder.Items.Capacity, fronts.Extend(fronts.Restart(), addCritical, price, double.PositiveInfinity), price * mostSlack);
    }

    /// <summary>Decides the item at a depth. Returns false if no plan of the cell begins so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Decide(in Adversity before, int depth, bool isPacked, out Adversity after)
    {
        Change flip = flipAt[(2 * depth) + (isPacked ? 1 : 0)];
        long slack = before.Slack - Taken(flip);
        (long Least, long Most) window = FinalSlack(slack, depth + 1);
        after = before with { Slack = slack };
        if (window.Least > window.Most)
        {
            return false;
        }

        Front flips = before.Flips;
        if (flip.CostAt(price) < before.Loss && fronts.HasRoomAfter(flips))
        {
            Work += flips.Count;
            flips = fronts.Extend(flips, flip, price, before.Loss);
            flips = flips.Count > limits.AdversaryFront ? fronts.Halve(flips, price) : flips;
        }
        else if (window == FinalSlack(before.Slack, depth))
        {
            return true;
        }

        after = new(slack, flips, Math.Min(before.Loss, WorstLoss(fronts[flips], window.Least, window.Most)));
        return true;
    }

    private static long Taken(Change flip) => Math.Max(0, -flip.Weight);

    /// <summary>The room that the greedy adversary may have left in the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (long Least, long Most) FinalSlack(long slack, int depth) => (Math.Max(0, slack - takenFrom[depth].Most), Math.Min(mostSlack, slack - takenFrom[depth].Least));

    // The loss rises with the slack until the next change fits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WorstLoss(ReadOnlySpan<Change> flips, long leastSlack, long mostSlack)
    {
        int best = Fronts.LastWithin(flips, leastSlack);
        if (best < 0)
        {
            return double.PositiveInfinity;
        }

        double worst = 0;
        for (; best + 1 < flips.Length && flips[best + 1].Weight <= mostSlack; best++)
        {
            double loss = (price * (flips[best + 1].Weight - 1)) - flips[best].Profit;
            worst = loss > worst ? loss : worst;
        }

        return Math.Max(worst, (price * mostSlack) - flips[best].Profit);
    }
}
