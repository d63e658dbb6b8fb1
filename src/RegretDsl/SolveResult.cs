namespace RegretDsl;

/// <summary>What a solve has established.</summary>
public enum SolveStatus
{
    /// <summary>The solve was stopped before it had a plan with a bounded regret.</summary>
    NoSolution,

    /// <summary>It is proven that no plan has a smaller worst-case regret.</summary>
    Optimal,

    /// <summary>There is a plan; a better one may exist.</summary>
    Feasible,

    /// <summary>No plan satisfies the constraints.</summary>
    Infeasible,

    /// <summary>The objective can improve without end, so regret has no meaning.</summary>
    Unbounded,
}

/// <summary>Why a solve ended.</summary>
public enum StopReason
{
    /// <summary>The method ran to its end.</summary>
    Finished,

    /// <summary><see cref="SolveOptions.TimeLimit"/> was reached.</summary>
    TimeLimit,

    /// <summary><see cref="SolveOptions.Gap"/> was reached.</summary>
    Gap,

    /// <summary>The cancellation token was signalled.</summary>
    Cancelled,
}

/// <summary>The outcome of a solve, with plans as one value per column of the classical formulation.</summary>
public record SolveResult
{
    /// <summary>The method that ran.</summary>
    public required Method Method { get; init; }

    /// <summary>What was minimised. Under <see cref="Criterion.Relative"/>, regrets and bounds are fractions.</summary>
    public Criterion Criterion { get; init; }

    /// <summary>The values that were fixed, in the model's own spelling. The status, the bound and the midpoint plan speak only of plans that keep them.</summary>
    public IReadOnlyDictionary<string, double> Fixed { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, double>.Empty;

    /// <summary>What has been established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>Why the solve ended.</summary>
    public required StopReason Stop { get; init; }

    /// <summary>The best plan with its regret and rival, or null when there is none.</summary>
    public Evaluation? Best { get; init; }

    /// <summary>The optimal plan at midpoint costs with its regret and rival, if the method got that far.</summary>
    public Evaluation? Midpoint { get; init; }

    /// <summary>Whether there is a plan: the status is optimal or feasible.</summary>
    public bool HasSolution => Best is not null;

    /// <summary>The plan's worst-case regret, or a proven upper bound on it unless <see cref="RegretExact"/>; infinity without a plan.</summary>
    public double Regret => Best?.Regret ?? double.PositiveInfinity;

    /// <summary>False when the solve was stopped before the plan's best rival was known, or the precision is too limited to know it.</summary>
    public bool RegretExact => Best?.RegretExact ?? false;

    /// <summary>Proven: no plan has a smaller worst-case regret.</summary>
    public double LowerBound { get; init; }

    /// <summary>(regret − lower bound) / regret, from 0 to 1.</summary>
    public double Gap => SolveProgress.GapBetween(Regret, LowerBound);

    /// <summary>The value of the LPH MILP, for <see cref="Method.Lph"/>. It is an upper bound on the regret, never a lower one.</summary>
    public double? LphObjective { get; init; }

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>Both bounds over time.</summary>
    public IReadOnlyList<SolveProgress> History { get; init; } = [];

    /// <summary>For an infeasible model, constraints that cannot hold together, such as <c>cover[7]</c>.</summary>
    public IReadOnlyList<string> Conflict { get; init; } = [];

    /// <summary>What the caller should know, such as a limit of precision.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>The outcome of a solve, in the types of one model.</summary>
public sealed record SolveResult<TSolution, TScenario> : SolveResult
{
    private readonly Evaluation<TSolution, TScenario>? best;

    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal SolveResult(SolveResult result, Evaluation<TSolution, TScenario>? best)
        : base(result) => this.best = best;

    /// <summary>The best plan found.</summary>
    /// <exception cref="InvalidOperationException">There is no plan; see <see cref="SolveResult.HasSolution"/>.</exception>
    public TSolution Solution => Typed.Solution;

    /// <summary>The plan one would wish to have chosen in the worst case.</summary>
    /// <exception cref="InvalidOperationException">There is no plan.</exception>
    public TSolution Rival => Typed.Rival;

    /// <summary>The scenario in which the plan regrets most.</summary>
    /// <exception cref="InvalidOperationException">There is no plan.</exception>
    public TScenario WorstCase => Typed.WorstCase;

    private Evaluation<TSolution, TScenario> Typed =>
        best ?? throw new InvalidOperationException($"There is no solution: the status is {Status}.");

    /// <inheritdoc/>
    protected override bool PrintMembers(System.Text.StringBuilder builder) => base.PrintMembers(builder);
}
