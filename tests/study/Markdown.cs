namespace RegretDsl.Study;

/// <summary>The pieces of the study page's tables.</summary>
internal static class Markdown
{
    public static string Table(string[] headings, int textColumns, IEnumerable<string[]> rows) => string.Join(
        '\n',
        rows.Prepend([.. headings.Select((_, column) => column < textColumns ? "---" : "---:")]).Prepend(headings).Select(row => $"| {string.Join(" | ", row)} |"));

    public static string Figure(double? value) => value is null ? "-" : $"{value:F2}";

    public static string Spread(double? mean, double? deviation) => deviation is null ? Figure(mean) : $"{mean:F2} ± {deviation:F2}";

    public static string Share(double? count, double? total) => total > 0 ? $"{count}/{total}" : "-";

    public static string Share<T>(IEnumerable<T> items, Func<T, bool> counts) => Share(items.Count(counts), items.Count());
}
