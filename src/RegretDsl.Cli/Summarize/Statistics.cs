namespace RegretDsl.Cli.Summarize;

/// <summary>Figures of a sample in which a missing value is left out.</summary>
internal static class Statistics
{
    /// <summary>The sample standard deviation, as in the paper; null for fewer than two values.</summary>
    public static double? Deviation(this IEnumerable<double?> sample)
    {
        double[] values = [.. sample.OfType<double>()];
        if (values.Length < 2)
        {
            return null;
        }

        double mean = values.Average();
        return Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1));
    }
}
