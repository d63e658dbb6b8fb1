namespace Gallery.Tests;

/// <summary>Combinatorial objects, listed without any constraint of a model.</summary>
internal static class Choices
{
    public static IEnumerable<T[]> Subsets<T>(IReadOnlyList<T> items) =>
        Enumerable.Range(0, 1 << items.Count).Select(mask => items.Where((_, place) => ((mask >> place) & 1) == 1).ToArray());

    public static IEnumerable<T[]> Sequences<T>(IReadOnlyList<T> items, int length) =>
        length == 0 ? [[]] : Sequences(items, length - 1).SelectMany(_ => items, (start, item) => (T[])[.. start, item]);

    public static IEnumerable<T[]> Permutations<T>(IReadOnlyList<T> items) =>
        Sequences(items, items.Count).Where(sequence => sequence.Distinct().Count() == items.Count);

    /// <summary>Every way to put each interval at one of its ends.</summary>
    public static IEnumerable<Dictionary<string, double>> Corners(IReadOnlyDictionary<string, Interval> intervals) =>
        Subsets([.. intervals.Keys]).Select(high => intervals.ToDictionary(entry => entry.Key, entry => high.Contains(entry.Key) ? entry.Value.Upper : entry.Value.Lower));

    public static IEnumerable<(int Tail, int Head)[]> SimplePaths(IEnumerable<(int Tail, int Head)> arcs, int origin, int destination) =>
        origin == destination
            ? [[]]
            : from first in arcs
              where first.Tail == origin
              from rest in SimplePaths([.. arcs.Where(arc => arc.Tail != origin)], first.Head, destination)
              select rest.Prepend(first).ToArray();

    public static bool Connects(IReadOnlyList<(string A, string B)> edges, IReadOnlyList<string> nodes)
    {
        HashSet<string> reached = [nodes[0]];
        for (int round = 0; round < nodes.Count; round++)
        {
            reached.UnionWith([.. edges.Where(edge => reached.Contains(edge.A) || reached.Contains(edge.B)).SelectMany(edge => new[] { edge.A, edge.B })]);
        }

        return reached.Count == nodes.Count;
    }
}
