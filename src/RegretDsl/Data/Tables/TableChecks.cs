namespace RegretDsl.Data;

/// <summary>Looks for signs that the rows of a table are not what they seem.</summary>
internal static class TableChecks
{
    /// <summary>Reports rows that are too long, a last row that is cut short, and data above the header.</summary>
    public static void CheckRows(Table table, MessageLog log)
    {
        int width = table.CellCount(table.HeaderRow), extent = table.Extent(table.HeaderRow), last = table.RowCount - 1;
        for (int row = 0; row < table.HeaderRow; row++)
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

    /// <summary>Refuses a last row that adds up the others, which would otherwise become a member.</summary>
    public static void CheckForTotals(Table table, int keyColumn, IEnumerable<int> valueColumns, CellReader cells, MessageLog log)
    {
        int last = table.RowCount - 1;
        double NumberAt(int row, int column) => cells.ParserAt(row, column).ReadNumber(table[row, column], out double value) is null ? value : 0;
        bool IsSum(int column) => NumberAt(last, column) is not 0 and double total
            && Math.Abs(Enumerable.Range(table.HeaderRow + 1, last - table.HeaderRow - 1).Sum(row => NumberAt(row, column)) - total) <= 1e-3 * Math.Abs(total);
        if (last > table.HeaderRow + 2 && NameMatcher.Fold(table[last, keyColumn]).TrimEnd(':') is "TOTAL" or "TOTALS" or "GRANDTOTAL" or "SUM" && valueColumns.Any(IsSum))
        {
            log.Error(table.At(last, keyColumn), $"This row adds up the rows above it. Remove it or, if it is data, move it up.");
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

    /// <summary>Whether a column holds nothing at all, header included.</summary>
    public static bool IsUnused(Table table, int column) => table[table.HeaderRow, column].IsEmpty && FirstText(table, column).IsEmpty;
}
