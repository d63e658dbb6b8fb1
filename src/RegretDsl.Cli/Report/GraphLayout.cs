namespace RegretDsl.Cli.Report;

/// <summary>
/// Puts each node in the column given by its number of steps from the origin, near its neighbours. It takes linear time but for
/// sorting, where general layouts take minutes on tens of thousands of arcs, and it draws grids and layered graphs as they are.
/// </summary>
internal static class GraphLayout
{
    private const int Sweeps = 4;

    /// <summary>The nodes of each column, from top to bottom. Nodes that no arcs connect to the origin are left out.</summary>
    public static List<int[]> Columns(PathGraph graph)
    {
        ILookup<int, int> neighbours = graph.Tails.Zip(graph.Heads).Concat(graph.Heads.Zip(graph.Tails)).ToLookup(arc => arc.First, arc => arc.Second);
        var columnOf = new Dictionary<int, int> { [graph.Origin] = 0 };
        List<int[]> columns = [[graph.Origin]];
        while (columns[^1].SelectMany(node => neighbours[node]).Where(node => columnOf.TryAdd(node, columns.Count)).ToArray() is [_, ..] next)
        {
            columns.Add(next);
        }

        // The barycentre rule, alternately against the column before and the column after.
        var heights = new double[graph.NodeCount];
        for (int sweep = 0; sweep <= Sweeps; sweep++)
        {
            int side = sweep % 2 == 0 ? -1 : 1;
            foreach (int column in side < 0 ? Enumerable.Range(0, columns.Count) : Enumerable.Range(0, columns.Count).Reverse())
            {
                int[] nodes = columns[column] = [.. columns[column].OrderBy(node =>
                    neighbours[node].Where(other => columnOf[other] == column + side).DefaultIfEmpty(node).Average(other => heights[other]))];
                for (int place = 0; place < nodes.Length; place++)
                {
                    heights[nodes[place]] = place - ((nodes.Length - 1) / 2.0);
                }
            }
        }

        return columns;
    }
}
