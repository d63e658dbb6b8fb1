namespace RegretDsl.Data.Tests.Models;

/// <summary>
/// The data half of a generated class, written out for a model with every kind of declaration:
/// <code>
/// set Sites: string;
/// set Roads(from in Sites, to in Sites);
/// param horizon: int >= 1;
/// set Weeks = 1..horizon;
/// set Later(early in Weeks, late in Weeks) where early &lt; late;
/// param depot: Sites;
/// param toll[Roads]: interval >= 0;
/// param capacity[Sites]: number >= 0;
/// param demand[s in Sites, Weeks]: number &lt;= capacity[s] default 0;
/// param paved[Roads]: bool default true;
/// param holding: number default horizon / 2;
/// param total[s in Sites] = sum(t in Weeks) demand[s, t];
/// </code>
/// </summary>
internal static class Delivery
{
    private static readonly KeyShape<Road> RoadKey = new(
        static (key, fields) => (fields[0], fields[1]) = (new(key.From), new(key.To)),
        static fields => new Road(fields[0].Text!, fields[1].Text!));

    private static readonly KeyShape<(string, int)> SiteWeekKey = new(
        static (key, fields) => (fields[0], fields[1]) = (new(key.Item1), new(key.Item2)),
        static fields => (fields[0].Text!, fields[1].Number));

    public static DataSchema Schema { get; } = new DataSchema()
        .TextSet("Sites")
        .Relation("Roads", [("from", "Sites"), ("to", "Sites")])
        .Parameter("horizon", ValueKind.WholeNumber)
        .Range("Weeks", uses: ["horizon"])
        .Relation("Later", [("early", "Weeks"), ("late", "Weeks")], computed: true)
        .Parameter("depot", memberOf: "Sites")
        .Parameter("toll", ValueKind.Interval, ["Roads"])
        .Parameter("capacity", ValueKind.Number, ["Sites"])
        .Parameter("demand", ValueKind.Number, ["Sites", "Weeks"], hasDefault: true, uses: ["capacity"])
        .Parameter("paved", ValueKind.Boolean, ["Roads"], hasDefault: true)
        .Parameter("holding", ValueKind.Number, hasDefault: true, uses: ["horizon"])
        .Computed("total", ["Sites"], uses: ["Weeks", "demand"]);

    public readonly record struct Road(string From, string To)
    {
        public static implicit operator Road((string From, string To) fields) => new(fields.From, fields.To);
    }

    public sealed record Data
    {
        public required IReadOnlyList<string> Sites { get; init; }

        public required IReadOnlyList<Road> Roads { get; init; }

        public required int Horizon { get; init; }

        public required string Depot { get; init; }

        public required ValueTable<Road, Interval> Toll { get; init; }

        public required ValueTable<string, double> Capacity { get; init; }

        public ValueTable<(string, int), double> Demand { get; init; } = new();

        public ValueTable<Road, bool> Paved { get; init; } = new();

        public double? Holding { get; init; }

        public static Data Load(params string[] paths) => Load(new DataSource(paths));

        public static Data Load(ReadOptions options, params string[] paths) => Load(new DataSource(paths, options));

        public static Data Load(DataSource source) => new Instance(null, source).ToData();
    }

    public sealed class Instance
    {
        public Instance(Data? data, DataSource? source = null)
        {
            var bind = new DataBinder(Schema, source);
            Sites = bind.TextSet("Sites", data?.Sites);
            Roads = bind.Relation("Roads", data?.Roads, RoadKey);
            Horizon = bind.Scalar("horizon", data?.Horizon, atLeast: _ => 1);
            Weeks = bind.Range("Weeks", () => (1, Horizon.Value));
            Later = bind.ComputedRelation("Later", fields => Weeks[fields[0]] < Weeks[fields[1]]);
            Depot = bind.Scalar("depot", data?.Depot);
            Toll = bind.Parameter("toll", data?.Toll, RoadKey, atLeast: _ => 0);
            Capacity = bind.Parameter("capacity", data?.Capacity, KeyShape.Text, atLeast: _ => 0);
            Demand = bind.Parameter("demand", data?.Demand, SiteWeekKey, fallback: _ => 0, atMost: entry => Capacity[entry / Weeks.Count]);
            Paved = bind.Parameter("paved", data?.Paved, RoadKey, fallback: _ => true);
            Holding = bind.Scalar("holding", data?.Holding, fallback: _ => Horizon.Value / 2.0);
            Total = bind.Computed("total", s => Enumerable.Range(0, Weeks.Count).Sum(t => Demand[(s * Weeks.Count) + t]));
            bind.Finish();
        }

        public TextSet Sites { get; }

        public Relation Roads { get; }

        public Parameter<int> Horizon { get; }

        public IntSet Weeks { get; }

        public Relation Later { get; }

        public Parameter<string> Depot { get; }

        public Parameter<Interval> Toll { get; }

        public Parameter<double> Capacity { get; }

        public Parameter<double> Demand { get; }

        public Parameter<bool> Paved { get; }

        public Parameter<double> Holding { get; }

        public Parameter<double> Total { get; }

        public Data ToData() => new()
        {
            Sites = Sites.ToArray(),
            Roads = Roads.ToArray(RoadKey),
            Horizon = Horizon.Value,
            Depot = Depot.Value,
            Toll = Toll.ToTable(RoadKey),
            Capacity = Capacity.ToTable(KeyShape.Text),
            Demand = Demand.ToTable(SiteWeekKey),
            Paved = Paved.ToTable(RoadKey),
            Holding = Holding.IsGiven ? Holding.Value : null,
        };
    }
}
