namespace RegretDsl;

/// <summary>A plan, and the answers to the questions it will meet. Without a plan, the lists are empty.</summary>
public record AnalysisResult
{
    internal AnalysisResult(SolveResult result) => Result = result;

    /// <summary>The plan with the least worst-case regret, as a solve gives it.</summary>
    public SolveResult Result { get; }

    /// <summary>That plan, the midpoint plan, the plan with the best worst case and the caller's own, as far as they were found.</summary>
    public IReadOnlyList<ComparedPlan> Comparison { get; init; } = [];

    /// <summary>The next best plans that differ in a yes-or-no decision, best first.</summary>
    public IReadOnlyList<AlternativePlan> Alternatives { get; init; } = [];

    /// <summary>One for each yes-or-no decision that is not fixed, the closest calls first.</summary>
    public IReadOnlyList<Overruling> Overrulings { get; init; } = [];

    /// <summary>The most promising intervals, the greatest fall in regret first.</summary>
    public IReadOnlyList<Sharpening> Sharpenings { get; init; } = [];

    /// <summary>By rising scale; empty in a model without intervals.</summary>
    public IReadOnlyList<ScaledOutcome> Scales { get; init; } = [];

    /// <summary>Whether every question has its answer, and no figure is a range.</summary>
    public bool IsProven { get; init; }

    /// <summary>Why the analysis ended.</summary>
    public StopReason Stop { get; init; }

    /// <summary>How long it took, with the solve.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>What the caller should know, beyond the warnings of <see cref="Result"/>.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>An analysis in the types of one model.</summary>
public sealed record AnalysisResult<TSolution, TScenario> : AnalysisResult
{
    private readonly Func<IReadOnlyList<double>, TSolution> read;

    internal AnalysisResult(AnalysisResult analysis, SolveResult<TSolution, TScenario> result, Func<IReadOnlyList<double>, TSolution> read)
        : base(analysis) => (Result, this.read) = (result, read);

    /// <inheritdoc cref="AnalysisResult.Result"/>
    public new SolveResult<TSolution, TScenario> Result { get; }

    /// <summary>Any plan of the analysis in the model's own type.</summary>
    public TSolution SolutionOf(AnalyzedPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return read(plan.SolutionValues);
    }

    /// <inheritdoc/>
    protected override bool PrintMembers(System.Text.StringBuilder builder) => base.PrintMembers(builder);
}
