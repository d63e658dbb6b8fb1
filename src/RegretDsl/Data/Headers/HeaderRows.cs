namespace RegretDsl.Data;

/// <summary>Joins a header of several rows: "profit" above "min" and "max" becomes "profit (min)" and "profit (max)".</summary>
internal sealed class HeaderRows(Table table, ReadContext context)
{
    public const int MostRows = 4;

    /// <summary>The widest header that is searched for more than exact names.</summary>
    public const int MostColumns = 2000;

    private readonly int margin = Enumerable.Range(0, table.Extent(table.HeaderRow))
        .First(column => Enumerable.Range(table.HeaderRow, Math.Min(MostRows + 1, table.RowCount - table.HeaderRow)).Any(row => !table[row, column].IsEmpty));

    /// <summary>The headers of a table whose header row has been found. Moves that row to the last of several.</summary>
    public string[] Join()
    {
        (int top, int bottom) = (table.HeaderRow, table.HeaderRow);
        while (table.Extent(bottom) <= MostColumns && bottom - top < MostRows - 1 && bottom + 2 < table.RowCount && Continues(top, bottom + 1))
        {
            bottom++;
        }

        while (table.Extent(top) <= MostColumns && bottom - top < MostRows - 1 && top > 0 && Leads(top - 1))
        {
            top--;
        }

        if (top == bottom)
        {
            return table.TextsOf(top);
        }

        int[] rows = [.. Enumerable.Range(top, bottom - top + 1)];
        string[] spanning = [.. rows.Select(_ => "")];
        string[] joined = new string[rows.Max(table.Extent)];
        for (int column = 0; column < joined.Length; column++)
        {
            // A text spans the blank cells to its right, as far as there are headers below it and no new one starts above.
            string[] own = [.. rows.Select(row => table[row, column].ToString())];
            int first = Array.FindIndex(own, text => text.Length > 0);
            for (int level = 0; level < own.Length; level++)
            {
                spanning[level] = level < first && column > margin + 1 ? spanning[level] : own[level];
            }

            joined[column] = column == margin ? own.LastOrDefault(text => context.Headers.IsKnown(text)) ?? own.LastOrDefault(text => text.Length > 0) ?? "" : Joined(spanning);
        }

        (table.HeaderRow, table.JoinedHeaders) = (bottom, joined);
        return joined;
    }

    private string Joined(string[] levels)
    {
        string[] texts = [.. levels.Where(text => text.Length > 0).Distinct()];

        // A caption above a parameter with one index, or the name of a set above its members, adds nothing.
        int name = Array.FindLastIndex(texts, text => NamesSet(text) || ParameterIn(text) is { Keys.Length: < 2 });
        texts = name < 0 ? texts : NamesSet(texts[name]) && name < texts.Length - 1 ? [.. texts.Where((_, level) => level != name)] : texts[name..];
        return string.Join(' ', texts.Select((text, level) => level == 0 || HeaderText.Bare(text).Length < text.Length ? text : $"({text})"));
    }

    private bool NamesSet(string text) => context.Names.Declarations.Any(set => set.Kind != DeclarationKind.Parameter && Headers.NamesSet(text, set));

    private Declaration? ParameterIn(string text) => context.Headers.LooselyNamed(text, _ => true)?.Parameter;

    private IEnumerable<int> Columns(int row) => Enumerable.Range(margin + 1, Math.Clamp(table.Extent(row) - margin - 1, 0, MostColumns)).Where(column => !table[row, column].IsEmpty);

    private bool IsValue(int row, int column) => NumberText.LooksLikeRange(table[row, column]) || TruthWords.Read(table[row, column].ToString()) is not null || SheetText.IsFault(table[row, column]);

    private bool Spans(int row, int column, int below) => !table[below, column + 1].IsEmpty && (table[row, column + 1].IsEmpty || table[row, column + 1].SequenceEqual(table[row, column]));

    // Whether a row below the header is more of it: ends, members or units, with no key of its own.
    private bool Continues(int top, int row)
    {
        string side = table[row, margin].ToString();
        bool hasKeyHeaderAbove = Enumerable.Range(top, row - top).Any(above => !table[above, margin].IsEmpty);
        bool hasNoKey = side.Length == 0 || table[row - 1, margin].SequenceEqual(side) || (NamesSet(side) && (!hasKeyHeaderAbove || row > top + 1));
        int[] columns = [.. Columns(row)];
        if (columns.Any(column => IsValue(row, column)))
        {
            // Members may be numbers, such as years, below a parameter that spans them.
            return (hasNoKey || !hasKeyHeaderAbove) && columns.Any(column => ParameterIn(table[row - 1, column].ToString()) is { Keys.Length: > 1 } && Spans(row - 1, column, row));
        }

        bool hasValuesBelow = Enumerable.Range(row + 1, Math.Min(MostRows, table.RowCount - row - 1)).Any(below => columns.Any(column => NumberText.LooksLikeRange(table[below, column])));
        return columns.Length == 0 ? NamesSet(side) && (hasNoKey || NamesSet(table[row - 1, margin].ToString()))
            : hasValuesBelow && (hasNoKey || columns.Any(column => Spans(row - 1, column, row) && !table[row - 1, column].IsEmpty));
    }

    // Whether a row above the header is more of it: it names a parameter that the header lacks, or tells equal headers apart.
    private bool Leads(int row)
    {
        string[] below = [.. Columns(row + 1).Select(column => table[row + 1, column].ToString())];
        int[] columns = [.. Columns(row)];
        bool LacksName(int column) => table[row + 1, column].ToString() is string text && !NamesSet(text) && ParameterIn(text) is null;
        return table.NumberOf(row) + 1 == table.NumberOf(row + 1)
            && (columns.Any(column => ParameterIn(table[row, column].ToString()) is not null && LacksName(column))
                || (below.Distinct().Count() < below.Length && columns.Length > 1 && columns.Any(column => Spans(row, column, row + 1))));
    }
}
