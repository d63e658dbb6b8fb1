using RegretDsl.Methods;
using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Running;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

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
        using var run = new SolveRun(problem, options, cancellationToken);
        Plan? startPlan = start is null ? null : StartPlan(problem.Classical, start, run.Ledger);
        bool endedInTime = run.Execute(() => RunMethod(ContextOf(run, problem, options), startPlan, run.Limit));
        return Results.Of(run, problem.Classical, options, endedInTime);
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
        options = Checked(options) with { Progress = null, Gap = 0 };
        if (PlanChecker.Check(problem.Classical, plan, nameof(plan), out double[] rounded) is [_, ..] violations)
        {
            return new Evaluation { SolutionValues = [.. plan], Violations = violations };
        }

        if (options.Solver != SolverBackend.Auto)
        {
            options = options with { PartsOff = Parts.WarmAdversary | Parts.CombinatorialAdversary };
        }

        using var run = new SolveRun(problem, options, cancellationToken);
        Plan given = Plan.From(rounded);
        var assessment = new Assessment(given, given, 0, double.PositiveInfinity);
        bool endedInTime = run.Execute(() =>
        {
            using Judge judge = ContextOf(run, problem, options).NewJudge();
            assessment = judge.Assess(given, run.Limit);
        });
        return Results.Of(assessment, run.Instance, problem.Classical, endedInTime ? StopReason.Finished : run.Interruption ?? StopReason.TimeLimit);
    }

    private static SolveContext ContextOf(SolveRun run, RegretProblem problem, SolveOptions options) =>
        new(problem, run.Instance, Backend.For(options.Solver, options.Seed, options.HasNativeApis), options, run.Ledger, run.UntilSatisfied);

    private static void RunMethod(SolveContext context, Plan? start, Deadline limit)
    {
        using Judge judge = context.NewJudge();
        Assessment? started = start is null ? null : judge.Assess(start, context.Deadline.Share(0.5));
        if (started is not null)
        {
            context.Ledger.Offer(started);
        }

        Action<SolveContext, Judge> method = context.Options.Method switch
        {
            Method.Amu => AmuMethod.Run,
            Method.Lph => LphMethod.Run,
            Method.Benders => BendersMethod.Run,
            Method.Ids => IdsMethod.Run,
            _ => (context, _) => AutoMethod.Run(context),
        };
        method(context, judge);

        // A plan may have won on an upper bound alone, before its rival was known.
        if (context.Ledger.Findings.Best is { IsExact: false } best && !limit.IsReached)
        {
            context.Ledger.Offer(judge.Assess(best.Plan, limit));
        }

        if (started is not null)
        {
            context.Ledger.Offer(started);
        }
    }

    private static Plan? StartPlan(ClassicalFormulation classical, IReadOnlyList<double> start, Ledger ledger)
    {
        if (PlanChecker.Check(classical, start, nameof(start), out double[] rounded) is [var first, ..])
        {
            ledger.Warn($"The start plan was not used, because it breaks {first}.");
            return null;
        }

        return Plan.From(rounded);
    }

    private static SolveOptions Checked(SolveOptions? options)
    {
        options ??= new SolveOptions();
        string? fault =
            options.TimeLimit < TimeSpan.Zero && options.TimeLimit != Timeout.InfiniteTimeSpan ? "TimeLimit must not be negative."
            : options.Gap is not (>= 0 and <= 1) ? "Gap must be a fraction from 0 to 1."
            : options.Threads < 1 ? "Threads must be at least 1."
            : !Enum.IsDefined(options.Method) ? "Method is not one of the known methods."
            : !Enum.IsDefined(options.Solver) ? "Solver is not one of the known back ends."
            : null;
        return fault is null ? options : throw new ArgumentOutOfRangeException(nameof(options), fault);
    }
}
