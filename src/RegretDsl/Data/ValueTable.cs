namespace RegretDsl;

/// <summary>Makes the table of a parameter with two indices.</summary>
public static class ValueTable
{
    /// <summary>Computes the value of every pair of a row and a column.</summary>
    public static ValueTable<(TRow, TColumn), TValue> Grid<TRow, TColumn, TValue>(
        IReadOnlyList<TRow> rows, IReadOnlyList<TColumn> columns, Func<TRow, TColumn, TValue> valueOf) =>
        new(Pairs(rows, columns), pair => valueOf(pair.Item1, pair.Item2));

    /// <summary>Takes one list of values per row, each in the order of the columns.</summary>
    /// <exception cref="ArgumentException">A list has the wrong length.</exception>
    public static ValueTable<(TRow, TColumn), TValue> Grid<TRow, TColumn, TValue>(
        IReadOnlyList<TRow> rows, IReadOnlyList<TColumn> columns, IReadOnlyList<IReadOnlyList<TValue>> values)
    {
        if (values.Count != rows.Count || values.Any(row => row.Count != columns.Count))
        {
            throw new ArgumentException(FormattableString.Invariant($"The grid needs {rows.Count} rows of {columns.Count} values each."), nameof(values));
        }

        return new(Pairs(rows, columns), values.SelectMany(row => row));
    }

    private static IEnumerable<(TRow, TColumn)> Pairs<TRow, TColumn>(IReadOnlyList<TRow> rows, IReadOnlyList<TColumn> columns) =>
        rows.SelectMany(_ => columns, (row, column) => (row, column));
}
