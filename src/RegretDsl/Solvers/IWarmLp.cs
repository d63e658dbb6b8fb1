namespace RegretDsl.Solvers;

internal enum LpStatus
{
    Optimal,

    /// <summary>There is no solution below the cutoff.</summary>
    CutOff,

    /// <summary>Unbounded, stopped or in numerical trouble: nothing is known.</summary>
    Unknown,
}

/// <summary>A linear program that keeps its basis while costs and bounds change.</summary>
internal interface IWarmLp : IDisposable
{
    /// <summary>The least objective value without the program's offset, after an optimal solve.</summary>
    double Objective { get; }

    ReadOnlySpan<double> Values { get; }

    ReadOnlySpan<double> ReducedCosts { get; }

    void SetCosts(double[] costs);

    void SetBounds(int column, double lower, double upper);

    LpStatus Solve(double cutoff, Deadline deadline);
}
