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
        IEnumerable<int> ColumnsThatAre(Fate fate) => whole.Names.Where((_, edge) => fates[edge] == fate).Select(name => tree.EdgeColumns[name]);
        return instance.Without(ColumnsThatAre(Fate.Dropped)).Using(ColumnsThatAre(Fate.Taken));
    }

    public IAdversary? NewAdversary(Backend backend) => instance.ColumnCount == tree.EdgeColumns.Length ? new TreeAdversary(instance, tree) : null;

    public IMoves NewMoves() => new TreeMoves(instance, tree);

    public IDirectMethod? NewDirectMethod() => IsAlone ? new TreeMethod(instance, tree, Split, PlanLimits.None) : null;

    private bool IsForced(int edge) => instance.Program.ColumnLower[tree.EdgeColumns[edge]] > 0;

    // An edge that both the plan and the rival must take adds no regret, and is contracted.
    private TreePiece Whole()
    {
        int[] names = [.. Edges.Where(edge => instance.IsFreeBinary(tree.EdgeColumns[edge]))];
        Fate[] fates = [.. Edges.Select(edge => IsForced(edge) ? Fate.Taken : Fate.Open)];
        Graph graph = Minor.Of(tree.Graph, fates, names, Minor.Merged(tree.Graph, fates));
        double[] Of(double[] byColumn) => Array.ConvertAll(names, edge => byColumn[tree.EdgeColumns[edge]]);
        return new(names, graph, graph, Of(instance.Upper), Of(instance.Lower), Of(instance.Upper));
    }

    /// <summary>What is left once a plan's fixed columns are taken or dropped; null if no tree has them so.</summary>
    private Remainder? Split(PlanLimits limits)
    {
        TreePiece whole = Whole();
        Fate[] choices = Array.ConvertAll(whole.Names, name =>
            !limits.Fixed.TryGetValue(tree.EdgeColumns[name], out double value) ? Fate.Open : value > 0.5 ? Fate.Taken : Fate.Dropped);
        double[] ranks = Array.ConvertAll(choices, fate => fate switch { Fate.Taken => 0, Fate.Open => 1, _ => double.PositiveInfinity });
        int[] some = [.. new MinimumForest(whole.Plans, ranks).Edges.Select(edge => whole.Names[edge]), .. Edges.Where(IsForced)];
        if (some.Length < tree.Graph.NodeCount - 1 || !limits.Admit(Plan.OfOnes(some.Select(edge => tree.EdgeColumns[edge]))))
        {
            return null;
        }

        Remainder rest = whole.After(choices);
        rest.Taken.AddRange(Edges.Where(IsForced));
        return rest;
    }
}
