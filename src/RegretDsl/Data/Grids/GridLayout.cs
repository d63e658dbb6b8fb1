namespace RegretDsl.Data;

/// <summary>A column of a grid: the member that heads it, and the part of the value that it holds.</summary>
internal sealed record GridColumn(int Column, string Member, ValuePart Part);

/// <summary>Where a parameter stands in a table that has one column for each member of one of its sets.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Top">The key that runs along the top.</param>
/// <param name="Side">The columns of its other keys, in their order.</param>
/// <param name="Columns">The columns of its values.</param>
/// <param name="Row">Its one row, if it has no other keys.</param>
internal sealed record GridLayout(Declaration Parameter, int Top, int[] Side, IReadOnlyList<GridColumn> Columns, int? Row = null)
{
    public KeyField Along => Parameter.Keys[Top];

    /// <summary>The first column of each member in some grids of one table.</summary>
    public static GridColumn[] MembersOf(IEnumerable<GridLayout> grids) => [.. grids.SelectMany(grid => grid.Columns).OrderBy(column => column.Column).DistinctBy(column => column.Member)];

    /// <summary>Whether a parameter's table is a plain grid, rather than one row per entry.</summary>
    public static bool Fits(Table table, string[] headers, Declaration subject, ReadContext context)
    {
        int side = SideOf(table, headers);
        if (subject is not { Kind: DeclarationKind.Parameter, Keys.Length: 2 } || side + 1 >= headers.Length)
        {
            return false;
        }

        string[] along = headers[(side + 1)..];
        bool hasTextAlong = subject.Keys[IsTurned(headers[side], subject) ? 0 : 1].IsText;
        ReadOnlySpan<char> firstCell = TableChecks.FirstText(table, side + 1);
        bool startsWithValues = firstCell.IsEmpty || LooksLikeValue(firstCell, subject);

        // "Low" and "High" are members where nothing is left to hold the second key.
        bool areEndsMembers = hasTextAlong && startsWithValues && subject.Type != ValueKind.Text && (subject.Type != ValueKind.Interval || Headers.PartNamed(along[0]) is not null);
        bool NamesColumn(string header) => Headers.PartNamed(header) is ValuePart part
            ? part == ValuePart.Whole || !areEndsMembers
            : context.Headers.ParameterNamed(header, new Place(table), declaration => declaration.Keys.Length == 2) is not null
                || (!(hasTextAlong && startsWithValues) && context.Headers.LooselyNamed(header, declaration => declaration.Keys.Length == 2) is not null);
        if (along.Any(header => subject.Keys.Any(key => Headers.NamesKey(header, key))) || (along.Any(NamesColumn) && headers[side].Length > 0 && !NamesColumn(headers[side])))
        {
            return false;
        }

        return headers[side].Length == 0 || NamesColumn(headers[side])
            || (hasTextAlong ? along.Length != 2 || startsWithValues : NumberText.LooksNumeric(along[0].Split(' ', '_')[0]));
    }

    /// <summary>The plain grid of a parameter with two keys, one down the side and one along the top.</summary>
    public static GridLayout Of(Table table, string[] headers, Declaration parameter, ValuePart part, ReadContext context)
    {
        int side = SideOf(table, headers), top = IsTurned(headers[side], parameter) ? 0 : 1;

        // The corner may name one end, too.
        part = part != ValuePart.Whole ? part : context.Headers.LooselyNamed(headers[side], other => other == parameter)?.Part ?? part;
        List<int> columns = [];
        for (int column = side + 1; column < headers.Length; column++)
        {
            // With a default, a member's column of mistyped values must not pass for notes.
            bool mayBeNotes = !(parameter.HasDefault && (parameter.Keys[top].IsText || NumberText.LooksNumeric(headers[column])));
            if (headers[column].Length > 0 && !(mayBeNotes && HoldsOnlyNotes(table, column, parameter)))
            {
                columns.Add(column);
            }
            else if (!TableChecks.IsUnused(table, column))
            {
                context.Log.Warn(table.At(table.HeaderRow, column), $"This column has {(headers[column].Length == 0 ? "no header" : "no numbers")}, so it is ignored.");
            }
        }

        return new(parameter, top, [side], ColumnsOf(table, headers, columns, parameter, part, context));
    }

    /// <summary>Columns headed by members alone or, in pairs, by a member and an end: "Boom min", "Boom max".</summary>
    public static GridColumn[] ColumnsOf(Table table, string[] headers, IReadOnlyList<int> columns, Declaration parameter, ValuePart part, ReadContext context)
    {
        bool mayBeEnds = parameter.Type == ValueKind.Interval && part == ValuePart.Whole && columns.Count is >= 4 and <= HeaderRows.MostColumns;
        if (mayBeEnds && HeaderText.Parse(headers[columns[0]], context.Names, _ => false).Part != ValuePart.Whole && !TableChecks.HoldsIntervals(table, columns[0]))
        {
            GridColumn[] ends = Named([.. columns.Select(column => (column, HeaderText.Parse(headers[column], context.Names, _ => false)))]);
            if (ends.Length == columns.Count && ends.GroupBy(end => end.Member).All(pair => pair.Select(end => end.Part).Order().SequenceEqual([ValuePart.Lower, ValuePart.Upper])))
            {
                return ends;
            }
        }

        return [.. columns.Select(column => new GridColumn(column, headers[column], part))];
    }

    /// <summary>Takes as the member what is left of each header, but for the pieces that all have, such as a unit. Headers with nothing left are passed over.</summary>
    public static GridColumn[] Named((int Column, HeaderText Text)[] headers)
    {
        string[] common = [.. headers[0].Text.Rest.Where(piece => headers.All(header => header.Text.Rest.Contains(piece)))];
        common = headers.Any(header => header.Text.Rest.Length == common.Length) ? [.. common.Skip(1)] : common;
        return [.. headers.Select(header => new GridColumn(header.Column, string.Join(' ', header.Text.Rest.Except(common)), header.Text.Part)).Where(column => column.Member.Length > 0)];
    }

    public static bool HoldsOnlyNotes(Table table, int column, Declaration parameter) => parameter.Type != ValueKind.Text && !TableChecks.FirstText(table, column).IsEmpty
        && !Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1).Any(row => LooksLikeValue(table[row, column], parameter));

    public static bool LooksLikeValue(ReadOnlySpan<char> text, Declaration parameter) => SheetText.IsFault(text) || parameter.Type switch
    {
        ValueKind.Boolean => ValueParser.Invariant.Read(text, out bool _) is null,
        ValueKind.Interval => NumberText.LooksLikeRange(text),
        _ => NumberText.LooksNumeric(text),
    };

    public IEnumerable<int> Rows(Table table) => Row is int only ? [only] : Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1);

    private static int SideOf(Table table, string[] headers) => Enumerable.Range(0, headers.Length).First(column => !TableChecks.IsUnused(table, column));

    // The corner names the keys below it, alone or as in "Customers \ Sites".
    private static bool IsTurned(string corner, Declaration parameter) =>
        corner.Split('\\', '/')[0] is string below && Headers.NamesKey(below, parameter.Keys[1]) && !Headers.NamesKey(below, parameter.Keys[0]);
}
