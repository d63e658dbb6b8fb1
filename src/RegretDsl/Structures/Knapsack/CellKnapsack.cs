using RegretDsl.Regret;

namespace RegretDsl.Structures.Knapsack;

/// <summary>
/// The player's problem at the price of one cell. There a plan regrets <c>Constant − Σ Gains · y − loss</c>, where the loss is
/// what the adversary's best packing falls short of its LP relaxation. Apart from the loss, that is an ordinary knapsack.
/// </summary>
internal sealed class CellKnapsack
{
    private readonly KnapsackItems items;
    private readonly int[] forced;

    /// <param name="ladder">The items.</param>
    /// <param name="cell">The rank of the critical rung.</param>
    /// <param name="fixesCritical">False leaves the critical item free, so that the relaxation holds for every plan at this price.</param>
    public CellKnapsack(PriceLadder ladder, int cell, bool fixesCritical = true)
    {
        items = ladder.Items;
        Item[] all = items.All;
        (int critical, bool isCriticalPacked, double price) = ladder.Rungs[cell];
        forced = fixesCritical && isCriticalPacked ? [critical] : [];
        Constant = items.SettledRegret + (price * items.Capacity) - forced.Sum(item => all[item].Low);
        Room = items.Capacity - forced.Sum(item => all[item].Weight);
        MostLoss = price * (all[critical].Weight - 1);
        Free = [.. Enumerable.Range(0, all.Length - 1).Where(item => item != critical || !fixesCritical)];
        Gains = new double[all.Length];
        var rates = new double[Free.Length];
        for (int k = 0; k < Free.Length; k++)
        {
            int item = Free[k];
            double Surplus(bool isPacked) => ladder.IsTaken(item, isPacked, cell) ? all[item].ProfitIf(isPacked) - (price * all[item].Weight) : 0;
            Constant += Surplus(isPacked: false);
            Gains[item] = all[item].Low + Surplus(isPacked: false) - Surplus(isPacked: true);
            rates[k] = all[item].Fixed is { } isPacked ? (isPacked ? double.NegativeInfinity : double.PositiveInfinity) : -Gains[item] / all[item].Weight;
        }

        Array.Sort(rates, Free);
        long left = Room;
        int breaking = Array.FindIndex(Free, item => (left -= all[item].Weight) < 0);
        if ((fixesCritical && all[critical].Fixed == !isCriticalPacked) || (breaking >= 0 && all[Free[breaking]].Fixed == true))
        {
            Relaxed = double.PositiveInfinity;
            return;
        }

        PlayersPrice = breaking < 0 ? 0 : Math.Max(0, -rates[breaking]);
        Relaxed = Constant - (PlayersPrice * Room) - Free.Sum(item => (all[item].Fixed ?? ReducedGain(item) > 0) ? ReducedGain(item) : 0);
    }

    public double Constant { get; }

    /// <summary>By item.</summary>
    public double[] Gains { get; }

    /// <summary>The items to decide on, by falling gain per weight; but those fixed as packed come first, and those fixed as left out last.</summary>
    public int[] Free { get; }

    /// <summary>The capacity that is left for them.</summary>
    public long Room { get; }

    /// <summary>The dual of the player's budget.</summary>
    public double PlayersPrice { get; }

    /// <summary>The least regret of a fractional plan, if nothing is lost; infinity if the fixed items leave the cell no plan.</summary>
    public double Relaxed { get; }

    /// <summary>The loss is at most the price of the room that the greedy adversary leaves, which is too little for the critical item.</summary>
    public double MostLoss { get; }

    public double ReducedGain(int item) => Gains[item] - (PlayersPrice * items.All[item].Weight);

    public Plan PlanOf(IEnumerable<int> packed) => items.PlanOf(packed.Concat(forced));

    public Plan GreedyPlan()
    {
        var packed = new List<int>();
        long left = Room;
        foreach (int item in Free)
        {
            if ((items.All[item].Fixed ?? Gains[item] > 0) && items.All[item].Weight <= left)
            {
                packed.Add(item);
                left -= items.All[item].Weight;
            }
        }

        return PlanOf(packed);
    }
}
