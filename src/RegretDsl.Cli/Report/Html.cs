using System.Globalization;
using System.Net;
using System.Text;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Report;

/// <summary>Markup. Whatever is interpolated into it is escaped, unless it is markup itself.</summary>
internal sealed record Html(string Markup)
{
    public static Html Empty { get; } = new("");

    public int Bytes => Encoding.UTF8.GetByteCount(Markup);

    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, Array.ConvertAll<object?, object>(template.GetArguments(), Render)));

    public static Html Join(IEnumerable<Html> parts, string separator = "\n") => new(string.Join(separator, parts.Select(part => part.Markup)));

    public static Html Paragraph(string text) => Of($"<p>{text}</p>");

    public static Html Note(string text) => Of($"<p class=\"note\">{text}</p>");

    /// <summary>A number for the browser; one that is interpolated as it is comes out for people, with thousands separators.</summary>
    public static Html Exact(double number) => new(number.ToString("0.###", CultureInfo.InvariantCulture));

    public static Html Section(string id, string title, params IEnumerable<Html> parts) => Of($"<section id=\"{id}\">\n<h2>{title}</h2>\n{parts}\n</section>");

    /// <summary>Users' text, cut short and without the characters that XML forbids.</summary>
    public static string Shorten(string text, int longest = 160) =>
        Words.Shorten(Words.Printable(text.ReplaceLineEndings("↵").Replace('\t', ' ')).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD'), longest);

    /// <summary>A message of several lines, such as one that quotes the model and marks a place in it.</summary>
    public static Html Message(string text)
    {
        Html[] lines = [.. text.ReplaceLineEndings("\n").Split('\n').Select(line => Of($"{Shorten(line, 400)}"))];
        return lines.Length == 1 ? lines[0] : Of($"{lines[0]}\n<pre>{lines[1..]}</pre>");
    }

    private static string Render(object? value) => value switch
    {
        Html html => html.Markup,
        IEnumerable<Html> parts => Join(parts).Markup,
        double number => Words.Readable(number),
        _ => WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };
}
