using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Uncertain;

/// <summary>One scenario as the methods see it: minimised, in units, over the columns of its slice.</summary>
/// <param name="Number">Its position among all scenarios.</param>
/// <param name="Slice">The rival's constraints.</param>
/// <param name="Constant">The constant term, with every interval at its lower end.</param>
/// <param name="Costs">By column, likewise.</param>
/// <param name="Swings">One for each interval that is uncertain and matters here.</param>
/// <param name="Nature">Which rises of those intervals are allowed.</param>
internal sealed record Future(int Number, ScenarioSlice Slice, double Constant, double[] Costs, Swing[] Swings, Nature Nature)
{
    /// <summary>The range of each column among the rivals; finite under every swing.</summary>
    public required ColumnRanges Ranges { get; init; }

    /// <summary>Whether one classical solve says all that there is to say about the rivals.</summary>
    public bool IsCertain => Swings.Length == 0;

    public double[] CostsAt(double[] rises)
    {
        double[] costs = [.. Costs];
        for (int k = 0; k < Swings.Length; k++)
        {
            Swings[k].AddTo(costs, rises[k]);
        }

        return costs;
    }

    public double ConstantAt(double[] rises) => Constant + Swings.Select((swing, k) => rises[k] * swing.Constant).Sum();

    public double ObjectiveAt(double[] values, double[] rises) => ConstantAt(rises) + Vectors.Dot(CostsAt(rises), values);

    /// <summary>The least and the greatest cost of each column.</summary>
    public Interval[] CostRanges()
    {
        double[] least = [.. Costs], most = [.. Costs];
        foreach ((int column, double factor) in Swings.SelectMany(swing => swing.Columns.Zip(swing.Factors)))
        {
            (factor < 0 ? least : most)[column] += factor;
        }

        return [.. least.Zip(most, (lower, upper) => new Interval(lower, upper))];
    }
}
