namespace RegretDsl.Solvers;

/// <summary>Collects the rows of a new program.</summary>
internal sealed class RowList
{
    private readonly List<int> starts = [0];
    private readonly List<int> columns = [];
    private readonly List<double> coefficients = [];
    private readonly List<double> lower = [];
    private readonly List<double> upper = [];

    /// <summary>The program with only the chosen rows, and then the extra ones.</summary>
    public static SparseProgram Rewrite(SparseProgram program, IEnumerable<int> rows, IEnumerable<SparseRow> extra)
    {
        var list = new RowList();
        List<double>? lost = program.LostFromSides is null ? null : [];
        foreach (int row in rows)
        {
            lost?.Add(program.LostFromSide(row));
            list.Add(program.ColumnsOf(row), program.CoefficientsOf(row), program.RowLower[row], program.RowUpper[row]);
        }

        foreach (SparseRow row in extra)
        {
            list.Add(row);
        }

        return list.ToProgram(program.Costs, program.ColumnLower, program.ColumnUpper, program.IsInteger) with
        {
            Offset = program.Offset,
            LazyRows = program.LazyRows,
            LostFromSides = lost?.ToArray(),
        };
    }

    public static SparseProgram Append(SparseProgram program, IEnumerable<SparseRow> extra) =>
        Rewrite(program, Enumerable.Range(0, program.RowCount), extra);

    public void Add(SparseRow row) => Add(row.Columns, row.Coefficients, row.Lower, row.Upper);

    public void Add(ReadOnlySpan<int> rowColumns, ReadOnlySpan<double> rowCoefficients, double rowLower, double rowUpper)
    {
        columns.AddRange(rowColumns);
        coefficients.AddRange(rowCoefficients);
        starts.Add(columns.Count);
        lower.Add(rowLower);
        upper.Add(rowUpper);
    }

    public SparseProgram ToProgram(double[] costs, double[] columnLower, double[] columnUpper, bool[] isInteger) => new()
    {
        Costs = costs,
        ColumnLower = columnLower,
        ColumnUpper = columnUpper,
        IsInteger = isInteger,
        RowLower = [.. lower],
        RowUpper = [.. upper],
        RowStarts = [.. starts],
        Columns = [.. columns],
        Coefficients = [.. coefficients],
    };
}
