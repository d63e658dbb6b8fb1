using RegretDsl.Modeling.Graphs;
using static System.FormattableString;

namespace RegretDsl.Cli.Report;

/// <summary>The SVG of a network with the pairs of a plan and of its rival.</summary>
internal sealed class GraphDrawing(Network network, Placement placement, int[] plan, int[] rival)
{
    private const int MostBackground = 12_000;
    private const int MostLabels = 100;
    private const int MostTooltips = 500;
    private const int LongestLabel = 16;
    private const int ShortestArrow = 48;

    private readonly Graph graph = network.Graph;
    private readonly Dictionary<int, (double X, double Y)> places = placement.Places;
    private readonly HashSet<int> planned = [.. plan];

    /// <summary>The pairs between nodes that have a place, loops aside.</summary>
    public int[] Pairs { get; } =
        [.. Enumerable.Range(0, network.Graph.EdgeCount).Where(pair => placement.Places.ContainsKey(network.Graph.Tails[pair]) && !network.Graph.IsLoop(pair))];

    public bool DrawsAllPairs => placement.ShowsAllPairs && Pairs.Length <= MostBackground;

    public bool DrawsAllNodes => places.Count <= MostBackground;

    private int[] Ends => network.Kind == GraphKind.Path ? [.. new[] { network.Origin, network.Destination }.Distinct().Where(places.ContainsKey)] : [];

    public string NameOf(int node, int longest = 60) => Html.Shorten(network.Names[node] ?? "the other end", longest);

    public Html Render()
    {
        double spacing = placement.Spacing;
        int[] visited = [.. Ends.Union(plan.Concat(rival).SelectMany(pair => (int[])[graph.Tails[pair], graph.Heads[pair]])).Where(places.ContainsKey)];
        int[] named = spacing < (placement.IsMap || placement.IsTree ? 16 : 30) || visited.Length > MostLabels ? Ends : places.Count <= MostLabels / 2 ? [.. visited.Union(places.Keys)] : visited;
        double thickness = network.Kind == GraphKind.Path ? Math.Clamp(spacing / 2, 4.5, 7) : Math.Clamp(spacing / 8, 2, 6);
        Html drawing = Html.Join(
        [
            Lines("arcs", DrawsAllPairs ? Pairs : [], 1),
            Dots("nodes", DrawsAllNodes ? places.Keys : [], Math.Clamp(spacing / 5, 1.5, 9)),
            Lines("plan", plan, thickness),
            Lines("rival", rival, Math.Max(1, thickness * 0.43)),
            Arrows("plan", plan, 0.6, 9),
            Arrows("rival", rival.Except(plan), 0.4, 7),
            .. (visited.Length <= MostTooltips ? visited : Ends).Select(Stop),
            .. Labels(named),
        ]);
        (Html width, Html height) = (Html.Exact(placement.Width), Html.Exact(placement.Height));
        return Html.Of($"""
            <figure class="scroll"><svg class="graph" viewBox="0 0 {width} {height}" style="min-width:{(placement.Width > Placement.PageWidth ? width : Html.Exact(640))}px" role="img" aria-label="The graph, with the plan and its rival">
            {drawing}
            </svg></figure>
            """);
    }

    private static string At((double X, double Y) place) => Invariant($"{place.X:0.#} {place.Y:0.#}");

    private Html Lines(string style, int[] pairs, double thickness) =>
        Html.Of($"<path class=\"{style}\" stroke-width=\"{Html.Exact(thickness)}\" d=\"{string.Concat(Drawable(pairs).Select(Line))}\"/>");

    private IEnumerable<int> Drawable(IEnumerable<int> pairs) => pairs.Where(pair => places.ContainsKey(graph.Tails[pair]));

    private string Line(int pair) => $"M{At(places[graph.Tails[pair]])}{(Bend(pair) is { } control ? $"Q{At(control)} " : "L")}{At(places[graph.Heads[pair]])}";

    /// <summary>The control point of a pair that would otherwise run through the nodes between its ends.</summary>
    private (double X, double Y)? Bend(int pair)
    {
        ((double x, double y), (double toX, double toY)) = (places[graph.Tails[pair]], places[graph.Heads[pair]]);
        bool isFree = placement.IsTree ? !planned.Contains(pair) : network.Kind == GraphKind.Path && !placement.IsMap;
        return !isFree ? null
            : x == toX ? (x + (Math.Min(Math.Min(4 * placement.Spacing, 2 * Placement.Margin), Math.Abs(y - toY)) / 2), (y + toY) / 2)
            : placement.IsTree ? ((x + toX) / 2, ((y + toY) / 2) + Math.Min(48, Math.Abs(x - toX) / 4))
            : null;
    }

    /// <summary>An arrowhead on each arc that has room for one, a share of the way along it.</summary>
    private Html Arrows(string style, IEnumerable<int> arcs, double share, double size) => !network.HasDirection
        ? Html.Empty
        : Html.Of($"<path class=\"heads {style}-heads\" d=\"{string.Concat(Drawable(arcs).Select(arc => Arrow(arc, share, size)))}\"/>");

    private string Arrow(int arc, double share, double size)
    {
        ((double X, double Y) from, (double X, double Y) to) = (places[graph.Tails[arc]], places[graph.Heads[arc]]);
        if (double.Hypot(to.X - from.X, to.Y - from.Y) < ShortestArrow)
        {
            return "";
        }

        // A quadratic curve runs, at any share, along the line between the points at that share of its two legs.
        (double X, double Y) Between((double X, double Y) first, (double X, double Y) second) => (double.Lerp(first.X, second.X, share), double.Lerp(first.Y, second.Y, share));
        (double X, double Y) control = Bend(arc) ?? ((from.X + to.X) / 2, (from.Y + to.Y) / 2), early = Between(from, control), late = Between(control, to);
        (double x, double y) = Between(early, late);
        double length = double.Hypot(late.X - early.X, late.Y - early.Y), dx = size * (late.X - early.X) / length, dy = size * (late.Y - early.Y) / length;
        return $"M{At((x + dx, y + dy))}L{At((x - dx - dy, y - dy + dx))}L{At((x - dx + dy, y - dy - dx))}z";
    }

    private Html Dots(string style, IEnumerable<int> nodes, double diameter) =>
        Html.Of($"<path class=\"{style}\" stroke-width=\"{Html.Exact(diameter)}\" d=\"{string.Concat(nodes.Select(node => $"M{At(places[node])}h0"))}\"/>");

    private Html Stop(int node)
    {
        double radius = Ends.Contains(node) ? 7 : Math.Clamp(placement.Spacing / 8, 1.5, 5);
        return Html.Of($"<circle transform=\"translate({At(places[node])})\" r=\"{Html.Exact(radius)}\"><title>{NameOf(node)}</title></circle>");
    }

    /// <summary>Each name goes above its node or else below it, and is left out if it would cover an earlier one.</summary>
    private IEnumerable<Html> Labels(int[] nodes)
    {
        List<(double X, double Y, double Half)> taken = [];
        foreach (int node in nodes)
        {
            string name = NameOf(node, LongestLabel);
            double half = name.Sum(SvgChart.RoomFor) / 2, x = Math.Clamp(places[node].X, half, placement.Width - half);
            IEnumerable<double> rows = [places[node].Y - 12, places[node].Y + 22];
            foreach (double y in rows.Where(y => !taken.Exists(other => Math.Abs(other.X - x) < other.Half + half + 2 && Math.Abs(other.Y - y) < 15)).Take(1))
            {
                taken.Add((x, y, half));
                yield return Html.Of($"<text transform=\"translate({At((x, y))})\">{name}</text>");
            }
        }
    }
}
