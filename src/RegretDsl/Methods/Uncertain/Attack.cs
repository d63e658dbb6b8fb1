using RegretDsl.Regret;

namespace RegretDsl.Methods.Uncertain;

/// <summary>A rival, the rises that go with it, and what they gain against one plan.</summary>
internal sealed record Attack(Rival Rival, double[] Rises, double Gain)
{
    public Attack OrBetter(Attack? other) => other is not null && other.Gain > Gain ? other : this;
}

/// <summary>What is known of the most that can be gained against one plan.</summary>
/// <param name="Best">The best attack found.</param>
/// <param name="AtMost">Proven.</param>
internal sealed record Verdict(Attack Best, double AtMost)
{
    public double AtLeast => Best.Gain;

    public Verdict With(Attack? attack) => this with { Best = Best.OrBetter(attack) };

    public Verdict WithBound(double bound) => bound < AtMost ? this with { AtMost = bound } : this;
}

/// <summary>How far to go in a search for an attack.</summary>
/// <param name="Effort">What is asked of the solvers.</param>
/// <param name="Step">A gain counts as larger only by this much.</param>
/// <param name="Floor">Gains up to this are of no interest, and need only be bounded by it.</param>
/// <param name="Enough">A gain of this much ends the search.</param>
internal readonly record struct Aim(Effort Effort, double Step, double Floor = double.NegativeInfinity, double Enough = double.PositiveInfinity)
{
    /// <summary>Only a gain above this would change the verdict.</summary>
    public double ToBeat(Verdict verdict) => Math.Max(Floor, verdict.AtLeast) + Step;

    // The margin forgives the rounding error between a solver's sum and ours.
    public bool IsMetBy(Verdict verdict) => verdict.AtLeast >= Enough || verdict.AtMost <= ToBeat(verdict) + (Step / 1000);
}
