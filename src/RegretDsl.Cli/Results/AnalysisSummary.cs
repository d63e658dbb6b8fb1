using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Results;

/// <summary>An analysis on the console.</summary>
internal sealed class AnalysisSummary(TextWriter writer)
{
    private const int FirstDecisions = 12;
    private const int LastDecisions = 3;
    private const int LongestName = 44;
    private const int LongestChanges = 160;

    private readonly Page page = new(writer);

    public void Write(AnalysisTables tables)
    {
        foreach (AnalysisTable table in tables.All)
        {
            int omitted = table.Id == "overrulings" ? Math.Max(0, table.Rows.Count - FirstDecisions - LastDecisions) : 0;
            page.Heading(table.Title);
            page.Say(table.Lead);
            WriteTable(omitted == 0 ? [table.Headings, .. table.Rows] : [table.Headings, .. table.Rows.Take(FirstDecisions), .. table.Rows.TakeLast(LastDecisions)]);
            if (omitted > 0)
            {
                page.Say($"Left out before the last {LastDecisions}: {Words.Count(omitted, "decision")}. --json and --output plan.xlsx have them all.");
            }
        }

        if (tables.Caveat is { } caveat)
        {
            page.Heading("Not every figure is proven");
            page.Say(caveat);
        }
    }

    /// <summary>A name, figures aligned on the right, and then the changes as running text.</summary>
    private void WriteTable(string[][] rows)
    {
        string[][] cells = Array.ConvertAll(rows, row => row.Select((cell, column) => Words.Shorten(Words.Printable(cell), column == 0 ? LongestName : int.MaxValue)).ToArray());
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        foreach (string[] row in cells)
        {
            string figures = "  " + string.Join("  ", row[..^1].Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])));
            writer.WriteLine($"{figures}  {Words.Shorten(row[^1], LongestChanges)}".TrimEnd());
        }
    }
}
