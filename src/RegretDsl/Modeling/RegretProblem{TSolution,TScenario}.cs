namespace RegretDsl.Modeling;

/// <summary>A model bound to checked data, with plans and scenarios in the model's own types.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
/// <typeparam name="TScenario">The model's <c>Scenario</c> class.</typeparam>
public abstract class RegretProblem<TSolution, TScenario> : RegretProblem
    where TSolution : class
{
    private protected RegretProblem()
    {
    }

    /// <summary>Searches for the plan with the least worst-case regret, beginning from <paramref name="start"/> if there is one.</summary>
    public SolveResult<TSolution, TScenario> Solve(SolveOptions? options = null, TSolution? start = null, CancellationToken cancellationToken = default) =>
        Typed(RegretSolver.Solve(this, options, start is null ? null : ValuesOf(start), cancellationToken));

    /// <summary>Does the work of <see cref="Solve"/> on another thread.</summary>
    public async Task<SolveResult<TSolution, TScenario>> SolveAsync(
        SolveOptions? options = null, TSolution? start = null, CancellationToken cancellationToken = default) =>
        Typed(await RegretSolver.SolveAsync(this, options, start is null ? null : ValuesOf(start), cancellationToken).ConfigureAwait(false));

    /// <summary>The worst-case regret of a plan, or the constraints that it breaks.</summary>
    public Evaluation<TSolution, TScenario> Evaluate(TSolution solution, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Typed(RegretSolver.Evaluate(this, ValuesOf(solution), options, cancellationToken));

    /// <summary>Solves, and then finds the next best plans, the price of overruling each decision, and the estimates worth sharpening.</summary>
    /// <inheritdoc cref="RegretSolver.Analyze"/>
    public AnalysisResult<TSolution, TScenario> Analyze(
        SolveOptions? options = null, AnalysisOptions? analysis = null, TSolution? own = null, CancellationToken cancellationToken = default)
    {
        AnalysisResult result = RegretSolver.Analyze(this, options, analysis, own is null ? null : ValuesOf(own), cancellationToken);
        return new(result, Typed(result.Result), SolutionOf);
    }

    /// <summary>The plan that column values stand for. They may come from any of the formulations, since each begins with the classical columns.</summary>
    public TSolution SolutionOf(IReadOnlyList<double> values)
    {
        Classical.CheckLength(values);
        return ReadSolution(new PlanReader(Classical, values));
    }

    /// <summary>A plan as one value per classical column.</summary>
    /// <exception cref="ArgumentException">The plan has a key that the data lacks.</exception>
    public IReadOnlyList<double> ValuesOf(TSolution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        double[] values = new double[Classical.ColumnCount];
        WriteSolution(new PlanWriter(values), solution);
        return values;
    }

    /// <inheritdoc/>
    public abstract override BendersMaster<TSolution> BuildBendersMaster();

    /// <summary>The MILP whose optimum is the regret of a plan in one scenario. It begins with the classical columns, which are the rival's.</summary>
    /// <param name="plan">A plan that satisfies the constraints.</param>
    /// <param name="scenario">Numbered as <see cref="Evaluation.WorstScenario"/> is.</param>
    /// <exception cref="RegretDataException">An interval multiplies a variable without a range, or an assumed one a continuous variable.</exception>
    public Formulation BuildAdversary(TSolution plan, int scenario = 0) => AdversaryOf(ValuesOf(plan), scenario);

    /// <summary>Turns column values into a typed plan.</summary>
    protected abstract TSolution ReadSolution(PlanReader plan);

    /// <summary>Turns a typed plan into column values.</summary>
    protected abstract void WriteSolution(PlanWriter plan, TSolution solution);

    /// <summary>The typed worst case of a plan.</summary>
    protected abstract TScenario ReadWorstCase(PlanReader plan);

    private SolveResult<TSolution, TScenario> Typed(SolveResult result) => new(result, result.Best is null ? null : Typed(result.Best));

    private Evaluation<TSolution, TScenario> Typed(Evaluation evaluation)
    {
        var plan = new PlanReader(Classical, evaluation.SolutionValues, evaluation);
        bool hasRival = evaluation.IsFeasible && evaluation.RivalValues.Count == Classical.ColumnCount;
        return new(evaluation, ReadSolution(plan), hasRival ? SolutionOf(evaluation.RivalValues) : null, ReadWorstCase(plan));
    }
}
