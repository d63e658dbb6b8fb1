using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>What binds the plans of a solve, but not their rivals.</summary>
/// <param name="Fixed">The value that a column must have.</param>
internal sealed record PlanLimits(IReadOnlyDictionary<int, double> Fixed)
{
    public static PlanLimits None { get; } = new(new Dictionary<int, double>());

    /// <summary>Further rows, over binary columns.</summary>
    public IReadOnlyList<SparseRow> Rows { get; init; } = [];

    /// <summary>Whether limits that leave no plan are traced to the constraints they clash with.</summary>
    public bool SeeksConflict { get; init; }

    public bool Any => Fixed.Count + Rows.Count > 0;

    public PlanLimits And(IEnumerable<KeyValuePair<int, double>> further) => this with { Fixed = Fixed.Concat(further).ToDictionary(), SeeksConflict = false };

    /// <summary>Limits a program that begins with the classical columns. The rows come after its own.</summary>
    public SparseProgram Apply(SparseProgram program)
    {
        double[] lower = [.. program.ColumnLower], upper = [.. program.ColumnUpper];
        foreach ((int column, double value) in Fixed)
        {
            (lower[column], upper[column]) = (Math.Max(lower[column], value), Math.Min(upper[column], value));
        }

        return (Rows.Count == 0 ? program : RowList.Append(program, Rows)) with { ColumnLower = lower, ColumnUpper = upper };
    }

    /// <summary>One row for each fixed column, and then the others.</summary>
    public IEnumerable<SparseRow> AsRows() => Fixed.Select(entry => new SparseRow([entry.Key], [1], entry.Value, entry.Value)).Concat(Rows);

    public bool Admit(Plan plan)
    {
        bool Holds(SparseRow row) => row.Columns.Select((column, k) => row.Coefficients[k] * plan[column]).Sum() is var sum && sum > row.Lower - 1e-6 && sum < row.Upper + 1e-6;
        return !Any || (Fixed.All(entry => Math.Abs(plan[entry.Key] - entry.Value) <= 1e-7 + (1e-12 * Math.Abs(entry.Value))) && Rows.All(Holds));
    }
}
