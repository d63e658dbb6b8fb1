namespace RegretDsl.Solvers;

/// <summary>Minimises a mixed-integer program from scratch. One instance may serve several threads.</summary>
internal interface IMipSolver
{
    MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline);
}

/// <summary>Hints and limits for one solve. A solver may ignore the start, the cutoff and the listener.</summary>
internal sealed record MipRequest
{
    public static MipRequest Default { get; } = new();

    /// <summary>A feasible value for every column.</summary>
    public double[]? Start { get; init; }

    /// <summary>Only solutions below this objective value are of interest.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    /// <summary>The solve is finished once its bound is this close to its best solution.</summary>
    public double AbsoluteGap { get; init; }

    /// <summary>Asks for a quick search for solutions, of at most so many nodes, instead of a proof.</summary>
    public int? NodeLimit { get; init; }

    /// <summary>Told of each better solution; returns whether to go on.</summary>
    /// <remarks>It must not start a solve: freeing any HiGHS model resets the scheduler of the thread.</remarks>
    public Func<double[], bool>? OnSolution { get; init; }

    /// <summary>Told of proven lower bounds on the objective.</summary>
    public Action<double>? OnBound { get; init; }
}

internal enum MipStatus
{
    /// <summary>The values are optimal, or there is no solution below the cutoff.</summary>
    Finished,

    /// <summary>Infeasible or unbounded: solvers cannot always tell which.</summary>
    NoOptimum,

    /// <summary>A limit was reached, or the solver gave up.</summary>
    Stopped,
}

/// <param name="Status">How the solve ended.</param>
/// <param name="Values">The best solution found, if any.</param>
/// <param name="Bound">No solution has a smaller objective value.</param>
internal sealed record MipResult(MipStatus Status, double[]? Values, double Bound)
{
    public static MipResult Nothing { get; } = new(MipStatus.Stopped, null, double.NegativeInfinity);

    public static MipResult NoOptimum { get; } = new(MipStatus.NoOptimum, null, double.NegativeInfinity);

    /// <summary>What a solver's "infeasible" means: under a cutoff, only that nothing lies below it.</summary>
    public static MipResult Infeasible(MipRequest request) =>
        double.IsFinite(request.Cutoff) ? new(MipStatus.Finished, null, request.Cutoff) : NoOptimum;
}
