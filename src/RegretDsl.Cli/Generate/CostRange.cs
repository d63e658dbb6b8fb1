namespace RegretDsl.Cli.Generate;

/// <summary>An interval cost with integer ends, and the paper's four ways of drawing one.</summary>
internal readonly record struct CostRange(int Lower, int Upper)
{
    /// <summary>Twice this still fits an <see cref="int"/>.</summary>
    public const int LargestBase = 1_000_000_000;

    public static CostRange Karasan(SplitMix64 random, int largestBase, decimal delta)
    {
        CostRange allowed = Around(random.Between(1, largestBase), delta);
        int lower = random.Between(allowed.Lower, allowed.Upper);
        return new(lower, random.Between(lower, allowed.Upper));
    }

    public static CostRange Beasley(SplitMix64 random, int baseCost, decimal delta)
    {
        CostRange allowed = Around(baseCost, delta);
        return new(random.Between(allowed.Lower, baseCost), random.Between(baseCost, allowed.Upper));
    }

    public static CostRange Montemanni(SplitMix64 random, int scale)
    {
        int upper = random.Between(0, scale);
        return new(random.Between(0, upper), upper);
    }

    public static CostRange KasperskiZielinski(SplitMix64 random, int scale)
    {
        int lower = random.Between(0, scale);
        return new(lower, random.Between(lower, lower + scale));
    }

    // Decimal, because in binary (1 + 0.9) * 10 may fall just short of 19.
    private static CostRange Around(int baseCost, decimal delta) =>
        new((int)Math.Ceiling((1 - delta) * baseCost), (int)Math.Floor((1 + delta) * baseCost));
}
