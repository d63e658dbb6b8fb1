namespace RegretDsl.Regret;

/// <summary>What is known about one plan's regret, in units.</summary>
/// <param name="Plan">A feasible plan.</param>
/// <param name="Rival">The best known rival in the plan's worst case.</param>
/// <param name="AtLeast">The regret against that rival.</param>
/// <param name="AtMost">Proven.</param>
internal sealed record Assessment(Plan Plan, Plan Rival, double AtLeast, double AtMost)
{
    /// <summary>Null in the textbook case, where it follows from the plan.</summary>
    public WorstCase? WorstCase { get; init; }

    public bool IsExact => AtMost <= AtLeast;

    /// <summary>What the two say together, if the other is of the same plan.</summary>
    public Assessment JoinedWith(Assessment? other)
    {
        if (other is null || !other.Plan.Equals(Plan) || IsExact)
        {
            return this;
        }

        Assessment sharper = other.AtLeast > AtLeast ? other : this;
        return sharper with { AtMost = Math.Max(sharper.AtLeast, Math.Min(AtMost, other.AtMost)) };
    }

    public bool IsBetterThan(Assessment? other) =>
        other is null ? double.IsFinite(AtMost) : AtMost < other.AtMost || (AtMost == other.AtMost && AtLeast > other.AtLeast);
}
