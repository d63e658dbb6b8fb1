using RegretDsl.Cli.Results;
using RegretDsl.Modeling.Graphs;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>A model's networks, with the plan and its rival drawn on each.</summary>
internal static class GraphSection
{
    private const int MostDrawings = 4;

    public static Html Of(Decision decision)
    {
        List<Network> networks = Network.AllOf(decision.Model, decision.Best.WorstScenario);
        return networks.Count == 0 ? Html.Empty : Html.Section(
            "graph",
            "The plan and its rival on the graph",
            Html.Join(networks.Take(MostDrawings).Select(network => Figure(network, decision))),
            networks.Count > MostDrawings ? Html.Note($"The page leaves out {Count(networks.Count - MostDrawings, "more network")}.") : Html.Empty);
    }

    private static Html Figure(Network network, Decision decision)
    {
        (int[] plan, int[] rival) = (network.ChosenIn(decision.Plan), network.ChosenIn(decision.Rival));
        var placement = Placement.Of(network, decision);
        var drawing = new GraphDrawing(network, placement, plan, rival);
        string pair = network.Kind is GraphKind.Path or GraphKind.Circuit ? "arc" : "edge";
        string omitted = drawing.DrawsAllNodes ? drawing.DrawsAllPairs ? "" : $"{pair}s" : drawing.DrawsAllPairs ? "nodes" : $"nodes and {pair}s";
        string when = network.Constraint is { } graph && Route.ScenarioOf(graph, decision.Model) is not null ? " It is recourse, and is drawn for the plan's worst scenario." : "";
        return Html.Join(
        [
            Html.Paragraph($"{Demand(network, drawing)} in a graph of {Count(placement.Places.Count, "node")} and {Count(drawing.Pairs.Length, pair)}.{when} "
                + $"The plan takes {Count(plan.Length, pair)} and the rival {Readable(rival.Length)}; they share {Readable(plan.Intersect(rival).Count())}."),
            Html.Of($"<p class=\"legend\"><span class=\"plan\">Plan</span> <span class=\"rival\">Rival</span></p>"),
            drawing.Render(),
            Html.Note(placement.Note + (omitted == "" ? "" : $" The other {omitted} are not drawn.") + (placement.Width > Placement.PageWidth ? " The drawing scrolls sideways." : "")),
        ]);
    }

    private static string Demand(Network network, GraphDrawing drawing) =>
        (network.Constraint is { } graph ? $"The constraint {Html.Shorten(graph.Name)} asks for " : "The constraints describe ") + network.Kind switch
        {
            GraphKind.Path => $"a path {(network.HasDirection ? "from" : "between")} {drawing.NameOf(network.Origin)} {(network.HasDirection ? "to" : "and")} {drawing.NameOf(network.Destination)}",
            GraphKind.Tree => "a spanning tree",
            GraphKind.Tour => "a tour of all the nodes",
            GraphKind.Circuit => "a one-way circuit of all the nodes",
            _ => "a network that joins the nodes it keeps,",
        };
}
