using CsCheck;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

public enum Shape
{
    General,
    Cover,
    Knapsack,
    MultiKnapsack,
    Assignment,
    Path,
    PlainPath,
}

/// <summary>Small models of every shape that the methods recognise, with ties, certain, negative and fractional costs.</summary>
internal static class RandomModels
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly bool IsLong = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1";

    public static TheoryData<Shape> Shapes => [.. Enum.GetValues<Shape>()];

    public static Gen<NumericModel> Of(Shape shape) => Gen.Select(Gen.Int[4, 11], Gen.Int, (size, seed) => Build(shape, size, new Random(seed)));

    /// <summary>Checks a property on the same feasible models every time, or in the long mode on forty times as many new ones.</summary>
    public static void Check(Shape shape, int count, Action<NumericModel, Enumeration> property)
    {
        var feasible = Of(shape).Select(model => (Model: model, Truth: new Enumeration(model))).Where(pair => pair.Truth.Plans.Count > 0);
        for (ulong k = 0; k < (ulong)count; k++)
        {
            feasible.Sample(
                pair => property(pair.Model, pair.Truth),
                seed: IsLong ? null : new PCG(1, k * 0x9E3779B97F4A7C15).ToString(),
                iter: IsLong ? 40 : 1,
                threads: 1,
                print: pair => pair.Model.ToString());
        }
    }

    public static NumericModel Build(Shape shape, int size, Random random) => shape switch
    {
        Shape.General => General(size - 2, random),
        Shape.Cover => Cover(size, random.Next(3, 10), random),
        Shape.Knapsack => Knapsacks(size, 1, random),
        Shape.MultiKnapsack => Knapsacks(size, random.Next(2, 4), random),
        Shape.Assignment => Assignment(random.Next(2, 4), Math.Max(2, size / 2), random),
        _ => Path(size + 4, shape == Shape.Path ? random.Next(1, 3) : 0, random),
    };

    public static NumericModel Cover(int columns, int rows, Random random)
    {
        int[] Some() => [.. Enumerable.Range(0, columns).OrderBy(_ => random.Next()).Take(random.Next(2, 5 + (columns / 25))).Order()];
        SparseRow[] covers = [.. Enumerable.Range(0, rows).Select(_ => NumericModel.Cover(Some()))];
        bool mayBeNegative = columns < 20 && random.Next(5) == 0;
        SparseRow[] side = columns < 20 && random.Next(4) == 0 ? [NumericModel.Row(-Infinity, Some().Select(column => (column, 1.0)), 1)] : [];
        return new(Costs(columns, mayBeNegative, random), [.. covers, .. side]) { Relaxed = !mayBeNegative && random.Next(2) == 0 };
    }

    private static Interval[] Costs(int count, bool mayBeNegative, Random random)
    {
        int range = new[] { 3, 10, 100, 1000 }[random.Next(4)], style = random.Next(5);
        double shift = mayBeNegative ? range / 2 : 0;
        double Draw() => style switch { 0 => random.NextDouble() * range, 1 => random.Next(range + 1) / 100.0, _ => random.Next(range + 1) };
        return [.. Enumerable.Range(0, count).Select(_ => Draw() - (style == 1 ? shift / 100 : shift)).Select(lower => new Interval(lower, lower + (random.Next(6) == 0 ? 0 : Draw())))];
    }

    private static NumericModel General(int size, Random random)
    {
        Interval[] costs = Costs(size, mayBeNegative: true, random);
        double[] inside = [.. costs.Select(_ => (double)random.Next(2))];
        SparseRow Row()
        {
            var terms = Enumerable.Range(0, size).Select(column => (Column: column, Value: random.Next(2) * (double)random.Next(-3, 5))).ToArray();
            double level = terms.Sum(term => term.Value * inside[term.Column]);
            int kind = random.Next(6);
            return NumericModel.Row(kind < 2 ? -Infinity : level - (kind == 5 ? 0 : random.Next(3)), terms, kind is 2 or 3 ? Infinity : level + (kind == 5 ? 0 : random.Next(3)));
        }

        var model = new NumericModel(costs, [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Row())]) { Maximize = random.Next(2) == 0 };
        if (random.Next(2) == 0)
        {
            costs[0] = new(costs[0].Lower, costs[0].Lower);
            bool hasWholeBounds = model.Rows.All(row => row.Columns is not [0, ..] || Math.Abs(row.Coefficients[0]) == 1);
            model.Others[0] = (random.Next(-1, 1), 2, !hasWholeBounds);
        }

        return model;
    }

    private static NumericModel Knapsacks(int size, int count, Random random)
    {
        SparseRow Row()
        {
            double unit = random.Next(3) == 0 ? 0.1 : 1;
            double[] weights = [.. Enumerable.Range(0, size).Select(_ => random.Next(random.Next(8) == 0 ? -5 : 0, 20) * unit)];
            return NumericModel.AtMost(weights, Math.Floor(weights.Sum() / unit * (0.2 + (0.4 * random.NextDouble()))) * unit);
        }

        return new(Costs(size, random.Next(4) == 0, random), [.. Enumerable.Range(0, count).Select(_ => Row())]) { Maximize = true };
    }

    private static NumericModel Assignment(int agents, int jobs, Random random)
    {
        var once = Enumerable.Range(0, jobs).Select(job => NumericModel.Row(1, Enumerable.Range(0, agents).Select(agent => ((agent * jobs) + job, 1.0)), 1));
        var loads = Enumerable.Range(0, agents).Select(agent => NumericModel.Row(
            -Infinity, Enumerable.Range(0, jobs).Select(job => ((agent * jobs) + job, (double)random.Next(1, 10))), random.Next(5, 15) * jobs / agents));
        return new(Costs(agents * jobs, random.Next(4) == 0, random), [.. once, .. loads]) { Maximize = random.Next(4) == 0, Relaxed = random.Next(2) == 0 };
    }

    private static NumericModel Path(int arcCount, int resources, Random random)
    {
        int nodes = random.Next(3, 8);
        (int Tail, int Head)[] arcs = [.. Enumerable.Range(0, arcCount).Select(arc => arc % (nodes - 1)).Select(tail =>
            random.Next(5) == 0 ? (tail + 1, random.Next(tail + 1)) : (tail, Math.Min(nodes - 1, tail + 1 + (random.Next(4) / 3))))];
        SparseRow Balance(int node)
        {
            double supply = node == 0 ? 1 : node == nodes - 1 ? -1 : 0;
            return NumericModel.Row(supply, arcs.Select((arc, column) => (column, arc.Tail == node ? 1.0 : arc.Head == node ? -1 : 0)), supply);
        }

        var budgets = Enumerable.Range(0, resources).Select(_ => NumericModel.AtMost(arcs.Select(_ => (double)random.Next(6)), random.Next(nodes, 3 * nodes)));
        bool mayBeNegative = random.Next(8) == 0;
        return new(Costs(arcCount, mayBeNegative, random), [.. Enumerable.Range(0, nodes).Select(Balance), .. budgets]) { Relaxed = !mayBeNegative };
    }
}
