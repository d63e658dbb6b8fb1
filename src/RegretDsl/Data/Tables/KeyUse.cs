namespace RegretDsl.Data;

/// <summary>Finds where, among the keys of a declaration, the members of a set or relation stand.</summary>
internal static class KeyUse
{
    /// <summary>The first key of each run of keys that is an entry of <paramref name="set"/>.</summary>
    public static List<int> StartsOf(Declaration set, Declaration within)
    {
        List<int> starts = set == within ? [0] : [];
        int start = 0;
        foreach (Declaration domain in within.Domains)
        {
            starts.AddRange(StartsOf(set, domain).Select(inner => start + inner));
            start += domain.Keys.Length;
        }

        return starts;
    }
}
