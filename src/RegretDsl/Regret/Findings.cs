namespace RegretDsl.Regret;

/// <summary>The contents of a <see cref="Ledger"/> at one moment.</summary>
internal sealed record Findings
{
    public Assessment? Best { get; init; }

    public Assessment? Midpoint { get; init; }

    public double LowerBound { get; init; }

    public double? LphObjective { get; init; }

    /// <summary>Infeasible or unbounded, once proven.</summary>
    public SolveStatus? Verdict { get; init; }

    public IReadOnlyList<string> Conflict { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether a step used up its share of the time. A solver that gives up does not count.</summary>
    public bool WasCutShort { get; init; }

    public double Regret => Best?.AtMost ?? double.PositiveInfinity;

    public bool IsClosed => LowerBound >= Regret;

    /// <summary>The lower bound, less the solvers' tolerance where that is not negligible beside it.</summary>
    public double SafeLowerBound(Precision precision) =>
        precision.IsTooCoarseFor(LowerBound) ? Math.Max(0, LowerBound - precision.Slack) : LowerBound;
}
