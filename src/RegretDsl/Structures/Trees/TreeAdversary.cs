using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>Kruskal's algorithm. Where the cheapest tree breaks one of the model's other rows, it gives only a bound.</summary>
internal sealed class TreeAdversary : IAdversary
{
    private readonly Instance instance;
    private readonly Graph graph;
    private readonly int[] columns;
    private readonly bool isAlone;

    public TreeAdversary(Instance instance, GraphConstraint tree)
    {
        int[] usable = [.. Enumerable.Range(0, tree.EdgeColumns.Length).Where(edge => !instance.IsFixedAtZero(tree.EdgeColumns[edge]))];
        (this.instance, graph, columns) = (instance, tree.Graph.With(usable), Array.ConvertAll(usable, edge => tree.EdgeColumns[edge]));
        var forced = new DisjointSets(graph.NodeCount);
        isAlone = GraphSeparator.IsAllOf(instance, tree)
            && Enumerable.Range(0, columns.Length).All(edge => instance.Program.ColumnLower[columns[edge]] == 0 || forced.Join(graph.Tails[edge], graph.Heads[edge]));
    }

    public Response Respond(Query query, Deadline deadline)
    {
        double[] costs = Array.ConvertAll(columns, column => instance.Program.ColumnLower[column] > 0 ? double.NegativeInfinity : query.Costs[column]);
        Plan cheapest = Plan.OfOnes(new MinimumForest(graph, costs).Edges.Select(edge => columns[edge]));
        bool isFeasible = (isAlone && cheapest.Columns.Length >= graph.NodeCount - 1) || cheapest.Equals(instance.PlanFrom(cheapest.ToDense(instance.ColumnCount)));
        Response response = Response.Before(query);
        return (isFeasible ? response.With(cheapest, query) : response).WithBound(cheapest.Cost(query.Costs));
    }

    public void Dispose()
    {
    }
}
