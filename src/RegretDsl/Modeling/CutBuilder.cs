using System.ComponentModel;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the right side of a cut, <c>rival_cost &lt;= constant + terms</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CutBuilder
{
    private readonly List<int> columns = [];
    private readonly List<double> coefficients = [];
    private double side;

    internal CutBuilder()
    {
    }

    /// <summary>Adds a constant.</summary>
    public void AddConstant(double constant) => side += constant;

    /// <summary>Adds a term, at most one per column.</summary>
    public void Add(double coefficient, int column)
    {
        if (coefficient != 0)
        {
            columns.Add(column);
            coefficients.Add(-coefficient);
        }
    }

    internal SparseRow Build(int rivalCostColumn) => new([.. columns, rivalCostColumn], [.. coefficients, 1], double.NegativeInfinity, side);
}
