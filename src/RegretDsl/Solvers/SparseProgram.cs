namespace RegretDsl.Solvers;

/// <summary>
/// The bare numbers of a mixed-integer program, row by row; nobody writes to the arrays once it is built.
/// A row holds each column at most once and no zero. An absent bound is infinite.
/// </summary>
internal sealed record SparseProgram
{
    public required double[] Costs { get; init; }

    public double Offset { get; init; }

    public required double[] ColumnLower { get; init; }

    public required double[] ColumnUpper { get; init; }

    public required bool[] IsInteger { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    /// <summary>Where each row begins in <see cref="Columns"/>, and where the last one ends.</summary>
    public required int[] RowStarts { get; init; }

    public required int[] Columns { get; init; }

    public required double[] Coefficients { get; init; }

    /// <summary>Further rows, found only once a point breaks them.</summary>
    public IReadOnlyList<ILazyRows> LazyRows { get; init; } = [];

    /// <summary>By row, what rounding took from its one side, where that is as large as <c>1e16 - 3</c>. Nearly always null.</summary>
    public double[]? LostFromSides { get; init; }

    public int ColumnCount => Costs.Length;

    public int RowCount => RowLower.Length;

    public int NonZeroCount => RowStarts[^1];

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(RowStarts[row], RowStarts[row + 1] - RowStarts[row]);

    public ReadOnlySpan<double> CoefficientsOf(int row) => Coefficients.AsSpan(RowStarts[row], RowStarts[row + 1] - RowStarts[row]);

    public double LostFromSide(int row) => row < LostFromSides?.Length ? LostFromSides[row] : 0;

    public List<SparseRow> LazyRowsBrokenAt(ReadOnlySpan<double> point)
    {
        var broken = new List<SparseRow>();
        foreach (ILazyRows rows in LazyRows)
        {
            broken.AddRange(rows.BrokenAt(point));
        }

        return broken;
    }
}
