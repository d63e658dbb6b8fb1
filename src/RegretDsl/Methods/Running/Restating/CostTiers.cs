using System.Globalization;
using RegretDsl.Regret;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>Costs of at least <paramref name="Smallest"/> in size, which stand far above the rest.</summary>
/// <param name="Smallest">The size of the smallest.</param>
/// <param name="Below">The size of the largest cost outside the tier; 0 if there is none.</param>
/// <param name="IsForbidding">Whether they look like a way of saying "never" or "always", and not like prices.</param>
internal readonly record struct CostTier(double Smallest, double Below, bool IsForbidding)
{
    public bool Holds(Interval cost) => cost.Upper >= Smallest || cost.Lower <= -Smallest;

    /// <summary>The ends of a cost that lie in the tier, as a multiple of its smallest.</summary>
    public double WeightOf(Interval cost) => (cost.Upper >= Smallest ? cost.Upper / Smallest : 0) + (cost.Lower <= -Smallest ? cost.Lower / Smallest : 0);
}

/// <summary>Finds, from the numbers alone, where costs may be of another order than the rest. Nothing is removed on this evidence.</summary>
internal static class CostTiers
{
    private const int FewValues = 8;
    private const double Habitual = 9e8;

    /// <summary>The highest first; each includes those before it.</summary>
    public static List<CostTier> Of(Interval[] costs, Precision precision)
    {
        double[] sizes = precision.Sizes;
        var tiers = new List<CostTier>();
        if (sizes.Length == 0 || (precision.IsWhole && sizes[^1] < Habitual))
        {
            return tiers;
        }

        for (int k = sizes.Length - 1, values = 1; k > 0; k--)
        {
            double gap = sizes[k] / sizes[k - 1];
            bool isLikely = sizes[k] >= Habitual || (values <= FewValues && precision.IsTooCoarseFor(0));
            if (gap >= (values <= FewValues ? (isLikely ? 50 : 1e4) : (isLikely ? 500 : 1e5)))
            {
                tiers.Add(new(sizes[k], sizes[k - 1], values <= FewValues && gap >= 1e3 && sizes[k] >= 1e6));
            }

            values += gap > 1.001 ? 1 : 0;
        }

        // A high level that all costs share leaves no gap, only differences that are too fine to see.
        if (precision.IsTooCoarseFor(0) && new CostTier(sizes[0], 0, false) is var all && UnitOf(all, costs) is not null)
        {
            tiers.Add(all);
        }

        return tiers;
    }

    /// <summary>A unit of which each cost in the tier, at both its ends, is very nearly the same whole multiple.</summary>
    public static double? UnitOf(CostTier tier, Interval[] costs)
    {
        double power = double.Parse(FormattableString.Invariant($"1e{Math.Floor(Math.Log10(tier.Smallest * 1.001))}"), CultureInfo.InvariantCulture);
        bool Fits(double unit, Interval cost) => Math.Round(cost.Upper / unit) is var times && Math.Abs(times) <= 1e4
            && Math.Abs(Rest(cost.Upper, times, unit)) <= 1e-3 * unit && Math.Abs(Rest(cost.Lower, times, unit)) <= 1e-3 * unit;
        return new double?[] { power, tier.Smallest, power / 10, power / 100 }.FirstOrDefault(unit => costs.All(cost => !tier.Holds(cost) || Fits(unit!.Value, cost)));
    }

    /// <summary>What is left of a cost without so many units. Between 3e30 and three times 1e30 there is only rounding error.</summary>
    public static double Rest(double cost, double times, double unit) =>
        Math.Abs(cost) > 1e16 && Math.Abs(cost - (times * unit)) <= 1e-15 * Math.Abs(cost) ? 0 : BigM.Remainder(cost, times * unit);
}
