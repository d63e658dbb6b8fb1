namespace RegretDsl.Data;

/// <summary>Looks for signs that the rows of a table are not what they seem.</summary>
internal static class TableChecks
{
    /// <summary>Reports rows that are too long, a last row that is cut short, and data above the header.</summary>
    public static void CheckRows(Table table, MessageLog log)
    {
        int extent = table.JoinedHeaders?.Length ?? table.Extent(table.HeaderRow), width = Math.Max(extent, table.CellCount(table.HeaderRow)), last = table.RowCount - 1;
        for (int row = 0; row < table.HeaderRow && table.JoinedHeaders is null; row++)
        {
            if (extent > 1 && table.Extent(row) >= extent && NumberText.LooksNumeric(table[row, extent - 1]))
            {
                log.Warn(table.AtRow(row), $"This row stands above the header in row {table.NumberOf(table.HeaderRow)}, so it is ignored.");
            }
        }

        bool hasShortRows = false, hasUnheadedCells = false;
        for (int row = table.HeaderRow + 1; row <= last; row++)
        {
            int rowExtent = table.CellCount(row) > extent ? table.Extent(row) : 0;

            // Under a header padded with delimiters, only the count of cells gives away a value that was split.
            if (rowExtent > extent && table.CellCount(row) > width)
            {
                log.Error(table.At(row, rowExtent - 1), $"The row has {table.CellCount(row)} cells, but the header has {width}. A value that holds the delimiter must be in quotes; if the delimiter is wrong, name it with --delimiter (ReadOptions.Delimiter).");
            }
            else if (rowExtent > extent && !hasUnheadedCells)
            {
                log.Warn(table.At(row, rowExtent - 1), $"This column has no header, so it is ignored.");
                hasUnheadedCells = true;
            }

            if (row == last && table.EndsMidLine && !hasShortRows && table.CellCount(row) < extent)
            {
                log.Error(table.AtRow(row), $"The file ends after {table.CellCount(row)} of the row's {extent} cells. Is it truncated?");
            }

            hasShortRows |= table.CellCount(row) < extent;
        }
    }

    /// <summary>The first text below the header in a column.</summary>
    public static ReadOnlySpan<char> FirstText(Table table, int column)
    {
        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            if (!table[row, column].IsEmpty)
            {
                return table[row, column];
            }
        }

        return [];
    }

    /// <summary>Whether any cell of a column has two ends, so that the column cannot be one end.</summary>
    public static bool HoldsIntervals(Table table, int column)
    {
        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            NumberText.SplitRange(table[row, column], out ReadOnlySpan<char> lower, out _);
            if (lower.Length < table[row, column].Length)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a column holds nothing at all, header included.</summary>
    public static bool IsUnused(Table table, int column) => table.HeaderOf(column).Length == 0 && FirstText(table, column).IsEmpty;
}
