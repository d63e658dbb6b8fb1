namespace RegretDsl.Data.Tests.Models;

/// <summary>Small schemas, each with a function that binds files and spells out what was read.</summary>
internal static class Shapes
{
    public static DataSchema KnapsackSchema { get; } = new DataSchema()
        .TextSet("Items")
        .Parameter("profit", ValueKind.Interval, ["Items"])
        .Parameter("weight", ValueKind.Number, ["Items"])
        .Parameter("capacity", ValueKind.Number, hasDefault: true);

    public static DataSchema AssignmentSchema { get; } = new DataSchema().TextSet("Agents").IntSet("Jobs").Parameter("cost", ValueKind.Interval, ["Agents", "Jobs"]);

    public static DataSchema NetworkSchema { get; } = new DataSchema()
        .IntSet("Nodes")
        .Relation("Arcs", [("tail", "Nodes"), ("head", "Nodes")])
        .Parameter("length", ValueKind.Number, ["Arcs"]);

    public static string Knapsack(DataSource source)
    {
        var bind = new DataBinder(KnapsackSchema, source);
        TextSet items = bind.TextSet("Items", null);
        Parameter<Interval> profit = bind.Parameter<string, Interval>("profit", null, KeyShape.Text);
        Parameter<double> weight = bind.Parameter<string, double>("weight", null, KeyShape.Text, atLeast: _ => 0);
        Parameter<double> capacity = bind.Scalar<double>("capacity", null, fallback: _ => 0, atLeast: _ => 0);
        bind.Finish();
        return Join(items.Count, item => $"{items[item]} {profit[item]} {weight[item]}") + (capacity.IsGiven ? FormattableString.Invariant($" | {capacity.Value}") : "");
    }

    public static string Assignment(DataSource source)
    {
        var bind = new DataBinder(AssignmentSchema, source);
        bind.TextSet("Agents", null);
        bind.IntSet("Jobs", null);
        Parameter<Interval> cost = bind.Parameter<int, Interval>("cost", null, KeyShape.Number);
        bind.Finish();
        return Join(cost.Index.Count, entry => $"{string.Concat(cost.Index.KeysAt(entry))} {cost[entry]}");
    }

    public static string Network(DataSource source)
    {
        var bind = new DataBinder(NetworkSchema, source);
        IntSet nodes = bind.IntSet("Nodes", null);
        Relation arcs = bind.Relation("Arcs", null, KeyShape.Number);
        Parameter<double> length = bind.Parameter<int, double>("length", null, KeyShape.Number);
        bind.Finish();
        return $"{string.Join(' ', nodes.ToArray())} | {Join(arcs.Count, arc => $"{nodes[arcs[arc, 0]]}>{nodes[arcs[arc, 1]]} {length[arc]}")}";
    }

    private static string Join(int count, Func<int, FormattableString> entry) => string.Join("; ", Enumerable.Range(0, count).Select(entry).Select(FormattableString.Invariant));
}
