namespace RegretDsl.Data;

/// <summary>
/// Reads the sheets of an .xlsx workbook into tables. It goes through the XML itself, because the libraries
/// that stream a workbook show neither its formulas nor its totals rows.
/// </summary>
internal static class Workbook
{
    public static List<Table> Read(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        if (bytes.AsSpan() is [0xD0, 0xCF, ..])
        {
            throw new RegretDataException(path, "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
        }

        try
        {
            using var parts = new WorkbookParts(path, bytes, context);
            List<Table> sheets = ReadSheets(parts, context, zeroIsPlaceholder: false);
            SheetMarks[] marks = [.. sheets.Select(sheet => sheet.Marks!)];

            // Programs that write formulas without calculating them store a 0, and ask for a calculation on opening.
            bool areAllZero = marks.Any(sheet => sheet.ZeroResults.Count > 0) && !marks.Any(sheet => sheet.HasOtherResults);
            if (areAllZero && parts.AsksForCalculation)
            {
                return ReadSheets(parts, context.WithFreshLimits(), zeroIsPlaceholder: true);
            }

            if (!parts.AsksForCalculation && !(areAllZero && !parts.HasCalculationChain))
            {
                Array.ForEach(marks, sheet => sheet.ZeroResults.Clear());
            }

            return sheets;
        }
        catch (Exception error) when (error is not (RegretDataException or OutOfMemoryException))
        {
            // The zip and XML readers throw all kinds of exceptions on damaged files.
            throw new RegretDataException(path, $"The file cannot be read as an .xlsx workbook. Is it truncated or damaged? ({Wording.Quote(error.Message)[1..^1]})");
        }
    }

    private static List<Table> ReadSheets(WorkbookParts parts, ReadContext context, bool zeroIsPlaceholder) =>
        [.. parts.Sheets.Select(sheet => SheetReader.Read(sheet, parts, context, zeroIsPlaceholder))];
}
