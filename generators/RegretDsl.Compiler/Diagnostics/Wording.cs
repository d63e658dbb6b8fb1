using System.Globalization;

namespace RegretDsl.Compiler.Diagnostics;

/// <summary>Pieces of messages, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Quote(string text)
    {
        var line = string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (line.Length > LongestQuote)
        {
            line = line[..(char.IsLowSurrogate(line[LongestQuote]) ? LongestQuote - 1 : LongestQuote)] + "...";
        }

        return $"'{string.Concat(line.Select(Printable))}'";
    }

    /// <summary>Replaces a character that could steer a terminal or reorder the line.</summary>
    public static char Printable(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
            ? '\uFFFD'
            : c;

    public static string Number(double value) => value.ToString(value < 1e15 ? "N0" : "0.#e0", CultureInfo.InvariantCulture);

    public static string Count(int count, string one, string many) => $"{Number(count)} {(count == 1 ? one : many)}";

    /// <summary>" Did you mean 'x'?" for the candidate nearest in spelling, or null if none is near.</summary>
    public static string? DidYouMean(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : null;

    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string? nearest = null;
        var allowed = Math.Min((name.Length + 1) / 3, 3);
        var upper = name.ToUpperInvariant();
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) <= allowed && candidate != name
                && Distance(upper, candidate.ToUpperInvariant(), 0, 0, allowed) is var distance && distance <= allowed)
            {
                (nearest, allowed) = (candidate, distance - 1);
            }
        }

        return nearest;
    }

    /// <summary>The insertions, deletions, changes and swaps between two suffixes, or more than the budget.</summary>
    private static int Distance(string a, string b, int i, int j, int budget)
    {
        while (i < a.Length && j < b.Length && a[i] == b[j])
        {
            (i, j) = (i + 1, j + 1);
        }

        if (i == a.Length || j == b.Length)
        {
            return a.Length - i + (b.Length - j);
        }

        if (budget == 0)
        {
            return 1;
        }

        var swapped = i + 1 < a.Length && j + 1 < b.Length && a[i] == b[j + 1] && a[i + 1] == b[j];
        var step = swapped ? 2 : 1;
        var inserted = Math.Min(Distance(a, b, i + 1, j, budget - 1), Distance(a, b, i, j + 1, budget - 1));
        return 1 + Math.Min(inserted, Distance(a, b, i + step, j + step, budget - 1));
    }
}
