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

    private IEnumerable<int> Edges => Enumerable.Range(0, tree.EdgeColumns.Length);

    public static TreeStructure? Recognise(Instance instance) => GraphSeparator.Only(instance, GraphKind.Tree) is { } tree ? new(instance, tree) : null;

    // The compiler's flows describe the hull of the trees, and keep each edge below 1 even under 'relax'.
    public bool HasIntegralRelaxation(ClassicalFormulation classical) => IsAlone && classical.Compact is not null;

    public Instance? Reduce(Deadline deadline)
    {
        if (!IsAlone)
        {
            return null;
        }

        TreePiece whole = Whole();
        Fate[] fates = Minor.Fates(whole.Rivals, whole.Lower, whole.Upper);
        return Fixed(whole.Names.Where((_, edge) => fates[edge] == Fate.Dropped), whole.Names.Where((_, edge) => fates[edge] == Fate.Taken));
    }

    public Instance? ReducePlans(Deadline deadline)
    {
        if (!IsAlone)
        {
            return null;
        }

        Remainder rest = Split();
        IEnumerable<int> open = rest.Pieces.SelectMany(piece => piece.Names.Where((_, edge) => !piece.Plans.IsLoop(edge)));
        return Fixed(Edges.Except(open).Except(rest.Taken), rest.Taken);
    }

    public IAdversary? NewAdversary(Backend backend) => instance.ColumnCount == tree.EdgeColumns.Length ? new TreeAdversary(instance, tree) : null;

    public IMoves NewMoves() => new TreeMoves(instance, tree);

    public IDirectMethod? NewDirectMethod() => IsAlone ? new TreeMethod(instance, tree, Split) : null;

    private bool IsForced(int edge) => instance.Program.ColumnLower[tree.EdgeColumns[edge]] > 0;

    private Instance Fixed(IEnumerable<int> dropped, IEnumerable<int> taken) =>
        instance.Without(dropped.Select(edge => tree.EdgeColumns[edge])).Using(taken.Select(edge => tree.EdgeColumns[edge]));

    // An edge that both the plan and the rival must take adds no regret, and is contracted.
    private TreePiece Whole()
    {
        int[] names = [.. Edges.Where(edge => instance.IsFreeBinary(tree.EdgeColumns[edge]))];
        Fate[] fates = [.. Edges.Select(edge => IsForced(edge) ? Fate.Taken : Fate.Open)];
        Graph graph = Minor.Of(tree.Graph, fates, names, Minor.Merged(tree.Graph, fates));
        double[] Of(double[] byColumn) => Array.ConvertAll(names, edge => byColumn[tree.EdgeColumns[edge]]);
        return new(names, graph, graph, Of(instance.Upper), Of(instance.Lower), Of(instance.Upper));
    }

    private Remainder Split()
    {
        TreePiece whole = Whole();
        Remainder rest = whole.After(new Fate[whole.Count]);
        rest.Taken.AddRange(Edges.Where(IsForced));
        return rest;
    }
}
