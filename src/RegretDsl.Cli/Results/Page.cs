using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Results;

/// <summary>Lays out headings, sentences and lists in lines of a fixed width, the same on a screen and in a file.</summary>
internal sealed class Page(TextWriter writer)
{
    private const int Width = 100;
    private const int MostItems = 100;

    /// <summary>Whether a list was cut short.</summary>
    public bool IsAbridged { get; private set; }

    public static bool Fits(string[][] table) => LinesOf(table)[0].Length <= Width;

    public void Title(string text) => writer.WriteLine(text);

    public void Heading(string text)
    {
        writer.WriteLine();
        writer.WriteLine(text);
    }

    public void Say(string sentences) => Flow(sentences.Split(' '), "  ");

    /// <summary>A label, then items with commas between them; nothing at all without items.</summary>
    public void List<T>(string label, IEnumerable<T> items, Func<T, string> describe, int most = MostItems)
    {
        List<string> shown = Abridge(items, describe, most);
        if (shown.Count > 0)
        {
            Flow([$"{label}:", .. shown.Select((item, position) => position < shown.Count - 1 ? $"{item}," : item)], "    ");
        }
    }

    public void Lines<T>(IEnumerable<T> items, Func<T, string> describe)
    {
        foreach (string item in Abridge(items, describe, MostItems))
        {
            writer.WriteLine($"  {Words.Printable(item)}");
        }
    }

    /// <summary>Says what a list leaves out.</summary>
    public void Omit(string text)
    {
        IsAbridged = true;
        Say(text);
    }

    /// <summary>The steps of a journey, with arrows between them.</summary>
    public void Steps<T>(string label, IEnumerable<T> steps, Func<T, string> describe) =>
        Flow([$"{label}:", .. Abridge(steps, describe, MostItems).Select((step, position) => position == 0 ? step : $"-> {step}")], "    ");

    /// <summary>Names on the left, and then figures, aligned on the right.</summary>
    public void Table(string[][] rows) => Array.ForEach(LinesOf(rows), writer.WriteLine);

    private static string[] LinesOf(string[][] rows)
    {
        static string Name(string text, int column) => Words.Shorten(Words.Printable(text), column == 0 ? 30 : 16);
        string[][] cells = [[.. rows[0].Select(Name)], .. rows.Skip(1).Select(row => (string[])[Name(row[0], 0), .. row[1..]])];
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        return Array.ConvertAll(cells, row => "  " + string.Join("  ", row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]))));
    }

    private List<string> Abridge<T>(IEnumerable<T> items, Func<T, string> describe, int most)
    {
        List<T> all = [.. items];
        List<string> shown = [.. all.Take(most).Select(describe)];
        if (all.Count > most)
        {
            IsAbridged = true;
            shown.Add($"and {Words.Number(all.Count - most)} more");
        }

        return shown;
    }

    private void Flow(string[] pieces, string laterIndent)
    {
        string line = $"  {Words.Printable(pieces[0])}";
        foreach (string piece in pieces.Skip(1).Select(Words.Printable))
        {
            if (line.Length + 1 + piece.Length > Width)
            {
                writer.WriteLine(line);
                line = laterIndent + piece;
            }
            else
            {
                line += " " + piece;
            }
        }

        writer.WriteLine(line);
    }
}
