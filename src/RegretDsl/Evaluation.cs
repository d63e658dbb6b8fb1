namespace RegretDsl;

/// <summary>A constraint, bound or integrality condition that a plan breaks.</summary>
/// <param name="Name">The constraint or variable with its index values, such as <c>cover[7]</c>.</param>
/// <param name="Message">What it requires and what the plan gives.</param>
public sealed record Violation(string Name, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Message}";
}

/// <summary>The worst-case regret of one plan, with plans as one value per column of the classical formulation.</summary>
public record Evaluation
{
    /// <summary>The plan.</summary>
    public required IReadOnlyList<double> SolutionValues { get; init; }

    /// <summary>The best rival found in the plan's worst case; empty if the plan breaks a constraint.</summary>
    public IReadOnlyList<double> RivalValues { get; init; } = [];

    /// <summary>
    /// The worst-case regret, or a proven upper bound on it unless <see cref="RegretExact"/>.
    /// Infinity if the plan breaks a constraint, the model is unbounded, or no bound was reached in time.
    /// </summary>
    public double Regret { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the rival is proven to be the best one.</summary>
    public bool RegretExact { get; init; }

    /// <summary>The plan's objective value in its worst case.</summary>
    public double SolutionObjective { get; init; }

    /// <summary>The rival's objective value in the plan's worst case.</summary>
    public double RivalObjective { get; init; }

    /// <summary>The position of the worst case's scenario among all combinations, the last declaration varying fastest; 0 without scenarios.</summary>
    public int WorstScenario { get; init; }

    /// <summary>The worst case's value for every entry of every interval parameter, in the order of the model and the data; empty without a rival.</summary>
    public IReadOnlyList<double> IntervalValues { get; init; } = [];

    /// <summary>How the plan fares in each scenario; null in a model without any.</summary>
    public ScenarioTable? Scenarios { get; init; }

    /// <summary>What the plan breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    /// <summary>Whether the plan satisfies every constraint.</summary>
    public bool IsFeasible => Violations.Count == 0;

    /// <summary>What the caller should know, such as a limit of precision.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Why the evaluation ended.</summary>
    public StopReason Stop { get; init; }
}

/// <summary>The worst-case regret of one plan, in the types of one model.</summary>
public sealed record Evaluation<TSolution, TScenario> : Evaluation
{
    private readonly TSolution? rival;

    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal Evaluation(Evaluation evaluation, TSolution solution, TSolution? rival, TScenario worstCase)
        : base(evaluation)
    {
        Solution = solution;
        WorstCase = worstCase;
        this.rival = rival;
    }

    /// <summary>The plan.</summary>
    public TSolution Solution { get; }

    /// <summary>The scenario in which the plan regrets most.</summary>
    public TScenario WorstCase { get; }

    /// <summary>The plan one would wish to have chosen in the worst case.</summary>
    /// <exception cref="InvalidOperationException">The plan breaks a constraint.</exception>
    public TSolution Rival =>
        rival ?? throw new InvalidOperationException(IsFeasible ? "There is no rival: the plan could not be completed in time." : $"There is no rival: the plan breaks {Violations[0]}.");

    /// <inheritdoc/>
    protected override bool PrintMembers(System.Text.StringBuilder builder) => base.PrintMembers(builder);
}
