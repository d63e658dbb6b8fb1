namespace RegretDsl;

/// <summary>The proven bounds on the least worst-case regret at one moment of a solve.</summary>
/// <param name="Elapsed">The time since the solve began.</param>
/// <param name="Regret">The best plan so far regrets at most this; infinity while there is none.</param>
/// <param name="LowerBound">No plan has a smaller regret.</param>
public readonly record struct SolveProgress(TimeSpan Elapsed, double Regret, double LowerBound)
{
    /// <summary>(regret − lower bound) / regret, from 0 to 1.</summary>
    public double Gap => GapBetween(Regret, LowerBound);

    internal static double GapBetween(double regret, double lowerBound) =>
        regret <= lowerBound ? 0 : double.IsInfinity(regret) ? 1 : (regret - lowerBound) / regret;
}
