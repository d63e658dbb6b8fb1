using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Structures.Paths;

namespace RegretDsl.Cli.Results;

/// <summary>The nodes of a path, tour or circuit in the order of travel. A cycle ends where it began.</summary>
/// <param name="Name">The graph constraint, or the variable of a path that is written as balance rows.</param>
/// <param name="Kind">What the nodes form.</param>
/// <param name="Scenario">The scenario of a route that is recourse.</param>
/// <param name="Plan">The plan's nodes.</param>
/// <param name="Rival">The rival's, if it has this route.</param>
internal sealed record Route(string Name, GraphKind Kind, int? Scenario, Key[] Plan, Key[]? Rival)
{
    /// <summary>None if the plan is infeasible.</summary>
    public static List<Route> AllOf(ClassicalFormulation model, Evaluation evaluation)
    {
        if (!evaluation.HasRival())
        {
            return [];
        }

        GraphConstraint[] graphs = [.. GraphConstraint.In(model)];
        if (graphs.Length == 0)
        {
            return OfBalanceRows(model, evaluation) is { } path ? [path] : [];
        }

        (double[] plan, double[] rival) = ([.. evaluation.SolutionValues], [.. evaluation.RivalValues]);
        return
        [
            .. from graph in graphs
               where graph.Kind is not (GraphKind.Tree or GraphKind.Connected) && graph.Graph.NodeCount > 0
               let scenario = ScenarioOf(graph, model)
               select new Route(
                   graph.Name, graph.Kind, scenario, Stops(graph, plan), (scenario ?? evaluation.WorstScenario) == evaluation.WorstScenario ? Stops(graph, rival) : null),
        ];
    }

    public static int? ScenarioOf(GraphConstraint graph, ClassicalFormulation model) =>
        graph.EdgeColumns.Take(1).Concat(graph.KeepColumns.Take(1)).Max(model.ScenarioOf);

    private static Key[] Stops(GraphConstraint graph, double[] plan) =>
        [.. graph.TravelOrder(plan)!.Select(leg => leg.To).Prepend(graph.From).Select(node => graph.Nodes.KeysAt(node)[0])];

    // The chain is tried first, since it rules out other models at next to no cost.
    private static Route? OfBalanceRows(ClassicalFormulation model, Evaluation evaluation) =>
        model.Variables is [{ Index.FieldNames.Count: >= 2 } arcs] && !model.IsRecourse(arcs)
        && Chain(arcs, evaluation.SolutionValues) is { } stops
        && PathStructure.Recognise(new Instance(model)) is ({ } network, _) && network.Tails.Union(network.Heads).Skip(2).Any()
            ? new(arcs.Name, GraphKind.Path, null, stops, Chain(arcs, evaluation.RivalValues))
            : null;

    /// <summary>Null unless the first two keys of the chosen arcs join up to one simple path.</summary>
    private static Key[]? Chain(Family arcs, IReadOnlyList<double> plan)
    {
        var next = new Dictionary<Key, Key>();
        if (!arcs.NonZeroColumns(plan).Select(column => arcs.Index.KeysAt(column - arcs.First)).All(keys => next.TryAdd(keys[0], keys[1])))
        {
            return null;
        }

        List<Key> stops = [.. next.Keys.Except(next.Values)];
        if (stops.Count != 1)
        {
            return null;
        }

        while (next.Remove(stops[^1], out Key stop))
        {
            stops.Add(stop);
        }

        return next.Count == 0 && stops.Distinct().Count() == stops.Count ? [.. stops] : null;
    }
}
