using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Graphs;

/// <summary>A graph constraint by its numbers. The columns are the pairs, and then for <c>connected</c> the nodes; a path leads from node 0.</summary>
internal sealed record GraphModel(GraphKind Kind, int Nodes, (int Tail, int Head)[] Pairs, Interval[] Costs)
{
    private const double Infinity = double.PositiveInfinity;

    public int To { get; init; }

    public SparseRow[] SideRows { get; init; } = [];

    public bool Maximize { get; init; }

    /// <summary>Loops, both directions of an edge, ties, certain, negative and fractional costs, and in a third of them further rows.</summary>
    public static GraphModel Draw(GraphKind kind, Random random)
    {
        int nodes = random.Next(8) == 0 ? random.Next(1, 3) : random.Next(3, kind is GraphKind.Connected or GraphKind.Circuit ? 6 : 7);
        var all = from tail in Enumerable.Range(0, nodes) from head in Enumerable.Range(0, nodes) where tail != head || random.Next(4) == 0 select (tail, head);
        (int, int)[] pairs = [.. all.OrderBy(_ => random.Next()).Take(random.Next(6) == 0 ? random.Next(7) : kind == GraphKind.Connected ? 7 : 12)];
        int columns = pairs.Length + (kind == GraphKind.Connected ? nodes : 0), range = random.Next(2) == 0 ? 4 : 40, shift = random.Next(3) == 0 ? range / 2 : 0;
        double unit = random.Next(4) == 0 ? Math.PI : 1;
        Interval Cost(int lower) => new(unit * lower, unit * (lower + random.Next(range)));
        SparseRow Side() => random.Next(2) == 0
            ? NumericModel.AtMost([.. Enumerable.Range(0, columns).Select(_ => (double)random.Next(5))], random.Next(nodes, 3 * nodes))
            : NumericModel.Cover(Enumerable.Range(0, columns).Where(_ => random.Next(4) == 0));
        IEnumerable<SparseRow> needed = Enumerable.Range(pairs.Length, columns - pairs.Length).Where(_ => random.Next(3) > 0).Select(column => NumericModel.Cover([column]));
        return new(kind, nodes, pairs, [.. Enumerable.Range(0, columns).Select(_ => Cost(random.Next(range) - shift))])
        {
            To = random.Next(nodes),
            SideRows = [.. needed, .. Enumerable.Range(0, random.Next(3) == 0 ? random.Next(1, 3) : 0).Select(_ => Side())],
            Maximize = random.Next(6) == 0,
        };
    }

    /// <summary>A complete graph with whole costs.</summary>
    public static GraphModel Complete(GraphKind kind, int nodes, Random random)
    {
        (int, int)[] pairs = [.. from tail in Enumerable.Range(0, nodes) from head in Enumerable.Range(0, nodes) where tail < head || (kind == GraphKind.Circuit && tail > head) select (tail, head)];
        return new(kind, nodes, pairs, [.. pairs.Select(_ => random.Next(100)).Select(lower => new Interval(lower, lower + random.Next(100)))]);
    }

    /// <summary>The oracle, which knows the constraint only by its definition.</summary>
    public Enumeration Truth() => new(new NumericModel(Costs, SideRows) { Maximize = Maximize }, HasShape);

    public RegretProblem Problem()
    {
        SparseRow[] own = [.. OwnRows()];
        var graph = new GraphConstraint
        {
            Name = "shape",
            Kind = Kind,
            Nodes = new IntSet("Nodes", 0, Nodes),
            Graph = new(Nodes, [.. Pairs.Select(pair => pair.Tail)], [.. Pairs.Select(pair => pair.Head)]),
            EdgeColumns = [.. Enumerable.Range(0, Pairs.Length)],
            KeepColumns = [.. Enumerable.Range(Pairs.Length, Costs.Length - Pairs.Length)],
            Rows = [.. Enumerable.Range(SideRows.Length, own.Length)],
            To = To,
        };
        return new WithGraph(new NumericModel(Costs, [.. SideRows, .. own]) { Maximize = Maximize }.Problem(), graph);
    }

    public bool HasShape(IReadOnlyList<double> plan)
    {
        (int Tail, int Head)[] chosen = [.. Pairs.Where((_, column) => plan[column] > 0.5)];
        IEnumerable<int> nodes = Enumerable.Range(0, Nodes);
        bool Joins(IEnumerable<int> wanted)
        {
            HashSet<int> reached = [.. wanted.Take(1)];
            for (int round = 0; round < Nodes; round++)
            {
                reached.UnionWith([.. chosen.Where(pair => reached.Contains(pair.Tail) || reached.Contains(pair.Head)).SelectMany(pair => new[] { pair.Tail, pair.Head })]);
            }

            return reached.SetEquals(wanted) && chosen.All(pair => reached.Contains(pair.Tail));
        }

        bool IsWalk(int to)
        {
            List<int> visited = [0];
            while (visited.Count <= chosen.Length && chosen.Where(pair => pair.Tail == visited[^1]).ToArray() is [var next])
            {
                visited.Add(next.Head);
            }

            return visited.Count == chosen.Length + 1 && visited[^1] == to && visited.Distinct().Count() == (Kind == GraphKind.Path ? visited.Count : Nodes);
        }

        return chosen.All(pair => pair.Tail != pair.Head) && Kind switch
        {
            GraphKind.Tree => chosen.Length == Nodes - 1 && Joins(nodes),
            GraphKind.Tour => chosen.Length == Nodes && nodes.All(node => chosen.Count(pair => pair.Tail == node || pair.Head == node) == 2) && Joins(nodes),
            GraphKind.Circuit => chosen.Length == Nodes && IsWalk(0),
            GraphKind.Path => IsWalk(To),
            _ => Joins([.. nodes.Where(node => plan[Pairs.Length + node] > 0.5)]),
        };
    }

    public override string ToString() => $"{Kind} on {Nodes} nodes, to {To}: {string.Join(" ", Pairs)}\n{new NumericModel(Costs, SideRows) { Maximize = Maximize }}";

    private IEnumerable<SparseRow> OwnRows()
    {
        SparseRow Sum(double lower, Func<int, int, int> coefficient, double upper) =>
            NumericModel.Row(lower, Pairs.Select((pair, column) => (column, (double)coefficient(pair.Tail, pair.Head))), upper);
        static int One(bool holds) => holds ? 1 : 0;
        IEnumerable<SparseRow> AtNode(int node) => Kind switch
        {
            GraphKind.Tour => [Sum(2, (tail, head) => One(tail == node) + One(head == node), 2)],
            GraphKind.Circuit => [Sum(1, (tail, _) => One(tail == node), 1), Sum(1, (_, head) => One(head == node), 1)],
            GraphKind.Path =>
            [
                Sum(One(node == To) - One(node == 0), (tail, head) => One(head == node) - One(tail == node), One(node == To) - One(node == 0)),
                Sum(-Infinity, (_, head) => One(head == node), One(node != 0)),
            ],
            GraphKind.Connected => Enumerable.Range(0, Pairs.Length).Where(column => Pairs[column].Tail == node || Pairs[column].Head == node)
                .Select(column => NumericModel.Row(-Infinity, [(column, 1), (Pairs.Length + node, -1)], 0)),
            _ => node == 0 ? [Sum(Nodes - 1, (_, _) => 1, Nodes - 1)] : [],
        };
        SparseRow enoughEdges = NumericModel.Row(-1, Costs.Select((_, column) => (column, column < Pairs.Length ? 1.0 : -1)), Infinity);
        return [.. Enumerable.Range(0, Nodes).SelectMany(AtNode), Sum(0, (tail, head) => One(tail == head), 0), .. Kind == GraphKind.Connected ? [enoughEdges] : Array.Empty<SparseRow>()];
    }

    private sealed class WithGraph(RegretProblem listed, GraphConstraint graph) : RegretProblem
    {
        public override string ModelName => listed.ModelName;

        public override Formulation BuildLph() => throw new InvalidOperationException("Only the compiler derives flows.");

        public override BendersMaster BuildBendersMaster() => listed.BuildBendersMaster();

        protected override ClassicalFormulation BuildClassical()
        {
            ClassicalFormulation model = listed.Classical;
            return new(model.Name, model.Sense, model.Program with { LazyRows = [graph] }, model.Variables, model.Constraints, model.Costs.ToArray());
        }
    }
}
