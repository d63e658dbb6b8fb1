using RegretDsl.Cli.Shell;
using static System.FormattableString;

namespace RegretDsl.Cli.Report;

/// <summary>The graph of a path model, with the plan and its rival drawn on it.</summary>
internal sealed class GraphSection
{
    private const int PageWidth = 920;
    private const int Margin = 76;
    private const int MostBackground = 12_000;
    private const int MostLabels = 48;
    private const int MostTooltips = 500;

    private readonly PathGraph graph;
    private readonly Decision decision;
    private readonly Dictionary<int, (double X, double Y)> places = [];
    private readonly double width;
    private readonly double height;
    private readonly double columnStep;
    private readonly double spacing;

    private GraphSection(PathGraph graph, Decision decision)
    {
        (this.graph, this.decision) = (graph, decision);
        List<int[]> columns = GraphLayout.Columns(graph);
        int steps = Math.Max(1, columns.Count - 1), tallest = columns.Max(column => column.Length);

        // A long graph scrolls sideways rather than shrink to a smear.
        columnStep = Math.Max((PageWidth - (2.0 * Margin)) / steps, Math.Min(8, 20_000.0 / steps));
        double rowStep = Math.Min(Math.Clamp(columnStep * 2, 24, 64), 420.0 / tallest);
        (width, height) = (Math.Round((2 * Margin) + (columnStep * steps)), Math.Round(64 + (rowStep * (tallest - 1))));
        spacing = Math.Min(columnStep, rowStep);
        foreach ((int column, int[] nodes) in columns.Index())
        {
            foreach ((int place, int node) in nodes.Index())
            {
                places[node] = (Margin + (column * columnStep), (height / 2) + ((place - ((nodes.Length - 1) / 2.0)) * rowStep));
            }
        }
    }

    public static Html? Of(Decision decision) => PathGraph.Recognise(decision.Model) is { } graph ? new GraphSection(graph, decision).Render() : null;

    private Html Render()
    {
        int[] arcs = [.. Enumerable.Range(0, graph.ArcColumns.Length).Where(arc => places.ContainsKey(graph.Tails[arc]) && graph.Tails[arc] != graph.Heads[arc])];
        int[] plan = [.. arcs.Where(arc => decision.Plan[graph.ArcColumns[arc]] != 0)];
        int[] rival = [.. arcs.Where(arc => decision.Rival[graph.ArcColumns[arc]] != 0)];
        int[] visited = [.. plan.Concat(rival).SelectMany(arc => (int[])[graph.Tails[arc], graph.Heads[arc]]).Distinct()];
        bool drawsArcs = arcs.Length <= MostBackground, drawsNodes = places.Count <= MostBackground;
        int[] labelled = places.Count <= MostLabels && spacing >= 30 ? [.. places.Keys] : visited.Length <= MostLabels && spacing >= 30 ? visited : [graph.Origin, graph.Destination];
        string omitted = drawsArcs && drawsNodes ? "" : $" The other {(drawsArcs ? "nodes" : drawsNodes ? "arcs" : "nodes and arcs")} are too many to draw.";
        Html drawing = Html.Join(
        [
            Lines("arcs", drawsArcs ? arcs : [], 1),
            Dots("nodes", drawsNodes ? places.Keys : [], Math.Clamp(spacing / 5, 1.5, 9)),
            Lines("plan", plan, Math.Clamp(spacing / 2, 4.5, 7)),
            Lines("rival", rival, Math.Clamp(spacing / 4, 2, 3)),
            .. (visited.Length <= MostTooltips ? visited : [graph.Origin, graph.Destination]).Select(Stop),
            .. labelled.Where(places.ContainsKey).Select(Label),
        ]);
        return Html.Section(
            "graph",
            "The plan and its rival on the graph",
            Html.Paragraph($"The constraints describe a path between {NameOf(graph.Origin)} and {NameOf(graph.Destination)} in a graph of {Words.Count(places.Count, "node")} "
                + $"and {Words.Count(arcs.Length, "arc")}. The plan takes {Words.Count(plan.Length, "arc")} and the rival {rival.Length}; they share {plan.Intersect(rival).Count()}."),
            Html.Of($"<p class=\"legend\"><span class=\"plan\">Plan</span> <span class=\"rival\">Rival</span></p>"),
            Html.Of($"""
                <figure class="scroll"><svg class="graph" viewBox="0 0 {width} {height}" style="min-width:{(width > PageWidth ? width : 640)}px" role="img" aria-label="The graph, with the plan and its rival">
                {drawing}
                </svg></figure>
                """),
            Html.Of($"<p class=\"note\">Nodes stand by their number of steps from the left end, not as on a map.{omitted}{(width > PageWidth ? " The drawing scrolls sideways." : "")}</p>"));
    }

    private string NameOf(int node, int longest = 60) => Html.Shorten(graph.Names[node] ?? "the other end", longest);

    private string At(int node) => Invariant($"{places[node].X:0.#} {places[node].Y:0.#}");

    private Html Lines(string style, int[] arcs, double thickness) =>
        Html.Of($"<path class=\"{style}\" stroke-width=\"{thickness}\" d=\"{string.Concat(arcs.Select(Line))}\"/>");

    /// <summary>An arc within a column bends, so that it does not run through the nodes between its ends.</summary>
    private string Line(int arc)
    {
        (int tail, int head) = (graph.Tails[arc], graph.Heads[arc]);
        ((double x, double y), (double toX, double toY)) = (places[tail], places[head]);
        return x == toX
            ? Invariant($"M{At(tail)}Q{x + Math.Min(Math.Min(columnStep, 2 * Margin), Math.Abs(y - toY)) / 2:0.#} {(y + toY) / 2:0.#} {At(head)}")
            : $"M{At(tail)}L{At(head)}";
    }

    private Html Dots(string style, IEnumerable<int> nodes, double diameter) =>
        Html.Of($"<path class=\"{style}\" stroke-width=\"{diameter}\" d=\"{string.Concat(nodes.Select(node => $"M{At(node)}h0"))}\"/>");

    private Html Stop(int node)
    {
        double radius = node == graph.Origin || node == graph.Destination ? 7 : Math.Clamp(spacing / 8, 1.5, 5);
        return Html.Of($"<circle transform=\"translate({At(node)})\" r=\"{radius}\"><title>{NameOf(node)}</title></circle>");
    }

    private Html Label(int node) => Html.Of($"<text transform=\"translate({At(node)})\" y=\"-12\">{NameOf(node, 16)}</text>");
}
