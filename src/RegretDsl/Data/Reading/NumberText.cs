using System.Globalization;

namespace RegretDsl.Data;

/// <summary>Reads numbers as people write them, given the decimal separator.</summary>
internal static class NumberText
{
    private const int Longest = 400;

    private static readonly string[] RangeWords = ["-", "\u2013", "\u2014", "\u2212", "~", "\u301C", "\uFF5E", "\u2026", " to ", " bis ", " à ", " a ", " tot "];

    /// <summary>Reads a short run of digits, which most cells are.</summary>
    public static bool TryReadDigits(ReadOnlySpan<char> text, out double value)
    {
        long digits = 0;
        value = 0;
        foreach (char character in text)
        {
            if (!char.IsAsciiDigit(character))
            {
                return false;
            }

            digits = (digits * 10) + (character - '0');
        }

        value = digits;
        return text.Length is > 0 and < 16;
    }

    /// <summary>Reads a short number with a point that cannot be a thousands separator. One division of exact numbers rounds as parsing does.</summary>
    public static bool TryReadDecimal(ReadOnlySpan<char> text, out double value)
    {
        int point = text.IndexOf('.'), decimals = text.Length - point - 1;
        value = 0;
        if (point < 0 || decimals == 3 || text.Length > 15 || !TryReadDigits(text[..point], out double whole) || !TryReadDigits(text[(point + 1)..], out double fraction))
        {
            return false;
        }

        double scale = 1;
        for (int digit = 0; digit < decimals; digit++)
        {
            scale *= 10;
        }

        value = ((whole * scale) + fraction) / scale;
        return true;
    }

    /// <summary>Whether the text is a number with this decimal separator and, if it has any, well-placed thousands separators.</summary>
    public static bool Fits(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length > Longest)
        {
            return false;
        }

        text = Unsigned(text);
        if (text.IndexOfAny('e', 'E') is >= 0 and int e)
        {
            ReadOnlySpan<char> exponent = Unsigned(text[(e + 1)..]);
            if (exponent.IsEmpty || !AreDigits(exponent))
            {
                return false;
            }

            text = text[..e];
        }

        int at = text.IndexOf(mark);
        ReadOnlySpan<char> whole = at < 0 ? text : text[..at], fraction = at < 0 ? [] : text[(at + 1)..];
        return whole.Length + fraction.Length > 0 && AreDigits(fraction) && (AreDigits(whole) || IsGrouped(whole));
    }

    /// <summary>The text with the full-width digits and signs of East Asian keyboards as plain ones.</summary>
    public static ReadOnlySpan<char> Narrowed(ReadOnlySpan<char> text) => !text.ContainsAnyInRange('\uFF0B', '\uFF19') ? text
        : string.Concat(text.ToString().Select(character => character is >= '\uFF0B' and <= '\uFF19' ? (char)(character - '\uFF0B' + '+') : character));

    /// <summary>The value of a text that <see cref="Fits"/>.</summary>
    public static double Read(ReadOnlySpan<char> text, char mark)
    {
        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        foreach (char character in text)
        {
            if (character == mark || !IsGroupSeparator(character))
            {
                plain[length++] = character == mark ? '.' : character == '\u2212' ? '-' : character;
            }
        }

        return double.Parse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>Splits <c>3..7</c>, <c>[3, 7]</c> or <c>[3,5; 7,5]</c>. Any other text is both ends.</summary>
    public static void SplitEnds(ReadOnlySpan<char> text, out ReadOnlySpan<char> lower, out ReadOnlySpan<char> upper)
    {
        bool isBracketed = text is ['[', .., ']'];
        ReadOnlySpan<char> inner = isBracketed ? text[1..^1] : text;
        string? separator = inner.Contains("...", StringComparison.Ordinal) ? null
            : inner.Contains("..", StringComparison.Ordinal) ? ".."
            : !isBracketed ? null
            : inner.Contains(';') ? ";"
            : inner.Count(", ") == 1 ? ", "
            : inner.Count(',') == 1 ? ","
            : null;
        int at = separator is null ? -1 : inner.IndexOf(separator);
        lower = at < 0 ? text : inner[..at].Trim();
        upper = at < 0 ? text : inner[(at + separator!.Length)..].Trim();
    }

    /// <summary>As <see cref="SplitEnds"/>, and also <c>4-8</c> or <c>4 to 8</c>. Only a value is split so: such a key or header is a name.</summary>
    public static void SplitRange(ReadOnlySpan<char> text, out ReadOnlySpan<char> lower, out ReadOnlySpan<char> upper)
    {
        SplitEnds(text, out lower, out upper);
        if (lower.Length < text.Length || text.Length > Longest || IsNumber(text))
        {
            return;
        }

        for (int at = 1; at < text.Length; at++)
        {
            foreach (string word in RangeWords)
            {
                if (text[at..].StartsWith(word, StringComparison.OrdinalIgnoreCase) && IsNumber(text[..at].Trim()) && IsNumber(text[(at + word.Length)..].Trim()))
                {
                    lower = text[..at].Trim();
                    upper = text[(at + word.Length)..].Trim();
                    return;
                }
            }
        }
    }

    public static bool LooksLikeRange(ReadOnlySpan<char> text)
    {
        SplitRange(text, out ReadOnlySpan<char> lower, out _);
        return IsNumber(lower);
    }

    /// <summary>The number to the 15 digits that a spreadsheet shows.</summary>
    public static double WithoutNoise(double number)
    {
        Span<char> digits = stackalloc char[32];
        return number.TryFormat(digits, out int length, "G15", CultureInfo.InvariantCulture) ? double.Parse(digits[..length], CultureInfo.InvariantCulture) : number;
    }

    /// <summary>Whether the text is a number or an interval in either convention.</summary>
    public static bool LooksNumeric(ReadOnlySpan<char> text)
    {
        SplitEnds(text, out ReadOnlySpan<char> lower, out _);
        return IsNumber(lower);
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => Narrowed(text) is var plain && (Fits(plain, '.') || Fits(plain, ','));

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> text) => text is ['+' or '-' or '\u2212', ..] ? text[1..] : text;

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static bool IsGroupSeparator(char character) => character is '.' or ',' or ' ' or '\'' or '\u2019' or '\u00A0' or '\u202F' or '\u2009';

    // Groups of three, or the Indian 12,34,567.
    private static bool IsGrouped(ReadOnlySpan<char> text)
    {
        int lead = text.IndexOfAnyExceptInRange('0', '9');
        char separator = text[lead];
        if (lead is < 1 or > 3 || text[0] == '0' || !IsGroupSeparator(separator))
        {
            return false;
        }

        int size = separator == ',' && lead < 3 && text.Length > lead + 4 && text[lead + 3] == ',' ? 2 : 3;
        for (text = text[lead..]; text.Length > 4; text = text[(size + 1)..])
        {
            if (text[0] != separator || !AreDigits(text.Slice(1, size)))
            {
                return false;
            }
        }

        return text.Length == 4 && text[0] == separator && AreDigits(text[1..]);
    }
}
