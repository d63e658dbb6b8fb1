using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Report;

/// <summary>Long lists that keep the page readable and small: the first entries show, more unfold, and the rest are counted.</summary>
internal static class Listing
{
    private const int ShownRows = 12;
    private const int MostRows = 1000;
    private const int MostTableBytes = 500_000;
    private const int ShownItemBytes = 1500;

    /// <summary>A table whose first column is a name.</summary>
    public static Html Table<T>(string[] headings, IReadOnlyList<T> items, Func<T, Html> cells)
    {
        List<Html> rows = Within(MostTableBytes, items.Take(MostRows).Select(item => Html.Of($"<tr>{cells(item)}</tr>")));
        Html head = Html.Join(headings.Select(heading => Html.Of($"<th scope=\"col\">{heading}</th>")), "");
        Html style = headings.Length > 5 ? Html.Of($" class=\"wide\"") : Html.Empty;
        return Fold(rows, items.Count, ShownRows, part => Html.Of($"<div class=\"scroll\"><table{style}><thead><tr>{head}</tr></thead><tbody>\n{part}\n</tbody></table></div>"));
    }

    public static Html Name(string name) => Html.Of($"<th scope=\"row\">{Html.Shorten(name)}</th>");

    public static Html Items<T>(IReadOnlyList<T> items, Func<T, string> text, int mostBytes) =>
        List(items, item => Html.Of($"{Html.Shorten(text(item), 400)}"), mostBytes, "chips");

    /// <summary>The same with arrows between the items.</summary>
    public static Html Steps<T>(IReadOnlyList<T> items, Func<T, string> text, int mostBytes) =>
        List(items, item => Html.Of($"{Html.Shorten(text(item))}"), mostBytes, "chips steps");

    public static Html Warnings(IReadOnlyList<string> warnings) => List(warnings, Html.Message, 50_000, "warnings");

    private static Html List<T>(IReadOnlyList<T> items, Func<T, Html> render, int mostBytes, string style)
    {
        List<Html> entries = Within(mostBytes, items.Select(item => Html.Of($"<li>{render(item)}</li>")));
        return Fold(entries, items.Count, Math.Max(3, Within(ShownItemBytes, entries).Count), part => Html.Of($"<ul class=\"{style}\">{part}</ul>"));
    }

    private static List<Html> Within(int bytes, IEnumerable<Html> parts) => [.. parts.TakeWhile(part => (bytes -= part.Bytes + 1) >= 0)];

    private static Html Fold(List<Html> parts, int total, int shown, Func<IEnumerable<Html>, Html> wrap)
    {
        // Folding away a few entries would save nothing.
        shown = parts.Count <= shown * 5 / 4 ? parts.Count : shown;
        Html folded = parts.Count > shown ? Html.Of($"<details><summary>Show {Words.Count(parts.Count - shown, "more item")}</summary>{wrap(parts.Skip(shown))}</details>") : Html.Empty;
        Html omitted = total > parts.Count
            ? Html.Of($"<p class=\"note\">This list leaves out {Words.Count(total - parts.Count, "more item")}, to keep the page small. <code>--json</code> gives the plan and its rival whole.</p>")
            : Html.Empty;
        return Html.Join([wrap(parts.Take(shown)), folded, omitted]);
    }
}
