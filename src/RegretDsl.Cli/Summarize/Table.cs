namespace RegretDsl.Cli.Summarize;

/// <summary>A table before it has a format. A cell is a string, an int, a double or null.</summary>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IReadOnlyList<object?[]> Rows, IReadOnlyList<string> Notes)
{
    public static Table Of<TRow>(string title, IEnumerable<TRow> rows, IReadOnlyList<(Column Column, Func<TRow, object?> Cell)> columns, IEnumerable<string> notes) =>
        new(title, [.. columns.Select(column => column.Column)], [.. rows.Select(row => columns.Select(column => column.Cell(row)).ToArray())], [.. notes]);

    /// <summary>Tables with the same rows, as one; a column that they share appears once.</summary>
    public static Table SideBySide(IReadOnlyList<Table> tables)
    {
        (Column Column, Func<int, object?> Cell)[] columns =
        [
            .. tables
                .SelectMany(table => table.Columns.Select((column, position) => (Column: column, Cell: new Func<int, object?>(row => table.Rows[row][position]))))
                .DistinctBy(column => column.Column.Key),
        ];
        return Of(tables[0].Title, Enumerable.Range(0, tables[0].Rows.Count), columns, tables.SelectMany(table => table.Notes));
    }
}

/// <param name="Heading">The heading that neighbouring columns share, such as a method; may be empty.</param>
/// <param name="Label">The column's own heading.</param>
/// <param name="Name">The heading for programs to read.</param>
/// <param name="Format">How a double is shown to people.</param>
internal sealed record Column(string Heading, string Label, string Name, string Format = "F2")
{
    public string Key => Heading.Length == 0 ? Name : $"{Heading}_{Name}";
}
