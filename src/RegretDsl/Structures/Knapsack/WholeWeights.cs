namespace RegretDsl.Structures.Knapsack;

/// <summary>Counts weights in a common unit, so that their sums are exact.</summary>
internal static class WholeWeights
{
    private const int TotalExponent = 59;
    private const double FinestDecimal = 1e12;

    /// <summary>
    /// The unit is the largest decimal one that divides every weight. Without any, it is so fine that rounding to it stays far within
    /// the tolerance that the capacity includes.
    /// </summary>
    public static (long[] Weights, long Capacity) Of(double[] weights, double capacity)
    {
        double total = weights.Sum();
        if (total == 0)
        {
            return (new long[weights.Length], 0);
        }

        double finest = Math.ScaleB(1, TotalExponent - Math.ILogB(total)), scale = 1;
        while (scale < finest && !Array.TrueForAll(weights, weight => IsWhole(weight * scale)))
        {
            scale = scale < FinestDecimal ? scale * 10 : finest;
        }

        scale = Math.Min(scale, finest);
        long[] whole = Array.ConvertAll(weights, weight => (long)Math.Round(weight * scale));
        long unit = whole.Aggregate(GreatestCommonDivisor);
        long room = capacity >= total ? whole.Sum() : (long)(capacity * scale);
        return (Array.ConvertAll(whole, weight => weight / unit), room / unit);
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-15 * value;

    private static long GreatestCommonDivisor(long left, long right) => right == 0 ? left : GreatestCommonDivisor(right, left % right);
}
