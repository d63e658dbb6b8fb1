namespace RegretDsl.Data;

/// <summary>Parameters without indices: one row each with a name and a value, or one column each with a single row.</summary>
internal sealed class ScalarTable(Table table, ReadContext context) : IDataFile
{
    public const string FoldedName = "SCALARS";

    private readonly List<(Declaration Parameter, ValuePart Part, int Row, int Column)> found = [];
    private readonly HashSet<Declaration> loose = [];
    private readonly HashSet<(int Row, int Column)> looseCells = [];
    private CellReader? cells;

    public Origin Origin => table;

    /// <summary>The table as scalars, or null if it is of another kind. <paramref name="named"/> is the scalar that the table is named after, if any.</summary>
    public static ScalarTable? Match(Table table, Declaration? named, ReadContext context)
    {
        var scalars = new ScalarTable(table, context);
        return scalars.TryLayOut(named) ? scalars : null;
    }

    public Claim ClaimOn(Declaration parameter) => loose.Contains(parameter) ? Claim.Loose : found.Exists(cell => cell.Parameter == parameter) ? Claim.Firm : Claim.None;

    public Listing ListingOf(Declaration set) => Listing.None;

    public void ReadMembers(MemberCollector members) => throw new InvalidOperationException("Scalars list no members.");

    public void ReadValues<T>(ValueCollector<T> values)
    {
        List<(int Row, int Column)> CellsOf(ValuePart part) =>
            [.. found.Where(cell => cell.Parameter == values.Declaration && cell.Part == part).Select(cell => (cell.Row, cell.Column))];
        List<(int Row, int Column)> wholes = CellsOf(ValuePart.Whole), lowers = CellsOf(ValuePart.Lower), uppers = CellsOf(ValuePart.Upper);
        if (wholes.Count + lowers.Count + uppers.Count == 0)
        {
            return;
        }

        values.Begin(new Place(table));
        wholes.ForEach(cell => cells!.ReadValue(cell.Row, new ValueColumns(cell.Column), 0, values));
        if (lowers.Count != uppers.Count)
        {
            (int row, int column) = lowers.Count > uppers.Count ? lowers[^1] : uppers[^1];
            values.Refuse(0, table.SpotOf(row, column), $"has no {(lowers.Count > uppers.Count ? "upper" : "lower")} end.");
        }

        foreach (((int Row, int Column) lower, (int Row, int Column) upper) in lowers.Zip(uppers))
        {
            if (table[lower.Row, lower.Column].IsEmpty && table[upper.Row, upper.Column].IsEmpty)
            {
                values.Blank(0, table.SpotOf(lower.Row, lower.Column));
            }
            else
            {
                cells!.ReadEnds(lower, upper, 0, values);
            }
        }
    }

    private (Declaration Parameter, ValuePart Part)? ScalarAt(int row, int column) =>
        context.Headers.IsExact(table[row, column])
            ? context.Headers.ParameterNamed(table[row, column].ToString(), table.At(row, column), declaration => declaration.Domains.Count == 0)
            : context.Headers.LooselyNamed(table[row, column].ToString(), declaration => declaration.Domains.Count == 0) is { Parameter: { } parameter } text ? (parameter, text.Part) : null;

    private void Take(Declaration parameter, ValuePart part, (int Row, int Column) name, int row, int column)
    {
        found.Add((parameter, part, row, column));
        if (!context.Headers.IsExact(table[name.Row, name.Column]))
        {
            looseCells.Add((row, column));
        }
    }

    // "capacity (old)" gives way to "capacity".
    private void DropLooseRivals()
    {
        HashSet<Declaration> exact = [.. found.Where(cell => !looseCells.Contains((cell.Row, cell.Column))).Select(cell => cell.Parameter)];
        foreach ((Declaration parameter, _, int row, int column) in found.Where(cell => looseCells.Contains((cell.Row, cell.Column)) && exact.Contains(cell.Parameter)))
        {
            context.Log.Warn(table.At(row, column), $"'{parameter.Name}' is also given under its exact name, so this is ignored.");
        }

        found.RemoveAll(cell => looseCells.Contains((cell.Row, cell.Column)) && exact.Contains(cell.Parameter));
        loose.UnionWith(found.Select(cell => cell.Parameter).Except(exact));
    }

    private bool TryLayOut(Declaration? named)
    {
        int header = table.HeaderRow;
        string[] headers = table.TextsOf(header);
        int[] all = [.. Enumerable.Range(0, headers.Length)];
        int[] rows = [.. Enumerable.Range(header + 1, table.RowCount - header - 1)];
        bool isTitled = NameMatcher.Fold(table.Title) == FoldedName;
        int value = Array.FindIndex(headers, text => Headers.PartNamed(text) == ValuePart.Whole);
        int name = Array.FindIndex(headers, text => NameMatcher.Fold(text) is "NAME" or "PARAMETER");
        int first = all.First(column => headers[column].Length > 0);
        bool hasIndexed = all.Any(column => column != value
            && context.Headers.ParameterNamed(headers[column], table.At(header, column), declaration => declaration.Domains.Count > 0) is not null);
        if (hasIndexed && !isTitled)
        {
            return false;
        }

        if (value >= 0 && (name >= 0 || value != first) && (isTitled || rows.Take(100).Any(row => ScalarAt(row, name < 0 ? first : name) is not null)))
        {
            ReadRows(rows, name < 0 ? first : name, value, headers);
        }
        else if (ScalarAt(header, first) is not null && headers.Length > first + 1 && ScalarAt(header, first + 1) is null
            && (rows.Length != 1 || ScalarAt(rows[0], first) is not null || NumberText.LooksNumeric(headers[first + 1])))
        {
            // What seemed the header is a name with its value, so the names run down the side under another header or none.
            table.HeaderRow = Enumerable.Range(0, header + 1).First(row => ScalarAt(row, first) is not null) - 1;
            ReadRows([.. Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1)], first, first + 1, []);
        }
        else if (all.Any(column => ScalarAt(header, column) is not null) && (rows.Length == 1 || isTitled || named is not null))
        {
            ReadColumns(rows, headers);
        }
        else if (isTitled && headers.Length > first + 1)
        {
            ReadRows(rows, name < 0 ? first : name, (name < 0 ? first : name) + 1, headers);
        }
        else if (named is not null && table.RowCount <= 2 && table.Extent(table.RowCount - 1) == first + 1 && (table.RowCount == 1 || value == first))
        {
            table.HeaderRow = table.RowCount - 2;
            found.Add((named, ValuePart.Whole, table.RowCount - 1, first));
        }
        else
        {
            return false;
        }

        CheckRows();
        DropLooseRivals();
        cells = new CellReader(table, context, found.Select(cell => cell.Column).Distinct());
        if (table.HeaderRow == table.RowCount - 1)
        {
            context.Log.Warn(new Place(table), $"The table has a header but no rows, so it gives no scalars.");
        }

        return true;
    }

    private void CheckRows()
    {
        if (table.HeaderRow >= 0 && table.Extent(table.HeaderRow) > found.Select(cell => cell.Column).DefaultIfEmpty().Max())
        {
            TableChecks.CheckRows(table, context.Log);
            return;
        }

        foreach ((_, _, int row, int column) in found.Where(cell => table.Extent(cell.Row) > cell.Column + 1))
        {
            context.Log.Error(table.At(row, column + 1), $"The row goes on after its value. Add the header name,value, and put a value that holds the delimiter in quotes.");
        }
    }

    private void ReadRows(int[] rows, int nameColumn, int valueColumn, string[] headers)
    {
        int lower = Array.FindIndex(headers, text => context.Headers.LoosePart(text) == ValuePart.Lower), upper = Array.FindIndex(headers, text => context.Headers.LoosePart(text) == ValuePart.Upper);
        int[] used = lower < 0 || upper < 0 ? [nameColumn, valueColumn] : [nameColumn, valueColumn, lower, upper];
        foreach (int column in Enumerable.Range(0, headers.Length).Where(column => !used.Contains(column) && !TableChecks.IsUnused(table, column)))
        {
            context.Log.Warn(table.At(table.HeaderRow, column), $"Scalars need only a name and a value, so this column is ignored.");
        }

        foreach (int row in rows)
        {
            bool hasEnds = used.Length > 2 && !table[row, upper].IsEmpty && (valueColumn == lower || valueColumn == upper || table[row, valueColumn].IsEmpty);
            if (hasEnds && ScalarAt(row, nameColumn) is ({ Type: ValueKind.Interval } interval, ValuePart.Whole))
            {
                Take(interval, ValuePart.Lower, (row, nameColumn), row, lower);
                Take(interval, ValuePart.Upper, (row, nameColumn), row, upper);
            }
            else if (ScalarAt(row, nameColumn) is { } scalar)
            {
                Take(scalar.Parameter, scalar.Part, (row, nameColumn), row, valueColumn);
            }
            else if (table[row, nameColumn].IsEmpty && !table[row, valueColumn].IsEmpty)
            {
                context.Log.Error(table.At(row, nameColumn), $"The name is blank.");
            }
            else
            {
                WarnUnknown(row, nameColumn);
            }
        }
    }

    private void ReadColumns(int[] rows, string[] headers)
    {
        foreach (int column in Enumerable.Range(0, headers.Length).Where(column => !TableChecks.IsUnused(table, column)))
        {
            if (ScalarAt(table.HeaderRow, column) is { } scalar)
            {
                Array.ForEach(rows, row => Take(scalar.Parameter, scalar.Part, (table.HeaderRow, column), row, column));
            }
            else
            {
                WarnUnknown(table.HeaderRow, column);
            }
        }
    }

    private void WarnUnknown(int row, int column) => context.Log.Warn(table.At(row, column), () =>
        $"The model takes no scalar {Wording.Quote(table[row, column])} from data, so it is ignored.{context.Names.Nearest(table[row, column].ToString())}");
}
