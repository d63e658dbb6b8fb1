using System.ComponentModel;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the right side of <c>regret &gt;= terms</c>, for one rival and one value of each interval.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GeneralCutBuilder
{
    private readonly TermSum terms = new();
    private readonly IntervalTable intervals;
    private readonly double[] rival;
    private readonly double[] intervalValues;

    internal GeneralCutBuilder(IntervalTable intervals, double[] rival, double[] intervalValues) =>
        (this.intervals, this.rival, this.intervalValues) = (intervals, rival, intervalValues);

    /// <summary>The value of an entry of an interval parameter in the worst case.</summary>
    public double ValueOf(Family parameter, int position) => intervalValues[intervals.NumberOf(parameter, position)];

    /// <summary>Adds <c>coefficient * (column - the rival's value of it)</c>.</summary>
    public void AddDifference(double coefficient, int column)
    {
        terms.Add(coefficient, column);
        terms.Constant -= coefficient * rival[column];
    }

    internal SparseRow Build(int regretColumn)
    {
        terms.Add(-1, regretColumn);
        return terms.Between(double.NegativeInfinity, 0);
    }
}
