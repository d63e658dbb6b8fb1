using System.Runtime.InteropServices;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>A constant and terms that may repeat, on their way to becoming one row.</summary>
internal sealed class TermSum
{
    private readonly Dictionary<int, double> coefficients = [];

    public double Constant { get; set; }

    public bool IsFinite => double.IsFinite(Constant) && coefficients.Values.All(double.IsFinite);

    public void Add(double coefficient, int column) => CollectionsMarshal.GetValueRefOrAddDefault(coefficients, column, out _) += coefficient;

    /// <summary>The row <c>lower ≤ constant + terms ≤ upper</c>.</summary>
    public SparseRow Between(double lower, double upper)
    {
        int[] columns = [.. coefficients.Where(term => term.Value != 0).Select(term => term.Key).Order()];
        return new SparseRow(columns, [.. columns.Select(column => coefficients[column])], lower - Constant, upper - Constant);
    }
}
