namespace RegretDsl.Solvers.Numerics;

/// <summary>A warm LP on a scaled program, seen in the units of the original. The objective is not scaled, since the costs change.</summary>
internal sealed class ScaledWarmLp(Scaling scaling, IWarmLp inner) : IWarmLp
{
    private double[]? values;
    private double[]? reducedCosts;

    public double Objective => inner.Objective;

    public ReadOnlySpan<double> Values => values ??= scaling.Unscale(inner.Values);

    public ReadOnlySpan<double> ReducedCosts => reducedCosts ??= scaling.Scale(inner.ReducedCosts);

    public void SetCosts(double[] costs) => inner.SetCosts(scaling.Unscale(costs));

    public void SetBounds(int column, double lower, double upper) => inner.SetBounds(column, scaling.Scale(lower, column), scaling.Scale(upper, column));

    public LpStatus Solve(double cutoff, Deadline deadline)
    {
        (values, reducedCosts) = (null, null);
        return inner.Solve(cutoff, deadline);
    }

    public void Dispose() => inner.Dispose();
}
