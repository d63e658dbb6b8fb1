using System.Globalization;
using System.Text;
using ExcelDataReader;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Reads the sheets of an .xlsx workbook into tables.</summary>
internal static class Workbook
{
    // ExcelDataReader asks for Windows-1252 whatever the file is.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Table> Read(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        if (bytes.AsSpan() is [0xD0, 0xCF, ..])
        {
            throw new RegretDataException(path, "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
        }

        try
        {
            WorkbookSurvey survey = WorkbookSurvey.Of(path, bytes, context);
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count));
            List<Table> sheets = [];
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets.Add(ReadSheet($"{path}, sheet {Wording.Quote(reader.Name)}", reader, survey.UnsoundCellsOf(reader.Name), context));
            }

            return sheets;
        }
        catch (Exception error) when (error is not (RegretDataException or OutOfMemoryException))
        {
            // The libraries throw all kinds of exceptions on damaged files.
            throw new RegretDataException(path, $"The file cannot be read as an .xlsx workbook. Is it truncated or damaged? ({Wording.Quote(error.Message)[1..^1]})");
        }
    }

    private static Table ReadSheet(string name, IExcelDataReader reader, Dictionary<(int Row, int Column), string> unsound, ReadContext context)
    {
        context.CountSource(name);
        if ((long)reader.RowCount * reader.FieldCount > DataLimits.Cells)
        {
            throw new RegretDataException(name, Invariant($"The sheet spans {reader.RowCount:N0} rows and {reader.FieldCount:N0} columns, which is past the limit of {DataLimits.Cells:N0} cells."));
        }

        context.CountCells(name, (long)reader.RowCount * Math.Max(1, reader.FieldCount));
        var table = new Table(name, reader.Name ?? "", 1024);
        var merges = new MergedCells(reader.MergeCells ?? [], reader.FieldCount);
        object?[] cells = new object?[reader.FieldCount];
        Span<char> digits = stackalloc char[32];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = unsound.Count > 0 && unsound.TryGetValue((row, column), out string? fault) ? fault : reader.GetValue(column);
            }

            merges.Fill(row, cells);
            foreach (object? cell in cells)
            {
                if (cell is double number && number.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture))
                {
                    table.AddCell(digits[..length], isStoredNumber: true);
                }
                else
                {
                    // Many cells can share one long text, so the unpacked size alone bounds nothing.
                    string text = TextOf(cell);
                    context.CountBytes(name, Math.Max(0, text.Length - 16));
                    table.AddCell(text);
                }
            }

            table.EndRow(row + 1);
        }

        return table;
    }

    private static string TextOf(object? cell) => cell switch
    {
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Gives every cell of a merged block the block's value. A text merged across columns is a title, and stays in one cell.</summary>
    private sealed class MergedCells(CellRange[] ranges, int width)
    {
        private readonly ILookup<int, CellRange> byFirstRow = ranges.Where(range => range.FromColumn >= 0 && range.FromColumn < width).ToLookup(range => range.FromRow);
        private readonly (int LastRow, object? Value)[] open = new (int, object?)[ranges.Length == 0 ? 0 : width];

        public void Fill(int row, object?[] cells)
        {
            int done = 0;
            foreach (CellRange range in open.Length == 0 ? [] : byFirstRow[row].OrderBy(range => range.FromColumn).ToArray())
            {
                object? value = cells[range.FromColumn];
                bool spreads = value is not string || range.FromColumn == range.ToColumn;
                for (done = Math.Max(done, range.FromColumn); spreads && done <= Math.Min(range.ToColumn, width - 1); done++)
                {
                    open[done] = (range.ToRow, value);
                }
            }

            for (int column = 0; column < open.Length; column++)
            {
                cells[column] ??= row <= open[column].LastRow ? open[column].Value : null;
            }
        }
    }
}
