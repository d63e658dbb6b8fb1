using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Paths;

/// <summary>
/// A <c>path</c> within budgets, at costs that are not negative. A stray cycle then never helps a rival, so what is known about a
/// unit of flow serves here too, while the plans keep every row.
/// </summary>
internal sealed class SimplePathStructure(Instance instance, PathStructure flow) : IStructure
{
    public static SimplePathStructure? Recognise(Instance instance)
    {
        if (GraphSeparator.Only(instance, GraphKind.Path) is not { } path || instance.ColumnCount != path.EdgeColumns.Length)
        {
            return null;
        }

        // Of the path's own rows only those that balance a node stay: the equations other than the one against loops.
        SparseProgram program = instance.Program;
        HashSet<int> loops = [.. path.EdgeColumns.Where((_, arc) => path.Graph.IsLoop(arc))];
        IEnumerable<int> dropped = path.Rows.Where(row => program.RowLower[row] != program.RowUpper[row] || (program.ColumnsOf(row) is [int first, ..] && loops.Contains(first)));
        Instance relaxed = instance.With(RowList.Rewrite(program, Enumerable.Range(0, program.RowCount).Except(dropped), []) with { LazyRows = [] }).Without(loops);
        bool hasOnlyBudgets = Enumerable.Range(0, program.RowCount).Except(path.Rows).All(row => program.RowLower[row] != program.RowUpper[row]);
        return hasOnlyBudgets && PathStructure.Recognise(relaxed) is { } flow ? new(instance, flow) : null;
    }

    public Instance Reduce(Deadline deadline) => instance.Without(Enumerable.Range(0, instance.ColumnCount).Where(flow.Reduce(deadline).IsFixedAtZero));

    public IAdversary NewAdversary(Backend backend) => flow.NewAdversary(backend);

    public IRivalCuts NewRivalCuts() => flow.NewRivalCuts();

    public IMoves? NewMoves() => new GeneralStructure(flow.Instance).NewMoves();
}
