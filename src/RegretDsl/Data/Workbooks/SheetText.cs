using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace RegretDsl.Data;

/// <summary>The texts of a workbook's cells.</summary>
internal static partial class SheetText
{
    /// <summary>Stands in a cell for a formula that was never calculated.</summary>
    public const string Uncalculated = "(a formula with no saved result)";

    /// <summary>Whether a text stands for an error or an uncalculated formula.</summary>
    public static bool IsFault(ReadOnlySpan<char> text) =>
        text is Uncalculated or "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!";

    /// <summary>Joins the runs of the text at which the reader stands, without their phonetic guides, and stops at its end.</summary>
    public static string Read(XmlReader xml)
    {
        (string text, int depth) = ("", xml.Depth);
        StringBuilder? runs = null;
        for (bool isOpen = !xml.IsEmptyElement, isGuide = false; isOpen && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                isGuide = xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isGuide;
                if (!isGuide && xml.LocalName == "t")
                {
                    string run = Content(xml);
                    runs = text.Length == 0 ? null : (runs ?? new StringBuilder(text)).Append(run);
                    text = text.Length == 0 ? run : text;
                }
            }
        }

        return Unescaped(runs?.ToString() ?? text);
    }

    /// <summary>The text of an element without children. The reader stops at its end.</summary>
    public static string Content(XmlReader xml)
    {
        string text = "";
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.NodeType != XmlNodeType.EndElement;)
        {
            text = text.Length == 0 ? xml.Value : text + xml.Value;
        }

        return text;
    }

    public static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? Escape().Replace(text, escape => ((char)int.Parse(escape.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString())
        : text;

    [GeneratedRegex("_x[0-9A-F]{4}_")]
    private static partial Regex Escape();
}
