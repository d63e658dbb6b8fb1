namespace RegretDsl.Import;

/// <summary>One line of an MPS file that is neither blank nor a comment.</summary>
internal readonly record struct MpsLine(int Number, string[] Words, bool IsIndented)
{
    // Where the fields of the fixed format begin and end. Only there may a name hold spaces.
    private static readonly Range[] Fields = [1..3, 4..12, 14..22, 24..36, 39..47, 49..61];
    private static readonly int[] Gaps = [3, 12, 13, 22, 23, 36, 37, 38, 47, 48];

    /// <summary>The lines of a text; null stands for one that does not keep to the fixed format, if that is asked for.</summary>
    public static IEnumerable<MpsLine?> In(string text, bool isFixed, Action<string> onComment)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is string line; number++)
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is [['*', ..], ..] && (line[0] == '*' || words[0] == "*"))
            {
                onComment(line);
            }
            else if (words.Length > 0)
            {
                bool isIndented = char.IsWhiteSpace(line[0]);
                words = isFixed && isIndented && words.Length > 1 ? FixedFields(line) : words;
                yield return words.Length == 0 ? null : new MpsLine(number, words, isIndented);
            }
        }
    }

    private static string[] FixedFields(string line)
    {
        string padded = line.PadRight(Fields[^1].End.Value + 1);
        return Array.TrueForAll(Gaps, gap => padded[gap] == ' ') && padded[Fields[^1].End] == ' '
            ? [.. Fields.Select(field => padded[field].Trim()).Where(word => word.Length > 0)]
            : [];
    }
}
