using System.Globalization;
using System.Text;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit;

/// <summary>Every piece of a user's text passes through here on its way into generated code.</summary>
internal static class Escaping
{
    /// <summary>A C# string literal.</summary>
    public static string Literal(string text) => $"\"{Visible(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    /// <summary>The lines of a text, fit to follow <c>//</c>.</summary>
    public static IEnumerable<string> CommentLines(string text) => text.Split('\n').Select(line => Visible(line.Replace("\t", "    ").TrimEnd()));

    /// <summary>The lines of a text, fit to follow <c>///</c>.</summary>
    public static IEnumerable<string> XmlLines(string text) => CommentLines(text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"));

    /// <summary>The fewest digits that read back as the same number, on every runtime that may host the compiler.</summary>
    public static string Numeral(double value)
    {
        string text = value.ToString("G15", CultureInfo.InvariantCulture);
        bool readsBack = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == value;
        return readsBack ? text : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    public static string Operator(ComparisonOperator op) => op switch
    {
        ComparisonOperator.Equal => "==",
        ComparisonOperator.NotEqual => "!=",
        ComparisonOperator.Less => "<",
        ComparisonOperator.LessOrEqual => "<=",
        ComparisonOperator.Greater => ">",
        _ => ">=",
    };

    /// <summary>Spells out what could end a line, reorder it on screen, or be lost in a file's encoding.</summary>
    private static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
            {
                visible.Append(text, index++, 2);
            }
            else if (text[index] >= '\uFFFE' || char.GetUnicodeCategory(text[index]) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate)
            {
                visible.Append("\\u").Append(((int)text[index]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                visible.Append(text[index]);
            }
        }

        return visible.ToString();
    }
}
