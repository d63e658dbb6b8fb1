using System.Globalization;

namespace RegretDsl.Data;

/// <summary>A rectangle of cells such as <c>B2:C7</c>. Rows are numbered as the sheet shows them, columns from 0.</summary>
internal readonly record struct CellBlock(int FirstRow, int FirstColumn, int LastRow, int LastColumn)
{
    public static CellBlock Parse(ReadOnlySpan<char> reference)
    {
        int colon = reference.IndexOf(':');
        ReadOnlySpan<char> first = colon < 0 ? reference : reference[..colon], last = reference[(colon + 1)..];
        return new(RowOf(first), ColumnOf(first), RowOf(last), ColumnOf(last));
    }

    public static int ColumnOf(ReadOnlySpan<char> cell)
    {
        int column = 0;
        foreach (char letter in cell.TrimStart('$'))
        {
            if (!char.IsAsciiLetter(letter))
            {
                break;
            }

            column = checked((column * 26) + (letter & 31));
        }

        return column - 1;
    }

    private static int RowOf(ReadOnlySpan<char> cell) => int.Parse(cell[(cell.LastIndexOfAnyExceptInRange('0', '9') + 1)..], CultureInfo.InvariantCulture);
}
