using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

/// <summary>The oracle: every feasible point of a small model, and regrets straight from their definition.</summary>
/// <remarks>A continuous column is tried at whole values only, so models use one only where a whole value is always best.</remarks>
internal sealed class Enumeration
{
    private readonly NumericModel model;
    private readonly Func<IReadOnlyList<double>, bool>? condition;

    public Enumeration(NumericModel model, Func<IReadOnlyList<double>, bool>? condition = null)
    {
        (this.model, this.condition) = (model, condition);
        Extend(new double[model.Costs.Length], 0);
        Optimum = Plans.Count == 0 ? double.NaN : Plans.Min(Regret);
        Tolerance = 1e-7 * model.Costs.Select(cost => Math.Max(Math.Abs(cost.Lower), Math.Abs(cost.Upper))).DefaultIfEmpty().Max();
    }

    public List<double[]> Plans { get; } = [];

    public double Optimum { get; }

    public double Tolerance { get; init; }

    public static double Cost(IReadOnlyList<double> plan, double[] costs)
    {
        double sum = 0;
        for (int column = 0; column < costs.Length; column++)
        {
            sum += plan[column] * costs[column];
        }

        return sum;
    }

    public double[] WorstCase(IReadOnlyList<double> plan) =>
        [.. plan.Select((value, column) => value > 0.5 ? model.Minimised(column).Upper : model.Minimised(column).Lower)];

    public double Least(double[] costs) => Plans.Min(plan => Cost(plan, costs));

    public double Regret(IReadOnlyList<double> plan) => Cost(plan, WorstCase(plan)) - Least(WorstCase(plan));

    public bool IsFeasible(IReadOnlyList<double> plan) => model.Rows.All(row => Holds(row, plan)) && condition?.Invoke(plan) != false;

    /// <summary>What every result must satisfy, however its solve ended.</summary>
    public void AssertBrackets(SolveResult result)
    {
        Assert.InRange(result.LowerBound, 0, Optimum + Tolerance);
        Assert.All(result.History, entry => Assert.InRange(Optimum, entry.LowerBound - Tolerance, entry.Regret + Tolerance));
        if (result.Best is not { } best)
        {
            Assert.Equal(SolveStatus.NoSolution, result.Status);
            return;
        }

        Assert.True(IsFeasible(best.SolutionValues) && IsFeasible(best.RivalValues));
        double regret = Regret(best.SolutionValues);
        Assert.InRange(best.Regret, regret - Tolerance, best.RegretExact ? regret + Tolerance : double.MaxValue);
        if (best.RegretExact)
        {
            double[] scenario = WorstCase(best.SolutionValues);
            Assert.Equal(regret, Cost(best.SolutionValues, scenario) - Cost(best.RivalValues, scenario), Tolerance);
        }

        if (result.Status == SolveStatus.Optimal)
        {
            Assert.Equal(Optimum, best.Regret, Tolerance);
        }
    }

    private static bool Holds(SparseRow row, IReadOnlyList<double> plan)
    {
        double activity = 0;
        for (int k = 0; k < row.Columns.Length; k++)
        {
            activity += row.Coefficients[k] * plan[row.Columns[k]];
        }

        return activity >= row.Lower - 1e-7 && activity <= row.Upper + 1e-7;
    }

    private void Extend(double[] plan, int column)
    {
        if (column == plan.Length)
        {
            if (IsFeasible(plan))
            {
                Plans.Add([.. plan]);
            }

            return;
        }

        for (plan[column] = model.Domain(column).Lower; plan[column] <= model.Domain(column).Upper; plan[column]++)
        {
            Extend(plan, column + 1);
        }
    }
}
