using RegretDsl.Regret;

namespace RegretDsl.Structures.Knapsack;

/// <summary>An item earns its low profit in the worst case of a plan that packs it, and its high profit otherwise.</summary>
internal readonly record struct Item(long Weight, double Low, double High)
{
    /// <summary>Whether the plan must pack it or leave it out. The adversary is always free.</summary>
    public bool? Fixed { get; init; }

    public double ProfitIf(bool isPacked) => isPacked ? Low : High;
}

/// <summary>The items that compete for the budget. Those that never fit or never pay stay out, and weightless ones are decided singly.</summary>
internal sealed class KnapsackItems
{
    private readonly KnapsackStructure knapsack;
    private readonly Instance instance;
    private readonly List<int> places = [];
    private readonly List<int> alwaysPacked = [];

    public KnapsackItems(KnapsackStructure knapsack, Instance instance, PlanLimits? limits = null)
    {
        (this.knapsack, this.instance) = (knapsack, instance);
        limits ??= PlanLimits.None;
        double[] atLower = knapsack.Profits(instance.Lower), atUpper = knapsack.Profits(instance.Upper);
        bool IsWanted(int place) => Math.Max(atLower[place], atUpper[place]) > 0 || limits.Rows.Count > 0 || knapsack.PackingWithin(limits, place) == true;
        int[] useful = [.. Enumerable.Range(0, atLower.Length).Where(place => IsWanted(place) && knapsack.Weights[place] <= knapsack.Capacity)];
        (long[] weights, Capacity) = WholeWeights.Of(Array.ConvertAll(useful, place => knapsack.Weights[place]), knapsack.Capacity);
        var competing = new List<Item>();
        foreach ((int place, long weight) in useful.Zip(weights))
        {
            var item = new Item(weight, Math.Min(atLower[place], atUpper[place]), Math.Max(atLower[place], atUpper[place])) { Fixed = knapsack.PackingWithin(limits, place) };
            if (weight > 0)
            {
                places.Add(place);
                competing.Add(item);
                continue;
            }

            bool isPacked = item.Fixed ?? -item.Low < item.High;
            SettledRegret += Math.Max(0, isPacked ? -item.Low : item.High);
            MissesPlans |= item.Fixed is null && limits.Rows.Count > 0;
            if (isPacked)
            {
                alwaysPacked.Add(place);
            }
        }

        All = [.. competing, new(Capacity + 1, 0, 0)];
    }

    /// <summary>The last one never fits and earns nothing. It is critical when the adversary has room for all that pays.</summary>
    public Item[] All { get; }

    public long Capacity { get; }

    /// <summary>The least regret over the weightless items.</summary>
    public double SettledRegret { get; }

    /// <summary>Whether an item was decided singly that rows on the plan tie to others.</summary>
    public bool MissesPlans { get; }

    public KnapsackItems Within(PlanLimits limits) => new(knapsack, instance, limits);

    public Plan PlanOf(IEnumerable<int> packed) => knapsack.PlanOf(packed.Select(item => places[item]).Concat(alwaysPacked));
}
