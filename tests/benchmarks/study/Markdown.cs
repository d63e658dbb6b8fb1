namespace RegretDsl.Study;

/// <summary>The pieces of the study page's tables.</summary>
internal static class Markdown
{
    public static string Table(string[] headings, int textColumns, IEnumerable<string[]> rows) => string.Join(
        '\n',
        rows.Prepend([.. headings.Select((_, column) => column < textColumns ? "---" : "---:")]).Prepend(headings).Select(row => $"| {string.Join(" | ", row)} |"));

    public static string Figure(double? value) => value switch
    {
        null => "-",
        >= 100 => $"{value:F0}",
        >= 10 => $"{value:F1}",
        _ => $"{value:F2}",
    };

    public static string Beside(string paper, string ours) => $"{paper} · **{ours}**";

    public static string Beside(double? paper, double? ours) => Beside(Figure(paper), Figure(ours));

    public static string Share(double? count, double? total) => total > 0 ? $"{count}/{total}" : "-";

    public static string Share<T>(IEnumerable<T> items, Func<T, bool> counts) => Share(items.Count(counts), items.Count());
}
