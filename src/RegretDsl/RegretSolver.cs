using System.Diagnostics;
using RegretDsl.Methods;
using RegretDsl.Methods.Running;
using RegretDsl.Methods.Running.Restating;
using RegretDsl.Modeling;
using RegretDsl.Regret;

namespace RegretDsl;

/// <summary>Solves any bound model, with plans as one value per column. Generated classes wrap it in their own types.</summary>
/// <remarks>Any number of solves may run at once. A time limit or a cancellation is no error: the best result so far is returned.</remarks>
public static class RegretSolver
{
    /// <summary>Searches for the plan with the least worst-case regret.</summary>
    /// <param name="problem">The model and its data.</param>
    /// <param name="options">The method and its limits.</param>
    /// <param name="start">A plan to start from. One that breaks a constraint draws a warning.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public static SolveResult Solve(
        RegretProblem problem, SolveOptions? options = null, IReadOnlyList<double>? start = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options = Checked(options);
        long started = Stopwatch.GetTimestamp();
        PlanLimits limits = FixedValues.Of(problem.Classical, options);
        GivenPlan? given = start is null ? null : Given(problem, start, nameof(start), options, started, cancellationToken);
        return Search(problem, options, limits, given, started, cancellationToken);
    }

    /// <summary>Runs <see cref="Solve"/> on a thread of its own.</summary>
    /// <inheritdoc cref="Solve"/>
    public static Task<SolveResult> SolveAsync(
        RegretProblem problem, SolveOptions? options = null, IReadOnlyList<double>? start = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options = Checked(options);
        return Task.Factory.StartNew(
            () => Solve(problem, options, start, cancellationToken), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>The worst-case regret of a plan, or the constraints that it breaks.</summary>
    /// <param name="problem">The model and its data.</param>
    /// <param name="plan">One value per column.</param>
    /// <param name="options">The time limit and the back end. A back end other than the default is used alone, as an independent check.</param>
    /// <param name="cancellationToken">Stops the adversary.</param>
    public static Evaluation Evaluate(
        RegretProblem problem, IReadOnlyList<double> plan, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        options = Checked(options) with { Progress = null, Gap = 0, Method = Method.Auto, Fixed = new Dictionary<string, double>() };
        if (options.Solver != SolverBackend.Auto)
        {
            options = options with { PartsOff = Parts.WarmAdversary | Parts.CombinatorialAdversary };
        }

        long started = Stopwatch.GetTimestamp();
        GivenPlan given = Given(problem, plan, nameof(plan), options, started, cancellationToken);
        if (given.Violations.Count > 0 || !given.IsSettled)
        {
            StopReason stop = given.IsSettled ? StopReason.Finished : cancellationToken.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
            return new Evaluation { SolutionValues = given.Values, Violations = given.Violations, Stop = stop, Warnings = given.Warnings };
        }

        IEngine engine = EngineFor(problem, options, PlanLimits.None, given.Values, cancellationToken);
        using var run = new SolveRun(engine.Precision, options, started, cancellationToken);
        Evaluation evaluation = IsAwkward(problem, engine) ? AwkwardEvaluation.Of(given.Values, problem.Classical, engine, run, options) : Assess(Plan.From(given.Values), engine, run);
        return evaluation with { Warnings = [.. given.Warnings, .. evaluation.Warnings] };
    }

    /// <summary>Solves the problem, and then answers the questions that the plan will meet: what else could we do, and what should we find out first?</summary>
    /// <param name="problem">The model and its data.</param>
    /// <param name="options">Their time limit is for the whole analysis, and their fixed values bind every plan in it.</param>
    /// <param name="analysis">How much to ask.</param>
    /// <param name="own">A plan of the caller's, to be compared with the others.</param>
    /// <param name="cancellationToken">Stops the analysis; what is not yet proven is given as a range.</param>
    public static AnalysisResult Analyze(
        RegretProblem problem, SolveOptions? options = null, AnalysisOptions? analysis = null, IReadOnlyList<double>? own = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new Analysis.Analyst(problem, Checked(options), (analysis ?? new()).Checked(), cancellationToken).Run(own);
    }

    private static SolveResult Search(RegretProblem problem, SolveOptions options, PlanLimits limits, GivenPlan? start, long started, CancellationToken cancellationToken)
    {
        IEngine engine = EngineFor(problem, options, limits, null, cancellationToken);

        // Restating argues from a plan, which fixed values may rule out.
        if (!limits.Any && IsAwkward(problem, engine))
        {
            engine = RestatedEngine.Around(engine, problem.Classical, options, () => Preliminary(options, started, cancellationToken));
        }

        using var run = new SolveRun(engine.Precision, options, started, cancellationToken);
        run.Ledger.Limits = limits;
        Plan? startPlan = start?.AsStart(run.Ledger);
        bool endedInTime = run.Execute(() => engine.Solve(run, startPlan));
        return Results.Of(run, engine, problem.Classical, options, endedInTime);
    }

    /// <summary>Checks a plan and completes it. Where what it leaves open has an uncertain cost, that is a search of its own.</summary>
    private static GivenPlan Given(RegretProblem problem, IReadOnlyList<double> plan, string argument, SolveOptions options, long started, CancellationToken cancellationToken)
    {
        GivenPlan given = GivenPlan.Of(problem.Classical, plan, argument, options, () => Preliminary(options, started, cancellationToken));
        if (given.StillOpen is not [_, ..] open)
        {
            return given;
        }

        var limits = new PlanLimits(Enumerable.Range(0, given.Values.Length).Except(open).ToDictionary(column => column, column => given.Values[column]));
        SolveOptions completing = options with { Method = Method.Auto, Gap = 0, Progress = null, TimeLimit = options.TimeLimit > TimeSpan.Zero ? options.TimeLimit / 2 : options.TimeLimit };
        SolveResult best = Search(problem, completing, limits, given, started, cancellationToken);
        return given with
        {
            Values = best.Best is { } completed ? [.. completed.SolutionValues] : given.Values,
            Warnings = best.Status == SolveStatus.Optimal ? given.Warnings : ["The plan leaves variables open. They were given the best values found, which are not proven best."],
        };
    }

    private static SolveRun Preliminary(SolveOptions options, long started, CancellationToken cancellationToken) =>
        new(Precision.OfNoCosts, options with { Progress = null }, started, cancellationToken);

    private static IEngine EngineFor(RegretProblem problem, SolveOptions options, PlanLimits limits, double[]? given, CancellationToken cancellationToken) =>
        problem.Classical.IsTextbook && options.Criterion == Criterion.Regret
            ? new TextbookEngine(problem, options)
            : new UncertainEngine(problem, options, mayRestate: !limits.Any, given, cancellationToken);

    private static bool IsAwkward(RegretProblem problem, IEngine engine) => engine is TextbookEngine && Restatement.MayHelp(problem.Classical, engine.Precision);

    private static Evaluation Assess(Plan plan, IEngine engine, SolveRun run)
    {
        var assessment = new Assessment(plan, plan, 0, double.PositiveInfinity);
        bool endedInTime = run.Execute(() => assessment = engine.Assess(run, plan));
        return Results.Of(assessment, engine, run.StopAfter(endedInTime));
    }

    private static SolveOptions Checked(SolveOptions? options)
    {
        options ??= new SolveOptions();
        string? fault =
            options.TimeLimit < TimeSpan.Zero && options.TimeLimit != Timeout.InfiniteTimeSpan ? "TimeLimit must not be negative."
            : options.Gap is not (>= 0 and <= 1) ? "Gap must be a fraction from 0 to 1."
            : options.Threads < 1 ? "Threads must be at least 1."
            : !Enum.IsDefined(options.Method) ? "Method is not one of the known methods."
            : !Enum.IsDefined(options.Criterion) ? "Criterion is not one of the known criteria."
            : !Enum.IsDefined(options.Solver) ? "Solver is not one of the known back ends."
            : null;
        return fault is null ? options : throw new ArgumentOutOfRangeException(nameof(options), fault);
    }
}
