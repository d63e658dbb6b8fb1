using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace RegretDsl.Data;

/// <summary>Writes CSV that spreadsheets open safely.</summary>
internal static class CsvOutput
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\"\r\n");

    public static void Write(TextWriter writer, IEnumerable<IEnumerable<string>> rows)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(NeedQuotes) || cell.Field is [' ', ..] or [.., ' '],
        };
        using var csv = new CsvWriter(writer, configuration, leaveOpen: true);
        foreach (IEnumerable<string> row in rows)
        {
            foreach (string cell in row)
            {
                csv.WriteField(cell);
            }

            csv.NextRecord();
        }
    }

    /// <summary>Puts an apostrophe before a text that could start a formula, and before one that already starts with an apostrophe.</summary>
    public static string Guard(string text) =>
        text is ['=' or '+' or '-' or '@' or '\'' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20', ..] || (text.Length > 0 && (KeyText.IsPadding(text[0]) || char.IsControl(text[0])))
            ? $"'{text}"
            : text;

    /// <summary>Undoes <see cref="Guard"/>.</summary>
    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> text) => text is ['\'', .. var rest] ? rest : text;
}
