using System.Text.RegularExpressions;
using RegretDsl.Cli.Shell;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RegretDsl.Cli.Files;

/// <summary>A table whose cells are texts, integer keys, numbers or null.</summary>
internal sealed record Sheet(string Name, string[] Headings, IReadOnlyList<object?[]> Rows);

/// <summary>Writes an .xlsx workbook. A text is stored as a text, so that it never becomes a formula, a number or a date.</summary>
internal static partial class SheetWriter
{
    private const int MostRows = 1_048_576;
    private const int LongestText = 32_767;

    public static void Write(Stream stream, IEnumerable<Sheet> sheets) => WriteAsync(stream, sheets).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream);
        StyleId heading = book.AddStyle(new Style { Font = { Bold = true } });
        StyleId text = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        StyleId whole = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0") });
        StyleId fraction = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0.0#####") });
        StyledCell CellOf(object? value) => value switch
        {
            string words => new(Escaped(words), text),
            int key => new(key, null),
            double number when double.IsFinite(number) => new(number + 0.0, number == Math.Round(number) ? whole : Math.Abs(number) < 1e-3 ? null : fraction),
            _ => default,
        };

        foreach ((string name, string[] headings, IReadOnlyList<object?[]> rows) in sheets)
        {
            if (rows.Count >= MostRows)
            {
                throw new CommandException($"the sheet '{name}' would need {Words.Count(rows.Count, "row")}, more than a workbook holds. Write .csv or .json instead.");
            }

            var layout = new WorksheetOptions { FrozenRows = 1 };
            for (int column = 0; column < headings.Length; column++)
            {
                layout.Column(column + 1).Width = 3 + Math.Clamp(rows.Select(row => (row[column] as string)?.Length ?? 0).Append(headings[column].Length).Max(), 12, 80);
            }

            await book.StartWorksheetAsync(name, layout);
            await book.AddHeaderRowAsync(headings, heading);
            foreach (object?[] row in rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, CellOf));
            }
        }

        await book.FinishAsync();
    }

    // A workbook spells what XML cannot hold as _x0001_, so a text that looks like that needs its underscore spelt too.
    private static string Escaped(string text) => Unwritable().Replace(text.Length > LongestText ? Words.Shorten(text, LongestText / 2) : text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
