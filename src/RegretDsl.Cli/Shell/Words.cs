using System.Globalization;
using System.Text;

namespace RegretDsl.Cli.Shell;

/// <summary>Numbers and users' text as people read them.</summary>
internal static class Words
{
    /// <summary>Ten significant digits, which hides the noise of floating point; whole numbers are never shortened.</summary>
    public static string Number(double value) => value == 0
        ? "0"
        : value.ToString(Math.Abs(value) is >= 1e9 and < 1e15 ? "0.###" : "G10", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>With thousands separators and six significant digits, but every whole digit, and the cents of an amount that is exact in them.</summary>
    public static string Readable(double value)
    {
        double size = Math.Abs(value);
        if (size is not (>= 1e-4 and < 1e15))
        {
            return value == 0 ? "0" : value.ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e');
        }

        int least = Math.Abs(size - Math.Round(size, 2)) <= 1e-14 * size ? 2 : 0;
        int decimals = Math.Max(least, 5 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A fraction that is not zero never reads as 0%.</summary>
    public static string Percent(double fraction) =>
        fraction is > 0 and < 1e-4 ? "under 0.01%" : (100 * fraction).ToString(fraction < 0.01 ? "0.##" : "0.#", CultureInfo.InvariantCulture) + "%";

    public static string Seconds(TimeSpan time) => time.TotalSeconds.ToString("0.0", CultureInfo.InvariantCulture) + " s";

    public static string Count(long count, string noun) => $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Text from a file, cut short and in quotes.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Printable(text.Length <= 40 ? text.ToString() : string.Concat(text[..(char.IsHighSurrogate(text[39]) ? 39 : 40)], "..."))}'";

    /// <summary>Cuts in the middle, since keys often differ only at their end.</summary>
    public static string Shorten(string text, int longest)
    {
        Rune[] runes = [.. text.EnumerateRunes()];
        return runes.Length <= longest ? string.Concat(runes) : $"{string.Concat(runes[..(longest / 2)])}…{string.Concat(runes[^((longest - 1) / 2)..])}";
    }

    /// <summary>Spells out control characters, so that a key cannot steer the terminal.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            _ = char.IsControl(character) ? printable.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}") : printable.Append(character);
        }

        return printable.ToString();
    }
}
