using System.Globalization;
using System.Numerics;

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

    /// <summary>The column of a reference in characters or in bytes.</summary>
    public static int ColumnOf<T>(ReadOnlySpan<T> cell)
        where T : IBinaryInteger<T>
    {
        int column = 0;
        foreach (T item in cell)
        {
            char letter = (char)int.CreateTruncating(item);
            column = char.IsAsciiLetter(letter) ? checked((column * 26) + (letter & 31)) : column;
        }

        return column - 1;
    }

    private static int RowOf(ReadOnlySpan<char> cell) => int.Parse(cell[(cell.LastIndexOfAnyExceptInRange('0', '9') + 1)..], CultureInfo.InvariantCulture);
}
