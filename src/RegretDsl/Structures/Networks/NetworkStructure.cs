using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Networks;

/// <summary>
/// A <c>connected</c> whose edges never pay, and which no other row asks for. Taking an edge out of a cycle then raises neither a cost
/// nor a regret, so plans and rivals alike may be sought among the trees.
/// </summary>
internal sealed class NetworkStructure(Instance instance, GraphConstraint network) : IStructure
{
    private readonly Instance trees = instance.Program.LazyRows is [ForestRows] ? instance : instance.With(instance.Program with { LazyRows = [new ForestRows(network)] });

    public static NetworkStructure? Recognise(Instance instance)
    {
        if (GraphSeparator.Only(instance, GraphKind.Connected) is not { } network)
        {
            return null;
        }

        SparseProgram program = instance.Program;
        HashSet<int> own = [.. network.Rows];
        bool MayGo(int column) => instance.Lower[column] >= 0 && program.ColumnLower[column] == 0
            && instance.Columns.RowsOf(column).ToArray().Zip(instance.Columns.CoefficientsOf(column).ToArray())
                .All(entry => own.Contains(entry.First) || double.IsInfinity(entry.Second > 0 ? program.RowLower[entry.First] : program.RowUpper[entry.First]));
        return Array.TrueForAll(network.EdgeColumns, MayGo) ? new(instance, network) : null;
    }

    /// <summary>Also drops each edge that its ends can do without: both are sure to be kept, and sure nodes join them by edges that never cost more.</summary>
    public Instance Reduce(Deadline deadline)
    {
        SparseProgram program = instance.Program;
        Graph graph = network.Graph;
        HashSet<int> own = [.. network.Rows];
        bool isFree = Array.TrueForAll(network.EdgeColumns, column => own.IsSupersetOf(instance.Columns.RowsOf(column).ToArray()));
        HashSet<int> sure = GraphObstacles.Forced(program);
        int[] among = [.. Enumerable.Range(0, graph.EdgeCount).Where(edge => isFree && instance.IsFreeBinary(network.EdgeColumns[edge])
            && sure.Contains(network.KeepColumns[graph.Tails[edge]]) && sure.Contains(network.KeepColumns[graph.Heads[edge]]))];
        int[] columns = Array.ConvertAll(among, edge => network.EdgeColumns[edge]);
        var dearest = new MinimumForest(graph.With(among), Array.ConvertAll(columns, column => instance.Upper[column]));
        double[] thresholds = dearest.Thresholds();
        return trees.Without(columns.Where((column, edge) => !dearest.Holds[edge] && instance.Lower[column] >= thresholds[edge]));
    }

    public IAdversary NewAdversary(Backend backend) => new LazyAdversary(trees, backend);
}
