using RegretDsl.Cli.Batch;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Summarize;

/// <summary>What others know of an instance's least regret.</summary>
internal sealed record ReferenceBounds(double? Lower, double? Upper);

/// <summary>Reads CSV tables of bounds with the readers of model data, so that they take the same dialects.</summary>
internal static class ReferenceTable
{
    private static readonly string[] Headings = ["instance", "lower", "upper"];

    /// <summary>The bounds by instance. Where several files list one, the tighter bounds hold.</summary>
    public static Dictionary<string, ReferenceBounds> Read(IEnumerable<string> paths) => paths
        .SelectMany(ReadFile)
        .GroupBy(row => row.Key, row => row.Value, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(rows => rows.Key, rows => new ReferenceBounds(rows.Max(row => row.Lower), rows.Min(row => row.Upper)), StringComparer.OrdinalIgnoreCase);

    private static Dictionary<string, ReferenceBounds> ReadFile(string path)
    {
        var context = new ReadContext(new DataSchema().TextSet("instance"), new ReadOptions(), new MessageLog());
        Data.Table table = CsvTable.Read(path, TextFile.ToUtf8(TextFile.ReadBytes(path), path, stated: null, warn: null), context);
        int[] columns = FindHeader(table);
        TableChecks.CheckRows(table, context.Log);
        context.Log.ThrowIfErrors();

        var cells = new CellReader(table, context.Options, columns[1..]);
        Dictionary<string, ReferenceBounds> bounds = new(StringComparer.OrdinalIgnoreCase);
        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            string name = InstanceList.WithoutExtension(CsvOutput.Unguard(table[row, columns[0]]).ToString().Split('/', '\\')[^1]);
            var known = new ReferenceBounds(Bound(row, columns[1]), Bound(row, columns[2]));
            string? fault = name.Length == 0 ? "the row names no instance."
                : known.Lower > known.Upper ? $"the lower bound {known.Lower} is above the upper bound {known.Upper}."
                : !bounds.TryAdd(name, known) ? $"the instance {Words.Quote(name)} is listed twice."
                : null;
            if (fault is not null)
            {
                throw new CommandException(table.AtRow(row).Describe()!, fault);
            }
        }

        return bounds;

        double? Bound(int row, int column) => table[row, column].IsEmpty ? null
            : cells.ParserAt(row, column).ReadNumber(table[row, column], out double value) is null && double.IsFinite(value) ? value
            : throw new CommandException(
                table.At(row, column).Describe()!, $"{Words.Quote(table[row, column])} is not clearly a number. Write it like 1234.5, or leave an unknown bound blank.");
    }

    /// <returns>The columns of <see cref="Headings"/>.</returns>
    private static int[] FindHeader(Data.Table table)
    {
        for (int row = 0; row < table.RowCount; row++)
        {
            string[] texts = [.. table.TextsOf(row).Select(text => NameMatcher.Fold(text))];
            int[] columns = [.. Headings.Select(heading => Array.IndexOf(texts, NameMatcher.Fold(heading)))];
            if (!columns.Contains(-1))
            {
                table.HeaderRow = row;
                return Headings.FirstOrDefault(heading => texts.Count(text => text == NameMatcher.Fold(heading)) > 1) is { } repeated
                    ? throw new CommandException(table.AtRow(row).Describe()!, $"two columns are headed '{repeated}'.")
                    : columns;
            }
        }

        throw new CommandException(table.Name, "a reference is a CSV table with the columns instance, lower and upper.");
    }
}
