namespace Gallery.Tests;

/// <summary>Every plan of a problem, as the set of uncertain costs that it pays, and its regret by the definition.</summary>
internal sealed class Enumeration<TKey>(
    IEnumerable<IEnumerable<TKey>> plans, IReadOnlyDictionary<TKey, Interval> costs, Func<HashSet<TKey>, double> certainCost = null)
{
    private readonly List<HashSet<TKey>> plans = [.. plans.Select(plan => plan.ToHashSet())];

    public double Optimum => plans.Min(RegretOf);

    /// <summary>Fails unless the keys are one of the plans.</summary>
    public double RegretOf(IEnumerable<TKey> keys)
    {
        HashSet<TKey> plan = Assert.Single(plans, known => known.SetEquals(keys));
        return plans.Max(rival => GreatestDifference(plan, rival));
    }

    /// <summary>The most by which a plan can cost more than a rival. Costs that both pay cancel.</summary>
    public double GreatestDifference(IEnumerable<TKey> plan, IEnumerable<TKey> rival) =>
        plan.Except(rival).Sum(key => costs[key].Upper) - rival.Except(plan).Sum(key => costs[key].Lower)
        + (certainCost is null ? 0 : certainCost([.. plan]) - certainCost([.. rival]));
}
