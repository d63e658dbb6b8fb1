namespace RegretDsl.Data;

/// <summary>The texts that stand for one member of a set, because a sheet stores 2116 and shows 02116.</summary>
internal sealed class Spellings
{
    private const int MostPerText = 16;

    private readonly Dictionary<string, string[]> others = [];

    public void Add(string[] spellings)
    {
        foreach (string text in spellings)
        {
            if (!others.TryAdd(text, spellings) && others[text] is { Length: < MostPerText } known && !known.AsSpan().SequenceEqual(spellings))
            {
                others[text] = [.. known.Union(spellings)];
            }
        }
    }

    /// <summary>The position of the one member that is another spelling of the text, or -1.</summary>
    public int PositionIn(Dictionary<string, int> positions, string text) =>
        others.TryGetValue(text, out string[]? spellings) && spellings.Where(positions.ContainsKey).Distinct().ToArray() is [string only] ? positions[only] : -1;
}
