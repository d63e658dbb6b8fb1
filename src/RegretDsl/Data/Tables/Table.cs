using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>The cells of a CSV file or a sheet, as text, without the blank rows. Its spots are the numbers of cells.</summary>
/// <param name="name">The file, or the file and the sheet.</param>
/// <param name="title">The name by which it is matched to a declaration.</param>
/// <param name="capacity">The characters to make room for.</param>
internal sealed class Table(string name, string title, int capacity) : Origin
{
    private readonly List<int> cellEnds = [0];
    private readonly List<int> rowStarts = [0];

    // Rows follow each other but where blank ones were dropped; these are the rows after such gaps.
    private readonly List<int> rowsAfterGaps = [];
    private readonly List<int> numbersAfterGaps = [];

    // The formats of a sheet's numbers, and for each cell a place in this list. Texts have none.
    private readonly List<CellFormat?> formats = [null, CellFormat.General];
    private readonly Dictionary<CellFormat, ushort> formatNumbers = [];
    private ushort[] cellFormats = [];
    private char[] characters = GC.AllocateUninitializedArray<char>(capacity);
    private int lastNumber = -1;
    private bool rowHasText;

    public override string Name => name;

    public string Title => title;

    /// <summary>The delimiter of a CSV file; null for a sheet.</summary>
    public char? Delimiter { get; init; }

    /// <summary>What a sheet knows besides its values; null for a CSV file.</summary>
    public SheetMarks? Marks { get; init; }

    /// <summary>Whether a CSV file stops without ending its last line.</summary>
    public bool EndsMidLine { get; init; }

    /// <summary>The row that names the columns in messages; -1 until it is known.</summary>
    public int HeaderRow { get; set; } = -1;

    /// <summary>The headers, if they are joined from several rows, of which <see cref="HeaderRow"/> is the last.</summary>
    public string[]? JoinedHeaders { get; set; }

    public int RowCount => rowStarts.Count - 1;

    public int CharacterCount => cellEnds[^1];

    /// <summary>A cell without the spaces around it; empty past the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column] => KeyText.Trim(Raw(row, column));

    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public void AddCell(ReadOnlySpan<char> text, CellFormat? format = null)
    {
        int start = cellEnds[^1];
        if (start + text.Length > characters.Length)
        {
            Array.Resize(ref characters, Math.Max(start + text.Length, Math.Min(2 * characters.Length, DataLimits.Bytes)));
        }

        if (format is not null)
        {
            if (cellFormats.Length < cellEnds.Count)
            {
                Array.Resize(ref cellFormats, 2 * cellEnds.Count);
            }

            cellFormats[cellEnds.Count - 1] = format == CellFormat.General ? (ushort)1 : NumberOfFormat(format);
        }

        text.CopyTo(characters.AsSpan(start));
        cellEnds.Add(start + text.Length);
        rowHasText = rowHasText || !KeyText.Trim(text).IsEmpty;
    }

    /// <summary>Ends a row, whose number is the one that a spreadsheet shows.</summary>
    public void EndRow(int number)
    {
        if (!rowHasText)
        {
            cellEnds.RemoveRange(rowStarts[^1] + 1, cellEnds.Count - rowStarts[^1] - 1);
            return;
        }

        if (number != lastNumber + 1)
        {
            rowsAfterGaps.Add(RowCount);
            numbersAfterGaps.Add(number);
        }

        rowStarts.Add(cellEnds.Count - 1);
        (lastNumber, rowHasText) = (number, false);
    }

    /// <summary>The cells written in a row, blank ones included.</summary>
    public int CellCount(int row) => rowStarts[row + 1] - rowStarts[row];

    /// <summary>The columns of a row up to its last text.</summary>
    public int Extent(int row)
    {
        int extent = CellCount(row);
        while (this[row, extent - 1].IsEmpty)
        {
            extent--;
        }

        return extent;
    }

    public string[] TextsOf(int row) => [.. Enumerable.Range(0, Extent(row)).Select(column => this[row, column].ToString())];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Raw(int row, int column)
    {
        int cell = rowStarts[row] + column;
        return cell < rowStarts[row + 1] ? characters.AsSpan(cellEnds[cell], cellEnds[cell + 1] - cellEnds[cell]) : [];
    }

    /// <summary>Whether a sheet holds the cell as a number, so that its text is in the invariant culture.</summary>
    public bool IsStoredNumber(int row, int column) => FormatAt(row, column) is { IsDateOrTime: false };

    /// <summary>The format of a sheet's number, date or time; null for a text.</summary>
    public CellFormat? FormatAt(int row, int column) =>
        rowStarts[row] + column is int cell && cell < cellFormats.Length && cell < rowStarts[row + 1] ? formats[cellFormats[cell]] : null;

    public string HeaderOf(int column) => JoinedHeaders is null ? this[HeaderRow, column].ToString() : JoinedHeaders.ElementAtOrDefault(column) ?? "";

    /// <summary>A copy of a block of cells, which keep their row numbers and column letters.</summary>
    public Table Part(Range rows, Range columns, string partTitle)
    {
        var part = new Table(name, partTitle, 0) { Delimiter = Delimiter, Marks = Marks };
        for (int row = rows.Start.Value; row < rows.End.Value; row++)
        {
            for (int column = 0; column < Math.Min(CellCount(row), columns.End.Value); column++)
            {
                bool isInside = column >= columns.Start.Value;
                part.AddCell(isInside ? Raw(row, column) : [], isInside && !this[row, column].IsEmpty ? FormatAt(row, column) : null);
            }

            part.EndRow(NumberOf(row));
        }

        return part;
    }

    /// <summary>A cell's spot. One that a short row lacks stands for the whole row.</summary>
    public int SpotOf(int row, int column) => column < CellCount(row) ? rowStarts[row] + column : cellEnds.Count + row;

    public Place At(int row, int column) => new(this, SpotOf(row, column));

    public Place AtRow(int row) => new(this, cellEnds.Count + row);

    public int NumberOf(int row)
    {
        int gap = LastAtMost(rowsAfterGaps, row);
        return numbersAfterGaps[gap] + row - rowsAfterGaps[gap];
    }

    public override string Describe(int spot)
    {
        if (spot >= cellEnds.Count)
        {
            return Invariant($"{name}, row {NumberOf(spot - cellEnds.Count)}");
        }

        int row = LastAtMost(rowStarts, spot), column = spot - rowStarts[row];
        string header = HeaderRow >= 0 && row > HeaderRow && HeaderOf(column) is { Length: > 0 } text ? $" ({Wording.Quote(text)[1..^1]})" : "";
        return Invariant($"{name}, row {NumberOf(row)}, column {Letters(column)}{header}");
    }

    private ushort NumberOfFormat(CellFormat format)
    {
        if (!formatNumbers.TryGetValue(format, out ushort number))
        {
            formatNumbers[format] = number = checked((ushort)formats.Count);
            formats.Add(format);
        }

        return number;
    }

    private static int LastAtMost(List<int> sorted, int value) => sorted.BinarySearch(value) is int found && found >= 0 ? found : ~found - 1;
}
