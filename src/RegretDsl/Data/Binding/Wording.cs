namespace RegretDsl.Data;

/// <summary>Pieces of messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int MostCandidates = 20_000;

    /// <summary>A user's text in quotes, on one line, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text.Length > LongestQuote ? $"{text[..LongestQuote]}..." : text.ToString();
        return $"\"{string.Concat(shown.Select(character => char.IsControl(character) ? $"\\u{(int)character:x4}" : character.ToString()))}\"";
    }

    public static string Spell(Key key) => key.Text is null ? key.ToString() : Quote(key.Text);

    public static string Spell(Key[] keys) => keys.Length == 1 ? Spell(keys[0]) : $"({string.Join(", ", keys.Select(Spell))})";

    public static string Entry(string name, Key[] keys) => keys.Length == 0 ? name : $"{name}[{string.Join(", ", keys.Select(Spell))}]";

    /// <summary>A sentence that offers the closest candidate, or nothing if none is close.</summary>
    public static string Suggest(string text, IEnumerable<string> candidates) =>
        Nearest(text, candidates, Math.Max(1, text.Length / 3)) is string nearest ? $" Did you mean {Quote(nearest)}?" : "";

    public static string? Nearest(string text, IEnumerable<string> candidates, int mostEdits = int.MaxValue) => candidates
        .Take(MostCandidates)
        .Select(candidate => (Text: candidate, Edits: Edits(Folded(text), Folded(candidate))))
        .Where(candidate => candidate.Edits <= mostEdits)
        .OrderBy(candidate => candidate.Edits)
        .Select(candidate => candidate.Text)
        .FirstOrDefault();

    private static string Folded(string text) => text[..Math.Min(text.Length, LongestQuote)].Trim().ToUpperInvariant();

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int Edits(string from, string to)
    {
        int[] older = new int[to.Length + 1], previous = new int[to.Length + 1], current = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 1; i <= from.Length; i++)
        {
            (older, previous, current) = (previous, current, older);
            current[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                current[j] = Math.Min(Math.Min(previous[j], current[j - 1]) + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
                }
            }
        }

        return current[to.Length];
    }
}
