using RegretDsl.Solvers;

namespace RegretDsl.Modeling.Graphs;

/// <summary>Says why a graph has no plan, where its shape shows it without a search.</summary>
internal static class GraphObstacles
{
    public static string? Of(GraphConstraint constraint) => constraint.Graph.NodeCount == 0 ? null : constraint.Kind switch
    {
        GraphKind.Tree => Unreached(constraint, constraint.Graph, constraint.NodesWhere(_ => true)),
        GraphKind.Path => Unreached(constraint, constraint.Graph, [constraint.From, constraint.To]),
        GraphKind.Tour or GraphKind.Circuit => OfCycle(constraint),
        _ => null,
    };

    /// <summary>The constraint with its obstacle, if it has one. That of a <c>connected</c> lies in the nodes that other rows, each alone, make it keep.</summary>
    public static string? Conflict(GraphConstraint constraint, SparseProgram program)
    {
        string? cause = constraint.Obstacle;
        if (constraint.Kind == GraphKind.Connected)
        {
            HashSet<int> forced = Forced(program);
            cause = Unreached(constraint, constraint.Graph, constraint.NodesWhere(node => forced.Contains(constraint.KeepColumns[node])));
        }

        return cause is null ? null : $"{constraint.Name}: {cause}";
    }

    /// <summary>The columns that some row, on its own, keeps from being 0.</summary>
    public static HashSet<int> Forced(SparseProgram program) =>
    [
        .. from row in Enumerable.Range(0, program.RowCount)
           where program.ColumnsOf(row).Length == 1 && (program.RowLower[row] > 1e-6 || program.RowUpper[row] < -1e-6)
           select program.ColumnsOf(row)[0],
    ];

    /// <summary>How a constraint stands in a conflict that only a search could show. Alone, that happens only to cycles.</summary>
    public static string Verdict(GraphConstraint constraint, bool isAlone) =>
        isAlone && constraint.Kind is GraphKind.Tour or GraphKind.Circuit ? $"{constraint.Name}: no cycle passes through every node just once" : constraint.Name;

    /// <summary>Which of the needed nodes cannot be reached from the first of them, over the pairs of <paramref name="graph"/>.</summary>
    public static string? Unreached(GraphConstraint constraint, Graph graph, int[] needed)
    {
        bool[] isReached = needed.Length == 0 ? [] : graph.Reach(needed[0], (edge, node) => !constraint.IsDirected || graph.Tails[edge] == node);
        return Array.FindAll(needed, node => !isReached[node]) is [_, ..] lost ? $"{constraint.List(lost)} cannot be reached from {constraint.Spell(needed[0])}" : null;
    }

    private static string? OfCycle(GraphConstraint constraint)
    {
        Graph graph = constraint.Graph;
        if (graph.NodeCount == 1)
        {
            return $"{constraint.Spell(0)} is the only node, and a loop is never chosen";
        }

        if (Unreached(constraint, graph, constraint.NodesWhere(_ => true)) is { } unreached)
        {
            return unreached;
        }

        bool[] leadsBack = graph.Reach(0, (edge, node) => !constraint.IsDirected || graph.Heads[edge] == node);
        return constraint.NodesWhere(node => !leadsBack[node]) is [_, ..] stranded ? $"{constraint.Spell(0)} cannot be reached from {constraint.List(stranded)}"
            : constraint.NodesWhere(node => graph.EdgesAt(node).Length < 2) is [_, ..] ends ? $"{constraint.List(ends, "has", "each have")} only one edge, and a tour needs two"
            : Bottleneck(constraint);
    }

    // A cycle through every node stays in one piece when any node is taken out. The test is quadratic, so large graphs go without.
    private static string? Bottleneck(GraphConstraint constraint)
    {
        const long MostSteps = 20_000_000;
        Graph graph = constraint.Graph;
        for (int gate = 0; gate < graph.NodeCount && (long)graph.NodeCount * graph.EdgeCount <= MostSteps; gate++)
        {
            int start = gate == 0 ? 1 : 0;
            bool[] isReached = graph.Reach(start, (_, node) => node != gate);
            if (constraint.NodesWhere(node => !isReached[node]) is [_, ..] beyond)
            {
                return $"every way from {constraint.Spell(start)} to {constraint.List(beyond)} and back passes {constraint.Spell(gate)} twice";
            }
        }

        return null;
    }
}
