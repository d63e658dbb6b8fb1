namespace RegretDsl.Data;

/// <summary>Gives every cell of a merged block the block's value. A text merged across columns is a title, and stays in one cell.</summary>
internal static class MergedCells
{
    /// <summary>A copy of the sheet with the blocks filled, and every row as long as <paramref name="width"/>.</summary>
    public static Table Spread(Table sheet, List<CellBlock> blocks, int width, ReadContext context)
    {
        var spread = new Table(sheet.Name, sheet.Title, sheet.CharacterCount) { Marks = sheet.Marks };
        ILookup<int, CellBlock> byFirstRow = blocks.Where(block => block.FirstColumn >= 0 && block.FirstColumn < width).OrderBy(block => block.FirstColumn).ToLookup(block => block.FirstRow);
        var open = new (int LastNumber, int Row, int Column)[width];
        for (int row = 0; row < sheet.RowCount; row++)
        {
            int number = sheet.NumberOf(row), done = 0;
            foreach (CellBlock block in byFirstRow[number])
            {
                bool spreads = sheet.FormatAt(row, block.FirstColumn) is not null || block.FirstColumn == block.LastColumn;
                for (done = Math.Max(done, block.FirstColumn); spreads && done <= Math.Min(block.LastColumn, width - 1); done++)
                {
                    open[done] = (block.LastRow, row, block.FirstColumn);
                }
            }

            for (int column = 0; column < width; column++)
            {
                (int Row, int Column) source = sheet.Raw(row, column).IsEmpty && number <= open[column].LastNumber ? (open[column].Row, open[column].Column) : (row, column);
                context.CountBytes(sheet.Name, source.Row == row ? 0 : Math.Max(0, sheet.Raw(source.Row, source.Column).Length - 16));
                spread.AddCell(sheet.Raw(source.Row, source.Column), sheet.FormatAt(source.Row, source.Column));
            }

            spread.EndRow(number);
        }

        return spread;
    }
}
