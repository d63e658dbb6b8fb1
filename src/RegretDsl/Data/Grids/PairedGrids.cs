namespace RegretDsl.Data;

/// <summary>Splits a table that holds the two ends of an interval as two grids, one below the other or side by side, each with a caption such as "cost min".</summary>
internal static class PairedGrids
{
    private const int MostRows = 5000;

    public static Table[] Split(Table table, ReadContext context)
    {
        static bool IsGridOfIntervals(Declaration parameter) => parameter is { Kind: DeclarationKind.Parameter, Type: ValueKind.Interval, Keys.Length: 2, IsComputed: false };
        if (table.RowCount is < 2 or > MostRows || !context.Names.Declarations.Any(IsGridOfIntervals))
        {
            return [table];
        }

        Declaration? named = context.Names.Candidates(table.Title, IsGridOfIntervals).FirstOrDefault();
        bool HasNumbers(int row) => Enumerable.Range(0, table.Extent(row)).Any(column => NumberText.LooksLikeRange(table[row, column]));
        string? CaptionAt(int row, int column)
        {
            // A caption is the grid's corner, or stands alone on the line above.
            bool startsBlock = !table[row, column].IsEmpty && !char.IsAsciiDigit(table[row, column][0]) && (column == 0 || table[row, column - 1].IsEmpty);
            return startsBlock && HeaderText.Parse(table[row, column].ToString(), context.Names, IsGridOfIntervals) is { Part: not ValuePart.Whole, IsRestUnit: true } text
                && (text.Parameter ?? (HasNumbers(row) ? null : named)) is { } parameter
                ? $"{parameter.Name}_{text.Part}"
                : null;
        }

        (int Row, int Column, string Name)[] captions =
        [
            .. from row in Enumerable.Range(0, table.RowCount)
               from column in Enumerable.Range(0, Math.Min(row < 3 ? HeaderRows.MostColumns : 3, table.Extent(row)))
               let name = CaptionAt(row, column)
               where name is not null
               select (row, column, name),
        ];
        if (captions is not [var first, var second] || first.Name == second.Name)
        {
            return [table];
        }

        Table Part(int firstRow, int endRow, Range columns, (int Row, int Column, string Name) caption)
        {
            bool standsAlone = Enumerable.Range(caption.Column + 1, 2).All(column => table[caption.Row, column].IsEmpty);
            return table.Part((firstRow + (standsAlone ? 1 : 0))..endRow, columns, caption.Name);
        }

        bool hasGap = second.Column > first.Column + 2 && Enumerable.Range(first.Row, table.RowCount - first.Row).All(row => table[row, second.Column - 1].IsEmpty);
        return first.Row == second.Row && hasGap ? [Part(first.Row, table.RowCount, first.Column..second.Column, first), Part(first.Row, table.RowCount, second.Column..int.MaxValue, second)]
            : second.Row > first.Row + 1 && first.Column == second.Column && second.Row + 1 < table.RowCount
                ? [Part(first.Row, second.Row, 0..int.MaxValue, first), Part(second.Row, table.RowCount, 0..int.MaxValue, second)]
            : [table];
    }
}
