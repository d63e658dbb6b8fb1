using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>Exchanges of one edge of a rival for another. Any subset can be made if no exchange's cycle holds an edge that an earlier one removes.</summary>
internal sealed class TreeMoves : IMoves
{
    private readonly Instance instance;
    private readonly GraphConstraint tree;
    private readonly MovePacking listed;
    private readonly Dictionary<int, int> edgeOf;

    public TreeMoves(Instance instance, GraphConstraint tree)
    {
        (this.instance, this.tree) = (instance, tree);
        listed = new MovePacking(instance, mayShare: new bool[instance.ColumnCount]);
        edgeOf = tree.EdgeColumns.Select((column, edge) => (column, edge)).ToDictionary();
    }

    public IEnumerable<Move> Between(Plan rival, Plan other) => [];

    public IEnumerable<Move> Around(Plan rival, double[] point)
    {
        (bool[] holds, RootedForest rooted) = Hang(rival);
        int[] columns = tree.EdgeColumns;
        double dearest = rival.Columns.Select(column => instance.Upper[column]).DefaultIfEmpty().Max();
        return from added in Enumerable.Range(0, columns.Length)
               where !holds[added] && instance.IsFreeBinary(columns[added]) && instance.Lower[columns[added]] < dearest
               from removed in rooted.CycleOf(added)
               where instance.IsFreeBinary(columns[removed]) && instance.Upper[columns[removed]] > instance.Lower[columns[added]]
               let move = new Move([~columns[removed], columns[added]], instance)
               where move.GainAt(point) > 1e-6
               select move;
    }

    public double Pack(Plan rival, List<(Move Move, double Gain)> gaining, List<Move> packed)
    {
        (bool[] holds, RootedForest rooted) = Hang(rival);
        var isRemoved = new bool[holds.Length];
        var independent = new List<(Move Move, double Gain)>();
        foreach ((Move move, double gain) in gaining)
        {
            (int removed, int added) = (edgeOf[~move.Flips[0]], edgeOf[move.Flips[1]]);
            if (holds[removed] && !holds[added] && rooted.CycleOf(added).Where(edge => edge == removed || isRemoved[edge]).SequenceEqual([removed]) && !isRemoved[removed])
            {
                isRemoved[removed] = true;
                independent.Add((move, gain));
            }
        }

        return listed.Pack(rival, independent, packed);
    }

    private (bool[] Holds, RootedForest Rooted) Hang(Plan rival)
    {
        var holds = new bool[tree.EdgeColumns.Length];
        foreach (int column in rival.Columns.Where(edgeOf.ContainsKey))
        {
            holds[edgeOf[column]] = true;
        }

        return (holds, new RootedForest(tree.Graph, holds));
    }
}
