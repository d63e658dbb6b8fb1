using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Cli.Report;

/// <summary>Where the nodes of a network stand in its drawing.</summary>
/// <param name="Places">By node; one that has nothing to do with the rest may be left out.</param>
/// <param name="Width">Of the drawing.</param>
/// <param name="Height">Of the drawing.</param>
/// <param name="Spacing">About how far apart neighbours are.</param>
/// <param name="Note">Tells the reader what a place means.</param>
internal sealed record Placement(Dictionary<int, (double X, double Y)> Places, double Width, double Height, double Spacing, string Note)
{
    public const int PageWidth = 920;
    public const int Margin = 76;

    private const int Rim = 32;
    private const int MostHeight = 600;

    public bool IsMap { get; init; }

    /// <summary>Whether the places follow the plan's branches, so that other straight lines would run along those.</summary>
    public bool IsTree { get; init; }

    /// <summary>Whether pairs that nobody chooses would show anything but clutter.</summary>
    public bool ShowsAllPairs { get; init; }

    public static Placement Of(Network network, Decision decision)
    {
        if (Map(network) is { } map)
        {
            return map;
        }

        if (network.Kind is GraphKind.Tour or GraphKind.Circuit)
        {
            return Ring([.. network.Constraint!.TravelOrder([.. decision.Plan])!.Select(leg => leg.From).Union(Enumerable.Range(0, network.Graph.NodeCount))]);
        }

        // Where every node is a step from the origin, steps tell nothing, and the plan itself gives the shape.
        return network.Kind == GraphKind.Path && GraphLayout.Columns(network) is var columns && (columns.Count > 2 || network.Constraint is null)
            ? Steps(columns)
            : Branches(GraphLayout.Forest(network, network.ChosenIn(decision.Plan), network.ChosenIn(decision.Rival)));
    }

    private static Placement? Map(Network network)
    {
        if (network.Members is not ({ Coordinates.Axes: var (east, north, areDegrees) }, var positions))
        {
            return null;
        }

        int[] nodes = [.. Enumerable.Range(0, positions.Length).Where(node => positions[node] >= 0)];
        if (nodes.Length == 0 || !network.Graph.Tails.Concat(network.Graph.Heads).All(node => positions[node] >= 0))
        {
            return null;
        }

        double[] xs = Array.ConvertAll(nodes, node => east(positions[node])), ys = Array.ConvertAll(nodes, node => north(positions[node]));
        if (areDegrees)
        {
            // A network across the date line stays in one piece, and a degree of longitude shrinks towards the poles.
            double[] turned = Array.ConvertAll(xs, x => x < 0 ? x + 360 : x);
            double shrink = Math.Max(0.05, Math.Cos(double.DegreesToRadians((ys.Min() + ys.Max()) / 2)));
            xs = Array.ConvertAll(turned.Max() - turned.Min() < Math.Min(180, xs.Max() - xs.Min()) ? turned : xs, x => x * shrink);
        }

        (double left, double top) = (xs.Min(), ys.Max());
        (double across, double down) = (xs.Max() - left, top - ys.Min());
        double scale = Math.Min((PageWidth - (2 * Margin)) / across, MostHeight / down);
        if (!double.IsNormal(scale))
        {
            return null;
        }

        Dictionary<int, (double, double)> places = nodes.Index().ToDictionary(
            node => node.Item, node => (((PageWidth - (across * scale)) / 2) + ((xs[node.Index] - left) * scale), Rim + ((top - ys[node.Index]) * scale)));
        double spacing = Math.Max(across, down) * scale / Math.Sqrt(nodes.Length);
        string note = areDegrees ? "Nodes stand at their longitude and latitude, with north at the top. Pairs are drawn straight." : "Nodes stand at their x and y, to one scale. Pairs are drawn straight.";
        return new(places, PageWidth, Math.Round((2 * Rim) + (down * scale)), spacing, note) { IsMap = true, ShowsAllPairs = network.Graph.EdgeCount <= 8 * nodes.Length };
    }

    private static Placement Ring(int[] order)
    {
        double radius = Math.Clamp(16.0 * order.Length, 110, MostHeight / 2.0), turn = 2 * Math.PI / order.Length;
        Dictionary<int, (double, double)> places = order.Index().ToDictionary(
            node => node.Item, node => ((PageWidth / 2.0) + (1.25 * radius * Math.Sin(turn * node.Index)), Rim + radius - (radius * Math.Cos(turn * node.Index))));
        return new(places, PageWidth, 2 * (Rim + radius), radius * turn, "Nodes stand clockwise in the order of the plan, not as on a map.");
    }

    private static Placement Steps(List<int[]> columns)
    {
        int tallest = columns.Max(column => column.Length);
        IEnumerable<(int, int, double)> cells = columns.SelectMany((nodes, column) => nodes.Select((node, place) => (node, column, place + ((tallest - nodes.Length) / 2.0))));
        return Grid([.. cells], 420, "Nodes stand by their number of steps from the left end, not as on a map.") with { ShowsAllPairs = true };
    }

    private static Placement Branches(List<(int Node, int Column, double Row)> cells) =>
        Grid(cells, MostHeight, "The plan branches out from left to right, not as on a map.") with { IsTree = true };

    private static Placement Grid(List<(int Node, int Column, double Row)> cells, double mostHeight, string note)
    {
        int steps = Math.Max(1, cells.Max(cell => cell.Column));
        double lastRow = cells.Max(cell => cell.Row);

        // A long graph scrolls sideways rather than shrink to a smear.
        double columnStep = Math.Max((PageWidth - (2.0 * Margin)) / steps, Math.Min(8, 20_000.0 / steps));
        double rowStep = Math.Min(Math.Clamp(columnStep * 2, 24, 64), mostHeight / (lastRow + 1));
        return new(
            cells.ToDictionary(cell => cell.Node, cell => (Margin + (cell.Column * columnStep), Rim + (cell.Row * rowStep))),
            Math.Round((2 * Margin) + (columnStep * steps)),
            Math.Round((2 * Rim) + (rowStep * lastRow)),
            Math.Min(columnStep, rowStep),
            note);
    }
}
