using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>A model with one <c>tree</c>. Presolve and the direct method rest on exchanging edges freely, so other rows rule them out.</summary>
internal sealed class TreeStructure(Instance instance, GraphConstraint tree) : IStructure
{
    private bool IsAlone => GraphSeparator.IsAllOf(instance, tree);

    public static TreeStructure? Recognise(Instance instance) => GraphSeparator.Only(instance, GraphKind.Tree) is { } tree ? new(instance, tree) : null;

    // The flows of the compact form describe the hull of the trees, and keep each edge below 1 even under 'relax'.
    public bool HasIntegralRelaxation(ClassicalFormulation classical) => IsAlone;

    public Instance? Reduce(Deadline deadline) => IsAlone ? Fixed(Minor.Fates(tree.Graph, ByEdge(instance.Lower), ByEdge(instance.Upper))) : null;

    public Instance? ReducePlans(Deadline deadline)
    {
        if (!IsAlone)
        {
            return null;
        }

        Remainder rest = Split();
        Fate[] fates = Array.ConvertAll(tree.EdgeColumns, _ => Fate.Dropped);
        rest.Taken.ForEach(edge => fates[edge] = Fate.Taken);
        foreach (int edge in rest.Pieces.SelectMany(piece => piece.Names.Where((_, k) => !piece.Plans.IsLoop(k))))
        {
            fates[edge] = Fate.Open;
        }

        return Fixed(fates);
    }

    public IAdversary? NewAdversary(Backend backend) => instance.ColumnCount == tree.EdgeColumns.Length ? new TreeAdversary(instance, tree) : null;

    public IMoves NewMoves() => new TreeMoves(instance, tree);

    public IDirectMethod? NewDirectMethod() => IsAlone ? new TreeMethod(instance, tree, Split) : null;

    private double[] ByEdge(double[] byColumn) => Array.ConvertAll(tree.EdgeColumns, column => byColumn[column]);

    private Instance Fixed(Fate[] fates) => instance
        .Without(tree.EdgeColumns.Where((_, edge) => fates[edge] == Fate.Dropped))
        .Using(tree.EdgeColumns.Where((_, edge) => fates[edge] == Fate.Taken));

    // Only presolve fixes the columns of a tree that is alone, and the pieces find again what it has taken.
    private Remainder Split()
    {
        int[] names = [.. Enumerable.Range(0, tree.EdgeColumns.Length).Where(edge => !instance.IsFixedAtZero(tree.EdgeColumns[edge]))];
        double[] Of(double[] byColumn) => Array.ConvertAll(names, edge => byColumn[tree.EdgeColumns[edge]]);
        Graph graph = tree.Graph.With(names);
        return new TreePiece(names, graph, graph, Of(instance.Upper), Of(instance.Lower), Of(instance.Upper)).After(new Fate[names.Length]);
    }
}
