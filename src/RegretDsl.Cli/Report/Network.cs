using RegretDsl.Cli.Results;
using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Cli.Report;

/// <summary>A graph on which a plan chooses pairs, with its nodes named.</summary>
/// <param name="Kind">What the chosen pairs form.</param>
/// <param name="Graph">The nodes and pairs.</param>
/// <param name="Columns">The column of each pair.</param>
/// <param name="Names">Null for a node that stands in for a balance the model leaves out.</param>
internal sealed record Network(GraphKind Kind, Graph Graph, int[] Columns, string?[] Names)
{
    /// <summary>Null for a path that is written as balance rows.</summary>
    public GraphConstraint? Constraint { get; init; }

    public int Origin { get; init; }

    public int Destination { get; init; }

    /// <summary>Whether the pairs are arcs, and are known to point the way that the model means.</summary>
    public bool HasDirection { get; init; }

    /// <summary>The set that the nodes are members of, with each one's position in it or -1.</summary>
    public (IndexSet Set, int[] Positions)? Members { get; init; }

    /// <summary>The networks that both a plan and its rival have in a scenario.</summary>
    public static List<Network> AllOf(ClassicalFormulation model, int scenario)
    {
        GraphConstraint[] graphs = [.. GraphConstraint.In(model)];
        return graphs.Length > 0 ? [.. graphs.Where(graph => graph.Graph.NodeCount > 0 && (Route.ScenarioOf(graph, model) ?? scenario) == scenario).Select(Of)]
            : !model.Variables.Any(model.IsRecourse) && PathNetwork.Recognise(model) is { } path ? [path]
            : [];
    }

    /// <summary>The pairs that a plan chooses, loops aside.</summary>
    public int[] ChosenIn(IReadOnlyList<double> plan) => [.. Enumerable.Range(0, Columns.Length).Where(pair => plan[Columns[pair]] != 0 && !Graph.IsLoop(pair))];

    private static Network Of(GraphConstraint graph)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.Graph.NodeCount)];
        return new(graph.Kind, graph.Graph, graph.EdgeColumns, Array.ConvertAll<int, string?>(nodes, graph.NodeName))
        {
            Constraint = graph,
            Origin = graph.From,
            Destination = graph.To,
            HasDirection = graph.IsDirected,
            Members = (graph.Nodes, nodes),
        };
    }
}
