namespace RegretDsl;

/// <summary>How the plan with the least worst-case regret is searched for.</summary>
public enum Method
{
    /// <summary>Exact and anytime; the fastest choice on nearly every model.</summary>
    Auto,

    /// <summary>The better of the optimal plans at midpoint costs and at worst costs; within a factor 2.</summary>
    Amu,

    /// <summary>One MILP in which the dual of the LP relaxation replaces the adversary; a heuristic.</summary>
    Lph,

    /// <summary>Logic-based Benders decomposition, with a new master solve for each cut; exact.</summary>
    Benders,

    /// <summary>Iterated dual substitution: LPH again and again, excluding the plans already beaten; exact if it finishes.</summary>
    Ids,

    /// <summary>Local branching around the best plan, and then the rest of the Benders master in one tree; exact.</summary>
    LocalBranching,
}

/// <summary>What is minimised.</summary>
public enum Criterion
{
    /// <summary>The worst-case regret, in the units of the objective.</summary>
    Regret,

    /// <summary>The worst-case regret as a fraction of the size of the rival's objective.</summary>
    Relative,
}

/// <summary>The library that solves the mixed-integer programs.</summary>
public enum SolverBackend
{
    /// <summary>HiGHS and SCIP through their C APIs, or <see cref="OrTools"/> where those cannot be loaded.</summary>
    Auto,

    /// <summary>HiGHS through its C API.</summary>
    Highs,

    /// <summary>SCIP through its C API.</summary>
    Scip,

    /// <summary>OR-Tools' own <c>LinearSolver</c>.</summary>
    OrTools,
}

/// <summary>The settings of one solve.</summary>
public sealed record SolveOptions
{
    /// <summary>The method; <see cref="Method.Auto"/> by default.</summary>
    public Method Method { get; init; }

    /// <summary>What is minimised; <see cref="Criterion.Regret"/> by default.</summary>
    public Criterion Criterion { get; init; }

    /// <summary>When to stop and return the best plan so far; no limit by default.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stop once (regret − lower bound) / regret is at most this fraction; 0 by default.</summary>
    public double Gap { get; init; }

    /// <summary>The most threads to use; by default, as many as help on this machine.</summary>
    public int? Threads { get; init; }

    /// <summary>Seeds every random choice. With one thread, a run that finishes is reproducible.</summary>
    public int Seed { get; init; }

    /// <summary>The back end; <see cref="SolverBackend.Auto"/> by default.</summary>
    public SolverBackend Solver { get; init; }

    /// <summary>Told whenever a bound improves. An exception it throws stops the solve and reaches the caller.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Whether a plan to evaluate or to start from is taken as its binary variables alone. Its integer and continuous variables
    /// then get their best values, whatever it says of them.
    /// </summary>
    public bool CompletesPlan { get; init; }

    /// <summary>
    /// Values that the plan must have, by names such as <c>open[Leeds]</c>. The rival stays free, since a preference does not change
    /// what was possible. It takes <see cref="Method.Auto"/> or <see cref="Method.Benders"/>; an evaluation ignores it.
    /// </summary>
    public IReadOnlyDictionary<string, double> Fixed { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The variables that the file of such a plan does not mention.</summary>
    internal IReadOnlyList<Modeling.Family> Unmentioned { get; init; } = [];

    internal Methods.Parts PartsOff { get; init; }

    /// <summary>Replaced by tests, which cannot unload a library.</summary>
    internal Func<bool> HasNativeApis { get; init; } = static () => Solvers.NativeLibraries.AreAvailable;
}
