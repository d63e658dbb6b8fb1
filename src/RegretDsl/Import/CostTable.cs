using System.Globalization;
using RegretDsl.Data;

namespace RegretDsl.Import;

/// <summary>Reads the intervals of an imported model as the data of <c>param cost[variable]: interval</c>, so that every layout of a table works.</summary>
internal static class CostTable
{
    public const string Parameter = "cost";
    public const string Key = "variable";

    /// <summary>One interval for each column: from the table, or else its own cost, widened by the spread.</summary>
    public static Parameter<Interval> Read(NameList columns, double[] costs, double spread, DataSource? source, ValueTable<string, Interval>? given)
    {
        DataSchema schema = new DataSchema { SubjectOfEveryTable = Parameter }.Listed(Key, ValueKind.Text).Parameter(Parameter, ValueKind.Interval, [Key], hasDefault: true);
        var binder = new DataBinder(schema, source);
        binder.Listed(Key, columns);
        Parameter<Interval> intervals = binder.Parameter(Parameter, given, KeyShape.Text, column => Widened(costs[column], spread));
        binder.Finish();
        return intervals;
    }

    /// <summary>A table to edit, with each cost at both ends.</summary>
    public static TemplateTable Template(IReadOnlyDictionary<string, double> costs) => new("costs",
    [
        [Key, "lower", "upper"],
        .. costs.Select(entry => (string[])[CsvOutput.Guard(entry.Key), .. Enumerable.Repeat(entry.Value.ToString(CultureInfo.InvariantCulture), 2)]),
    ]);

    /// <summary>Writers that can only minimise negate the profits of a model that maximises, while its table keeps them as they were.</summary>
    public static bool LooksNegated(ValueTable<string, Interval> listed, IReadOnlyDictionary<string, double> costs)
    {
        double[] products = [.. listed.Select(entry => entry.Value.Midpoint * costs[entry.Key]).Where(product => product != 0)];
        return products.Length > 0 && products.All(product => product < 0);
    }

    // Without the noise, 20% around 7 is 5.6 to 8.4 as in a table, and proofs can use the decimal grid.
    private static Interval Widened(double cost, double spread) =>
        spread == 0 ? cost : new Interval(NumberText.WithoutNoise(cost - (Math.Abs(cost) * spread)), NumberText.WithoutNoise(cost + (Math.Abs(cost) * spread)));
}
