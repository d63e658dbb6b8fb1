namespace RegretDsl.Cli.Summarize;

/// <summary>What the methods of a performance profile compete on.</summary>
internal enum ProfileMeasure
{
    /// <summary>The time to prove the optimum.</summary>
    Time,

    /// <summary>The regret of the plan returned.</summary>
    Regret,
}

/// <summary>
/// A performance profile after Dolan and Moré: for each method, how many times worse than the best method it was on each
/// instance, in rising order. An instance on which it failed has no ratio, but counts among the <c>Instances</c>.
/// </summary>
internal sealed record PerformanceProfile(ProfileMeasure Measure, int Instances, IReadOnlyList<(Method Method, double[] Ratios)> Curves)
{
    // A shorter time is noise, and zero would have no ratio.
    private const double ShortestTime = 0.01;

    /// <summary>Only instances on which every method has run take part.</summary>
    public static PerformanceProfile Of(BatchResults results, ProfileMeasure measure)
    {
        InstanceResults[] instances = [.. results.Instances.Where(instance => instance.HasRegret && instance.Runs.Count == results.Methods.Count)];
        return new(measure, instances.Length, [.. results.Methods.Select(method => (method, instances.Select(instance => Ratio(instance, method)).OfType<double>().Order().ToArray()))]);

        double? Score(Measurement run) => measure == ProfileMeasure.Regret ? run.Regret : run.IsOptimal ? Math.Max(run.Seconds, ShortestTime) : null;

        double? Ratio(InstanceResults instance, Method method) => (Score(instance.Runs[method]), instance.Runs.Values.Min(Score)) switch
        {
            ({ } score, { } best) when !InstanceResults.IsBelow(best, score) => 1,
            ({ } score, { } best and > 0) => score / best,
            _ => null,
        };
    }
}
