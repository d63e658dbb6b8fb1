namespace RegretDsl.Data;

/// <summary>A parameter with two keys, one down the side and one along the top.</summary>
internal sealed class GridTable : IDataFile
{
    private readonly Table table;
    private readonly Declaration parameter;
    private readonly CellReader cells;
    private readonly int side;
    private readonly List<int> columns = [];

    // The key that runs along the top: 1, or 0 in a grid that is turned round.
    private int top;

    public GridTable(Table table, string[] headers, Declaration parameter, ReadContext context)
    {
        (this.table, this.parameter) = (table, parameter);
        side = SideOf(table);
        top = IsTurned(headers[side], parameter) ? 0 : 1;
        for (int column = side + 1; column < headers.Length; column++)
        {
            if (headers[column].Length > 0 && !HoldsOnlyNotes(column))
            {
                columns.Add(column);
            }
            else if (!TableChecks.IsUnused(table, column))
            {
                context.Log.Warn(table.At(table.HeaderRow, column), $"This column has {(headers[column].Length == 0 ? "no header" : "no numbers")}, so it is ignored.");
            }
        }

        cells = new CellReader(table, context.Options, columns);
        TableChecks.CheckForTotals(table, side, columns, cells, context.Log);
    }

    public Origin Origin => table;

    /// <summary>Whether a parameter's table is a grid, rather than one row per entry.</summary>
    public static bool Fits(Table table, string[] headers, Declaration subject, ReadContext context)
    {
        int side = SideOf(table);
        if (subject is not { Kind: DeclarationKind.Parameter, Keys.Length: 2 } || side + 1 >= headers.Length)
        {
            return false;
        }

        bool NamesColumn(string header) =>
            Headers.PartNamed(header) is not null || context.Headers.ParameterNamed(header, new Place(table), declaration => declaration.Keys.Length == 2) is not null;
        bool NamesKey(string header) => subject.Keys.Any(key => Names(header, key));
        string[] along = headers[(side + 1)..];
        if (along.Any(NamesKey) || (along.Any(NamesColumn) && headers[side].Length > 0 && !NamesColumn(headers[side])))
        {
            return false;
        }

        ReadOnlySpan<char> firstCell = TableChecks.FirstText(table, side + 1);
        return headers[side].Length == 0 || NamesColumn(headers[side]) || (subject.Keys[IsTurned(headers[side], subject) ? 0 : 1].IsText
            ? along.Length != 2 || firstCell.IsEmpty || LooksLikeValue(firstCell, subject)
            : NumberText.LooksNumeric(along[0]));
    }

    public Listing ListingOf(Declaration set) => KeyUse.StartsOf(set, parameter).Count > 0 ? Listing.Mentions : Listing.None;

    public void ReadMembers(MemberCollector members)
    {
        if (members.Declaration.Keys.Length == 2)
        {
            ReadPairs(members);
            return;
        }

        foreach (int key in KeyUse.StartsOf(members.Declaration, parameter))
        {
            foreach ((int row, int column) in key == top ? columns.Select(column => (table.HeaderRow, column)) : Rows().Select(row => (row, side)))
            {
                if (cells.TryReadKey(row, column, parameter.Keys[key], members.Log, out Key member))
                {
                    members.Add([member], table.At(row, column));
                }
            }
        }
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (values.Declaration != parameter)
        {
            return;
        }

        if (values.Domains is [BoundSet first, BoundSet second])
        {
            Orient(first, second, values.Log);
        }

        values.Begin(new Place(table));
        ForEachCell(values.Log, (row, column, keys, places) =>
        {
            var cell = new ValueColumns(column);
            cells.ReadValue(row, cell, cells.IsBlank(row, cell) ? values.Index.Find(keys) : values.Locate(keys, table.At(row, column), places), values);
        });
    }

    private static int SideOf(Table table) => Enumerable.Range(0, table.Extent(table.HeaderRow)).First(column => !TableChecks.IsUnused(table, column));

    private static bool Names(string header, KeyField key) => NameMatcher.Fold(header) == NameMatcher.Fold(key.Name) || Headers.NamesSet(header, key.Set);

    // The corner names the keys below it, alone or as in "Customers \ Sites".
    private static bool IsTurned(string corner, Declaration parameter) =>
        corner.Split('\\', '/')[0] is string below && Names(below, parameter.Keys[1]) && !Names(below, parameter.Keys[0]);

    private static bool LooksLikeValue(ReadOnlySpan<char> text, Declaration parameter) =>
        parameter.Type == ValueKind.Boolean ? ValueParser.Invariant.Read(text, out bool _) is null : NumberText.LooksNumeric(text);

    private IEnumerable<int> Rows() => Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1);

    // With a default, a member's column of mistyped values must not pass for notes.
    private bool HoldsOnlyNotes(int column) =>
        parameter.Type != ValueKind.Text && !TableChecks.FirstText(table, column).IsEmpty && !Rows().Any(row => LooksLikeValue(table[row, column], parameter))
        && !(parameter.HasDefault && (parameter.Keys[top].IsText || NumberText.LooksNumeric(table[table.HeaderRow, column])));

    /// <summary>Turns a grid whose headers belong to the first set only, and leaves out surplus columns once every member has its own.</summary>
    private void Orient(BoundSet first, BoundSet second, MessageLog log)
    {
        bool IsIn(BoundSet set, int column) =>
            cells.ParserAt(table.HeaderRow, column).ReadKey(table[table.HeaderRow, column], set.Declaration.Keys[0], out Key key) is null && set.Set.Find([key]) >= 0;
        if (!columns.Any(column => IsIn(second, column)) && columns.Any(column => IsIn(first, column)))
        {
            top = 0;
        }

        BoundSet along = top == 0 ? first : second;
        if (along.IsKnown && along.Set.Count > 0 && columns.Count(column => IsIn(along, column)) >= along.Set.Count)
        {
            foreach (int column in columns.Where(column => !IsIn(along, column)))
            {
                log.Warn(table.At(table.HeaderRow, column), $"{Wording.Quote(table[table.HeaderRow, column])} is not a member of '{along.Declaration.Name}', so this column is ignored.");
            }

            columns.RemoveAll(column => !IsIn(along, column));
        }
    }

    // A relation without a table of its own has the pairs whose cells are filled.
    private void ReadPairs(MemberCollector members) => ForEachCell(members.Log, (row, column, keys, places) =>
    {
        if (!table[row, column].IsEmpty)
        {
            members.Add(keys, table.At(row, column), places);
        }
    });

    private void ForEachCell(MessageLog log, Action<int, int, Key[], Place[]> visit)
    {
        Key?[] headers = [.. columns.Select(column => cells.TryReadKey(table.HeaderRow, column, parameter.Keys[top], log, out Key key) ? key : (Key?)null)];
        var keys = new Key[2];
        var places = new Place[2];
        foreach (int row in Rows())
        {
            places[1 - top] = table.At(row, side);
            bool isSound = cells.TryReadKey(row, side, parameter.Keys[1 - top], log, out keys[1 - top]);
            for (int slot = 0; isSound && slot < headers.Length && columns[slot] < table.CellCount(row); slot++)
            {
                if (headers[slot] is Key header)
                {
                    (keys[top], places[top]) = (header, table.At(table.HeaderRow, columns[slot]));
                    visit(row, columns[slot], keys, places);
                }
            }
        }
    }
}
