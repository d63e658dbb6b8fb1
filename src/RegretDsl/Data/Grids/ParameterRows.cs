namespace RegretDsl.Data;

/// <summary>Lays out a table with a column for each member of a set, and a row for each parameter that this set indexes: <c>name, Boom, Bust</c> above <c>demand, 9, 4</c>.</summary>
internal static class ParameterRows
{
    private const int MostRows = 500;

    /// <summary>The table's readers, or null if it is of another kind.</summary>
    public static List<IDataFile>? TryLayOut(Table table, Declaration? named, Func<Declaration, Claim> elsewhere, ReadContext context)
    {
        if (table.RowCount > MostRows || named is { Kind: DeclarationKind.Parameter })
        {
            return null;
        }

        int SideOf(int row) => Enumerable.Range(0, table.Extent(row)).First(column => !table[row, column].IsEmpty);
        (int Row, HeaderText Name)[] rows =
        [
            .. from row in Enumerable.Range(1, table.RowCount - 1)
               let name = context.Headers.LooselyNamed(table[row, SideOf(row)].ToString(), parameter => parameter.Keys.Length == 1)
               where name is not null && Enumerable.Range(SideOf(row) + 1, table.Extent(row) - SideOf(row) - 1).Any(column => IsValue(table[row, column], name.Parameter!))
               select (row, name),
        ];
        if (rows is not [(int first, { Parameter: { } leading }), ..] || rows.All(row => elsewhere(row.Name.Parameter!) != Claim.None))
        {
            return null;
        }

        (Declaration set, int side) = (leading.Domains[0], SideOf(first));
        bool NamesParameter(string text) => context.Names.Candidates(text, other => other.Kind == DeclarationKind.Parameter).Length > 0;
        int header = Enumerable.Range(0, first).LastOrDefault(row => table.Extent(row) > side + 1 && !NamesParameter(table[row, side].ToString()), -1);
        bool NamesOther(string text) => Headers.PartNamed(text) == ValuePart.Whole || NamesParameter(text)
            || context.Names.Declarations.Any(other => other != set && other.Kind != DeclarationKind.Parameter && Headers.NamesSet(text, other));
        bool hasDataAbove = Enumerable.Range(0, Math.Max(0, header)).Any(row => table.Extent(row) >= table.Extent(header)) && !table[header, side].IsEmpty && NumberText.LooksNumeric(table[header, side + 1]);
        if (header < 0 || hasDataAbove || (named ?? set) != set
            || 2 * rows.Length < table.RowCount - header - 1 || rows.Any(row => row.Name.Parameter!.Domains[0] != set) || table.TextsOf(header).Any(NamesOther))
        {
            return null;
        }

        (table.HeaderRow, table.JoinedHeaders) = (header, null);
        string[] headers = new HeaderRows(table, context).Join();
        int[] columns = [.. Enumerable.Range(side + 1, headers.Length - side - 1).Where(column => headers[column].Length > 0 && rows.Any(row => IsValue(table[row.Row, column], row.Name.Parameter!)))];
        foreach (int column in Enumerable.Range(side + 1, headers.Length - side - 1).Except(columns).Where(column => !TableChecks.IsUnused(table, column)))
        {
            context.Log.Warn(table.At(header, column), $"This column has {(headers[column].Length == 0 ? "no header" : "no numbers")}, so it is ignored.");
        }

        foreach (int row in Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1).Except(rows.Select(row => row.Row)))
        {
            context.Log.Warn(table.At(row, side), () =>
                $"This row gives no parameter that is indexed by '{set.Name}', so it is ignored.{context.Names.Nearest(table[row, side].ToString())}");
        }

        GridLayout[] grids = [.. rows.Select(row => new GridLayout(row.Name.Parameter!, 0, [], GridLayout.ColumnsOf(table, headers, columns, row.Name.Parameter!, row.Name.Part, context), row.Row))];
        return TableBody.ReadersOf(table, null, isNamed: false, grids, context);
    }

    private static bool IsValue(ReadOnlySpan<char> text, Declaration parameter) => parameter.Type == ValueKind.Text ? !text.IsEmpty : GridLayout.LooksLikeValue(text, parameter);
}
