using System.Globalization;
using System.Text.RegularExpressions;

namespace RegretDsl.Data;

/// <summary>The texts of a workbook's cells.</summary>
internal static partial class SheetText
{
    /// <summary>Stands in a cell for a formula that was never calculated.</summary>
    public const string Uncalculated = "(a formula with no saved result)";

    /// <summary>Whether a text stands for an error or an uncalculated formula.</summary>
    public static bool IsFault(ReadOnlySpan<char> text) =>
        text is Uncalculated or "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!";

    /// <summary>Gathers the runs of the text at which the scanner stands, without their phonetic guides, and stops at its end.</summary>
    public static void AppendRuns(XmlScanner xml)
    {
        int depth = xml.Depth;
        for (bool isOpen = xml.IsOpen, isGuide = false; isOpen && xml.ReadWithin(depth);)
        {
            isGuide = xml.Depth - (xml.IsOpen ? 1 : 0) == depth ? xml.Name.SequenceEqual("rPh"u8) : isGuide;
            if (!isGuide && xml.Name is [(byte)'t'])
            {
                xml.AppendContent();
            }
        }
    }

    public static ReadOnlySpan<char> Unescaped(ReadOnlySpan<char> text) => text.Length >= 7 && text.Contains("_x", StringComparison.Ordinal)
        ? Escape().Replace(text.ToString(), escape => ((char)int.Parse(escape.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString())
        : text;

    [GeneratedRegex("_x[0-9A-F]{4}_")]
    private static partial Regex Escape();
}
