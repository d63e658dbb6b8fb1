using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Paths;

namespace RegretDsl.Cli.Report;

/// <summary>Reads the network of a path from balance rows.</summary>
internal static class PathNetwork
{
    public static Network? Recognise(ClassicalFormulation model)
    {
        var instance = new Instance(model);

        // "Choose exactly one" is a path between two nodes, but nobody thinks of it so.
        if (PathStructure.Recognise(instance) is not ({ } found, { } columns) || found.Tails.Union(found.Heads).Count() < 3)
        {
            return null;
        }

        // Balance rows fit a graph and its reverse alike. Arcs keyed by their two ends tell which is meant.
        Network Directed(int[] tails, int[] heads, int origin, int destination) =>
            new(GraphKind.Path, new Graph(found.NodeCount, tails, heads), columns, []) { Origin = origin, Destination = destination };
        Network forward = Directed(found.Tails, found.Heads, found.Origin, found.Destination);
        return NamedByArcs(forward, model) ?? NamedByArcs(Directed(found.Heads, found.Tails, found.Destination, found.Origin), model) ?? NamedByRows(forward, model, instance.Program);
    }

    private static Key[] KeysOf(IReadOnlyList<Family> families, int position)
    {
        Family family = families.Last(family => family.First <= position && family.Count > 0);
        return family.Index.KeysAt(position - family.First);
    }

    private static Network? NamedByArcs(Network network, ClassicalFormulation model)
    {
        Graph graph = network.Graph;
        var keys = new Key?[graph.NodeCount];
        bool fits = Enumerable.Range(0, graph.EdgeCount).All(arc =>
            KeysOf(model.Variables, network.Columns[arc]) is [var tail, var head, ..] && (graph.IsLoop(arc) || (Claim(graph.Tails[arc], tail) && Claim(graph.Heads[arc], head))));
        IndexSet? places = model.Constraints.Select(rows => rows.Index).FirstOrDefault(index => index.Coordinates is not null);
        return !fits ? null : network with
        {
            Names = Array.ConvertAll(keys, key => key?.ToString()),
            HasDirection = true,
            Members = places is null ? null : (places, Array.ConvertAll(keys, key => key is { } known ? places.Find([known]) : -1)),
        };

        bool Claim(int node, Key key) => (keys[node] ??= key) == key;
    }

    private static Network NamedByRows(Network network, ClassicalFormulation model, SparseProgram program)
    {
        // The nodes are the rows that can be broken, and then one that stands in for a balance the model leaves out.
        IEnumerable<string?> names = Enumerable.Range(0, program.RowCount)
            .Where(row => !RowRange.Of(program, row).AlwaysHolds)
            .Select(row => KeysOf(model.Constraints, row) is [_, ..] keys ? string.Join(", ", keys) : model.RowName(row));
        return network with { Names = [.. names, null] };
    }
}
