using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Paths;

namespace RegretDsl.Cli.Report;

/// <summary>The graph that a model's constraints describe, with its nodes named.</summary>
internal sealed record PathGraph(int Origin, int Destination, int[] Tails, int[] Heads, int[] ArcColumns, string?[] Names)
{
    public int NodeCount => Names.Length;

    public static PathGraph? Recognise(ClassicalFormulation model)
    {
        var instance = new Instance(model);

        // "Choose exactly one" is a path between two nodes, but nobody thinks of it so.
        if (PathStructure.Recognise(instance) is not ({ } network, { } columns) || network.Tails.Union(network.Heads).Count() < 3)
        {
            return null;
        }

        // Balance rows fit a graph and its reverse alike. Arcs keyed by their two ends tell which is meant.
        var forward = new PathGraph(network.Origin, network.Destination, network.Tails, network.Heads, columns, new string?[network.NodeCount]);
        PathGraph backward = forward with { Origin = forward.Destination, Destination = forward.Origin, Tails = forward.Heads, Heads = forward.Tails };
        return forward.NamedByArcs(model) ?? backward.NamedByArcs(model) ?? forward.NamedByRows(model, instance.Program);
    }

    private static Key[] KeysOf(IReadOnlyList<Family> families, int position)
    {
        Family family = families.Last(family => family.First <= position && family.Count > 0);
        return family.Index.KeysAt(position - family.First);
    }

    private PathGraph? NamedByArcs(ClassicalFormulation model)
    {
        var names = new string?[NodeCount];
        bool fits = Enumerable.Range(0, ArcColumns.Length).All(arc =>
            KeysOf(model.Variables, ArcColumns[arc]) is [var tail, var head, ..] && (Tails[arc] == Heads[arc] || (Claim(Tails[arc], tail) && Claim(Heads[arc], head))));
        return fits ? this with { Names = names } : null;

        bool Claim(int node, Key key) => (names[node] ??= key.ToString()) == key.ToString();
    }

    private PathGraph NamedByRows(ClassicalFormulation model, SparseProgram program)
    {
        // The nodes are the rows that can be broken, and then one that stands in for a balance the model leaves out.
        IEnumerable<string?> names = Enumerable.Range(0, program.RowCount)
            .Where(row => !RowRange.Of(program, row).AlwaysHolds)
            .Select(row => KeysOf(model.Constraints, row) is [_, ..] keys ? string.Join(", ", keys) : model.RowName(row));
        return this with { Names = [.. names, null] };
    }
}
