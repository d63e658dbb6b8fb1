namespace RegretDsl.Data;

/// <summary>What the readers of one table share: its cells, and the totals that they all leave out.</summary>
internal sealed class TableBody
{
    private readonly int firstRow;
    private readonly Totals? rows;
    private readonly Totals? columns;
    private readonly GridColumn[] members;

    private TableBody(Table table, ColumnLayout? layout, IReadOnlyList<GridLayout> grids, ReadContext context)
    {
        (firstRow, members) = (table.HeaderRow + 1, GridLayout.MembersOf(grids));
        (int Column, KeyField Field)[] keys = layout is not null
            ? [.. layout.KeyColumns.Zip(layout.Subject.Keys)]
            : [.. grids[0].Side.Zip(grids[0].Parameter.Keys.Where((_, key) => key != grids[0].Top))];
        static bool IsNumber(Declaration parameter) => parameter is { MemberOf: null, Type: not (ValueKind.Text or ValueKind.Boolean) };
        int[] numbers =
        [
            .. (layout?.Values ?? []).Where(value => IsNumber(value.Key)).SelectMany(value => new[] { value.Value.First, value.Value.Upper }).Where(column => column >= 0),
            .. grids.Where(grid => IsNumber(grid.Parameter)).SelectMany(grid => grid.Columns, (_, column) => column.Column).Distinct(),
        ];
        IEnumerable<int> integers = keys.Where(key => !key.Field.IsText).Select(key => key.Column)
            .Concat((layout?.Values ?? []).Where(value => value.Key is { MemberOf: not null, Type: ValueKind.WholeNumber }).Select(value => value.Value.First));
        Cells = new CellReader(table, context, [.. numbers, .. integers]);
        rows = keys.Length == 0 ? null : Totals.OfRows(table, keys, numbers, Cells, context);
        columns = members.Length == 0 ? null : Totals.OfColumns(table, grids, Cells, context);
    }

    public CellReader Cells { get; }

    /// <summary>The readers of a table that has plain columns, grids or both.</summary>
    public static List<IDataFile> ReadersOf(Table table, ColumnLayout? layout, bool isNamed, IReadOnlyList<GridLayout> grids, ReadContext context)
    {
        var body = new TableBody(table, layout, grids, context);
        TableChecks.CheckRows(table, context.Log);
        if (body.firstRow == table.RowCount)
        {
            Declaration subject = layout?.Subject ?? grids[0].Parameter;
            context.Log.Warn(new Place(table), $"The table has a header but no rows, so '{subject.Name}' {(subject.Kind == DeclarationKind.Parameter || subject.IsComputed ? "gets no values from it" : "is empty here")}.");
        }

        List<IDataFile> readers = layout is null ? [] : [new RowTable(table, layout, isNamed, body, context)];
        return [.. readers, .. grids.Select(grid => new GridTable(table, grid, body, context))];
    }

    /// <summary>The rows to leave out. <paramref name="isMember"/> is given if another source has listed the members.</summary>
    public HashSet<int> TotalRows(Func<int, bool>? isMember) => [.. rows?.LeftOut(isMember is null ? null : line => isMember(firstRow + line)).Select(line => firstRow + line) ?? []];

    /// <summary>The headers of a grid's columns to leave out.</summary>
    public HashSet<string> TotalColumns(Func<GridColumn, bool>? isMember) =>
        [.. columns?.LeftOut(isMember is null ? null : line => isMember(members[line])).Select(line => members[line].Member) ?? []];
}
