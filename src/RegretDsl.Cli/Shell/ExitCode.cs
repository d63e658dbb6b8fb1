namespace RegretDsl.Cli.Shell;

/// <summary>What the process tells its caller.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>An error in the model, the data or the arguments.</summary>
    public const int Error = 1;

    public const int InfeasibleOrUnbounded = 2;

    /// <summary>Stopped with no solution.</summary>
    public const int NoSolution = 3;

    public static int Of(SolveStatus status) => status switch
    {
        SolveStatus.Optimal or SolveStatus.Feasible => Success,
        SolveStatus.Infeasible or SolveStatus.Unbounded => InfeasibleOrUnbounded,
        _ => NoSolution,
    };
}
