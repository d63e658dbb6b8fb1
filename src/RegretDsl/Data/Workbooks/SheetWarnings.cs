namespace RegretDsl.Data;

/// <summary>Warns, once for each kind, when a cell is used that its owner cannot see or that may not hold its formula's result.</summary>
internal sealed class SheetWarnings(Table table, SheetMarks marks, MessageLog log)
{
    private const string Recalculate = "Open the workbook in a spreadsheet program, recalculate it and save it.";

    private readonly HashSet<int> seenColumns = [];
    private bool hasSeenSheet;
    private bool hasSeenHiddenRow;
    private bool hasSeenZero;

    /// <summary>Null if the table has no such cells.</summary>
    public static SheetWarnings? For(Table table, MessageLog log) =>
        table.Marks is { } marks && (marks.IsHidden || marks.MayBeStale || marks.HiddenRows.Count + marks.HiddenColumns.Count + marks.ZeroResults.Count > 0) ? new(table, marks, log) : null;

    public void Notice(int row, int column)
    {
        if (!hasSeenSheet && marks.IsHidden)
        {
            log.Warn(new Place(table), $"This sheet is hidden, but it is read. Delete it if it is not data.");
        }

        if (!hasSeenSheet && marks.MayBeStale)
        {
            log.Warn(new Place(table), $"The workbook was saved without calculating its formulas, so their results may be out of date. {Recalculate}");
        }

        hasSeenSheet = true;
        if (!hasSeenHiddenRow && row > table.HeaderRow && marks.HiddenRows.Contains(table.NumberOf(row)))
        {
            hasSeenHiddenRow = true;
            int count = Enumerable.Range(table.HeaderRow + 1, table.RowCount - table.HeaderRow - 1).Count(other => marks.HiddenRows.Contains(table.NumberOf(other)));
            log.Warn(table.AtRow(row), count == 1
                ? (FormattableString)$"This row is hidden or filtered out, but it is read. Delete it if it is not data."
                : $"This row and {count - 1:N0} more are hidden or filtered out, but they are read. Delete those that are not data.");
        }

        if (seenColumns.Add(column) && IsHidden(column) && !(seenColumns.Contains(column - 1) && IsHidden(column - 1)))
        {
            log.Warn(table.At(Math.Max(0, table.HeaderRow), column), $"This column {(IsHidden(column + 1) ? "starts a run of columns that " : "")}is hidden, but it is read. Delete it if it is not data.");
        }

        if (!hasSeenZero && marks.ZeroResults.Contains((table.NumberOf(row), column)))
        {
            hasSeenZero = true;
            log.Warn(table.At(row, column), $"This formula's saved result of 0 may be a placeholder, since no spreadsheet program seems to have calculated it. {Recalculate}");
        }
    }

    private bool IsHidden(int column) => marks.HiddenColumns.Exists(run => run.First <= column && column <= run.Last);
}
