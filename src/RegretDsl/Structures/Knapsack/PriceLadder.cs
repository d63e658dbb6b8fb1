namespace RegretDsl.Structures.Knapsack;

/// <summary>An item at the profit that it has if the plan packs it, or if it does not.</summary>
/// <param name="Item">Its number.</param>
/// <param name="IsPacked">What the plan does with it.</param>
/// <param name="Price">Profit per weight.</param>
internal readonly record struct Rung(int Item, bool IsPacked, double Price);

/// <summary>
/// The order in which a greedy adversary takes items: by falling price, over the rungs that agree with the plan. The first rung that
/// does not fit is critical, and the plans with the same critical rung form a cell. So each plan lies in exactly one cell.
/// </summary>
internal sealed class PriceLadder
{
    private readonly int[] ranks;

    public PriceLadder(KnapsackItems items)
    {
        Items = items;
        Item[] all = items.All;
        IEnumerable<Rung> Paying(bool isPacked) => Enumerable.Range(0, all.Length)
            .Where(item => all[item].ProfitIf(isPacked) > 0)
            .Select(item => new Rung(item, isPacked, all[item].ProfitIf(isPacked) / all[item].Weight));

        // The sort is stable, so an item's high profit always comes before its low one.
        Rungs = [.. Paying(isPacked: false).Concat(Paying(isPacked: true)).OrderByDescending(rung => rung.Price), new(all.Length - 1, false, 0)];
        ranks = new int[2 * all.Length];
        Array.Fill(ranks, int.MaxValue);
        long heaviest = 0, lightest = 0;
        for (int rank = 0; rank < Rungs.Length; rank++)
        {
            (int item, bool isPacked, _) = Rungs[rank];
            ranks[(2 * item) + (isPacked ? 1 : 0)] = rank;
            LastCell = lightest <= items.Capacity ? rank : LastCell;
            (isPacked ? ref lightest : ref heaviest) += all[item].Weight;
            FirstCell = heaviest <= items.Capacity ? rank + 1 : FirstCell;
        }
    }

    public KnapsackItems Items { get; }

    public Rung[] Rungs { get; }

    /// <summary>Before this rank everything fits, whatever the plan.</summary>
    public int FirstCell { get; }

    /// <summary>After this rank the knapsack has overflowed, whatever the plan.</summary>
    public int LastCell { get; }

    /// <summary>Whether the greedy adversary of a cell takes the item.</summary>
    public bool IsTaken(int item, bool isPacked, int cell) => ranks[(2 * item) + (isPacked ? 1 : 0)] < cell;
}
