using static System.FormattableString;

namespace RegretDsl.Modeling.Graphs;

/// <summary>Nodes in a sentence.</summary>
internal static class NodeNames
{
    private const int MostListed = 12;

    /// <summary>Such as "A, B and C", or "A, B and 40 more".</summary>
    public static string List(this GraphConstraint graph, IReadOnlyList<int> nodes)
    {
        List<string> names = nodes.Count <= MostListed
            ? [.. nodes.Select(graph.Spell)]
            : [.. nodes.Take(MostListed - 2).Select(graph.Spell), Invariant($"{nodes.Count - MostListed + 2:N0} more")];
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <summary>The same with a verb that agrees.</summary>
    public static string List(this GraphConstraint graph, IReadOnlyList<int> nodes, string ofOne, string ofSeveral) =>
        $"{graph.List(nodes)} {(nodes.Count == 1 ? ofOne : ofSeveral)}";

    /// <summary>A node's name, in quotes if it could be misread without.</summary>
    public static string Spell(this GraphConstraint graph, int node) =>
        graph.NodeName(node) is var name && name.Length > 0 && !name.Any(letter => letter == ',' || char.IsControl(letter)) ? name : Data.Wording.Quote(name);

    public static int[] NodesWhere(this GraphConstraint graph, Func<int, bool> holds) => [.. Enumerable.Range(0, graph.Graph.NodeCount).Where(holds)];
}
