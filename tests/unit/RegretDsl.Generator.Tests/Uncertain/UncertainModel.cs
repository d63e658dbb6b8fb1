using RegretDsl.Generator.Tests.RandomModels;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>The variables of one plan in one scenario. Arrays are indexed from 1, as the model's sets are.</summary>
internal sealed record Point(int[] X, int N, int Q, int R);

/// <summary>One choice of nature's: the scenario, then the values of the intervals.</summary>
internal sealed record Choice(int F, (int A, int B) Link, int[] C, int S, int D);

/// <summary>A piece of a model's text, and its meaning worked out without the compiler.</summary>
internal sealed record Piece<T>(string Text, Func<UncertainData, Choice, Point, T> Value);

/// <summary>
/// A random mix of shared intervals, quantities, assumptions and scenarios. Every interval is 0 or 2 wide between integer ends,
/// and the assumptions and the rows on the continuous q are totally unimodular, so integer points are all that need listing.
/// </summary>
internal sealed class UncertainModel
{
    private static readonly int[] Items = [1, 2, 3];

    private static readonly Piece<double>[] PlainCosts =
    [
        new("sum(i in I) c[i] * x[i]", (_, n, p) => Items.Sum(i => n.C[i] * p.X[i])),
        new("sum(i in I) w[i] * s * x[i]", (data, n, p) => Items.Sum(i => data.W[i] * n.S * p.X[i])),
        new("sum(i in I) c[kind[i]] * x[i]", (data, n, p) => Items.Sum(i => n.C[data.Kind[i]] * p.X[i])),
        new("sum(i in I) c[i] * (1 - x[i])", (_, n, p) => Items.Sum(i => n.C[i] * (1 - p.X[i]))),
        new("sum(i in I where i > 1) c[i - 1] * (x[i] - x[i - 1]) / 2", (_, n, p) => Items.Skip(1).Sum(i => n.C[i - 1] * (p.X[i] - p.X[i - 1]) / 2.0)),
        new("sum((i, j) in R) w[j] * c[i] * x[j]", (data, n, p) => data.Links.Sum(link => data.W[link.B] * n.C[link.A] * p.X[link.B])),
        new("sum(l in R) c[l.b] * (if w[l.a] > 0 then x[l.a] else n)", (data, n, p) => data.Links.Sum(link => n.C[link.B] * (data.W[link.A] > 0 ? p.X[link.A] : p.N))),
        new("s * n", (_, n, p) => n.S * p.N),
        new("(sum(i in I) w[i] * c[i]) * n", (data, n, p) => Items.Sum(i => data.W[i] * n.C[i]) * p.N),
        new("d * (q - x[3])", (_, n, p) => n.D * (p.Q - p.X[3])),
        new("sum(k in 1..2) both[k + 1] * x[k]", (_, n, p) => Items.Take(2).Sum(k => (n.C[k + 1] - (2 * n.S)) * p.X[k])),
        new("(upper(c[1]) - lower(s)) * x[2] + w[1] * q + 3", (data, _, p) => ((data.C[1].Upper - data.S.Lower) * p.X[2]) + (data.W[1] * p.Q) + 3),
    ];

    private static readonly Piece<double>[] ScenarioCosts =
    [
        new("sum(i in I) w[(i + f) % 3 + 1] * x[i]", (data, n, p) => Items.Sum(i => data.W[((i + n.F) % 3) + 1] * p.X[i])),
        new("c[f] * x[f]", (_, n, p) => n.C[n.F] * p.X[n.F]),
        new("s * f * r", (_, n, p) => n.S * n.F * p.R),
        new("(d + twice) * r", (_, n, p) => (n.D + (2 * n.F)) * p.R),
        new("sum((f, j) in R) c[j] * x[j]", (data, n, p) => data.Links.Where(link => link.A == n.F).Sum(link => n.C[link.B] * p.X[link.B])),
    ];

    private static readonly Piece<bool>[] PlainRows =
    [
        new(": sum(i in I) x[i] == 1", (_, _, p) => p.X.Sum() == 1),
        new(": 1 <= sum(i in I) x[i] <= 2", (_, _, p) => p.X.Sum() is 1 or 2),
        new(": 2 * x[1] + 3 * x[2] + 2 * x[3] + n >= 3", (_, _, p) => (2 * p.X[1]) + (3 * p.X[2]) + (2 * p.X[3]) + p.N >= 3),
        new(": x[3] -> n <= 0", (_, _, p) => p.X[3] == 0 || p.N <= 0),
    ];

    private static readonly Piece<bool>[] ScenarioRows =
    [
        new(": r + sum(i in I) x[i] >= f + 1", (_, n, p) => p.R + p.X.Sum() >= n.F + 1),
        new(": x[f] <= x[3]", (_, n, p) => p.X[n.F] <= p.X[3]),
        new("[k in 1..f]: x[k] + r >= 1", (_, n, p) => Items.Take(n.F).All(k => p.X[k] + p.R >= 1)),
        new("[i in I where i != f]: not x[i] -> r + n <= 1", (_, n, p) => Items.All(i => i == n.F || p.X[i] == 1 || p.R + p.N <= 1)),
    ];

    private static readonly Piece<bool>[] PlainAssumptions =
    [
        new(": sum(i in I) rise(c[i]) + rise(s) <= 1.5", (data, n, _) => Items.Sum(i => Share(n.C[i] - data.C[i].Lower)) + Share(n.S - data.S.Lower) <= 1.5),
        new(": 1 >= sum(i in I) fall(c[i])", (data, n, _) => Items.Sum(i => Share(data.C[i].Upper - n.C[i])) <= 1),
        new("[i in I where i > 1]: -1 <= c[i] - c[i - 1] - lower(c[i]) + lower(c[i - 1]) <= 1", (data, n, _) =>
            Items.Skip(1).All(i => Math.Abs(n.C[i] - n.C[i - 1] - data.C[i].Lower + data.C[i - 1].Lower) <= 1)),
        new(": c[2] - lower(c[2]) == 2 * rise(s)", (data, n, _) => n.C[2] - data.C[2].Lower == n.S - data.S.Lower),
    ];

    private static readonly Piece<bool> ScenarioAssumption =
        new(": sum(i in I where i != f) rise(c[i]) <= f / 2", (data, n, _) => Items.Where(i => i != n.F).Sum(i => Share(n.C[i] - data.C[i].Lower)) <= n.F / 2.0);

    private readonly List<Piece<double>> costs;
    private readonly List<Piece<bool>> rows;
    private readonly List<Piece<bool>> assumptions;

    public UncertainModel(Dice dice)
    {
        (HasFutures, Maximizes) = (dice.OneIn(2), dice.OneIn(2));
        HasLinks = HasFutures && dice.OneIn(3);
        costs = [.. dice.Shuffled(PlainCosts).Take(dice.Between(1, 4)), .. dice.Shuffled(ScenarioCosts).Take(HasFutures ? 2 : 0)];
        rows = [dice.Of(PlainRows), .. dice.Shuffled(ScenarioRows).Take(HasFutures ? dice.Between(1, 2) : 0)];
        assumptions = dice.OneIn(2) ? [] : [HasFutures && dice.OneIn(2) ? ScenarioAssumption : dice.Of(PlainAssumptions)];
        if (HasLinks)
        {
            costs.Add(new("c[link.a] * x[link.b]", (_, n, p) => n.C[n.Link.A] * p.X[n.Link.B]));
            rows.Add(new("[l in R where l == link]: x[l.a] + r >= 1", (_, n, p) => p.X[n.Link.A] + p.R >= 1));
        }
    }

    public bool HasFutures { get; }

    public bool HasLinks { get; }

    public bool Maximizes { get; }

    public bool HasUncertainQuantity => costs.Exists(cost => cost.Text.Contains("d * (q", StringComparison.Ordinal));

    public string Text => $"""
        model Random;
        set I = 1..3;
        set F = 1..2;
        set R(a in I, b in I);
        param kind[I]: I;
        param w[I]: int;
        param c[I]: interval;
        param s: interval;
        param both[i in I] = c[i] - 2 * s;
        {(HasFutures ? "scenario f in F; param twice = 2 * f;" : "")}
        param d = interval({(HasFutures ? "w[f]" : "w[1]")}, {(HasFutures ? "w[f]" : "w[1]")} + 2);
        var x[I]: binary;
        var n: integer >= -1 {(HasFutures ? "<= 3 - f" : "")};
        var q: continuous >= 0;
        {(HasFutures ? "var r: integer >= 0 <= f recourse;" : "")}
        {(HasLinks ? "scenario link in R;" : "")}
        {(Maximizes ? "maximize" : "minimize")} {string.Join(" + ", costs.Select(cost => cost.Text))};
        constraint few: n <= 1 + x[1];
        constraint little: q <= 2 * x[2];
        {string.Concat(rows.Select((row, number) => $"constraint row{number}{row.Text};\n"))}
        {string.Concat(assumptions.Select(assumption => $"assume calm{assumption.Text};"))}
        """;

    public double Objective(UncertainData data, Choice nature, Point point) => costs.Sum(cost => cost.Value(data, nature, point));

    /// <summary>Every plan that is feasible in the scenario of a choice.</summary>
    public List<Point> Rivals(UncertainData data, Choice scenario) =>
    [
        .. from bits in Enumerable.Range(0, 8)
           let x = new[] { 0, bits & 1, (bits >> 1) & 1, bits >> 2 }
           from n in Enumerable.Range(-1, 3 + x[1])
           where !HasFutures || n <= 3 - scenario.F
           from q in Enumerable.Range(0, 1 + (2 * x[2]))
           from r in Enumerable.Range(0, HasFutures ? scenario.F + 1 : 1)
           let point = new Point(x, n, q, r)
           where rows.All(row => row.Value(data, scenario, point))
           select point,
    ];

    /// <summary>For each scenario in order, the choices that nature may make.</summary>
    public List<List<Choice>> Choices(UncertainData data) =>
    [
        .. from f in Items.Take(HasFutures ? 2 : 1)
           from link in HasLinks ? data.Links : [default]
           select (
               from c1 in Values(data.C[1])
               from c2 in Values(data.C[2])
               from c3 in Values(data.C[3])
               from s in Values(data.S)
               from d in new[] { data.W[f], data.W[f] + 2 }
               let choice = new Choice(f, link, [0, c1, c2, c3], s, d)
               where assumptions.All(assumption => assumption.Value(data, choice, null))
               select choice).ToList(),
    ];

    private static double Share(double distance) => distance / 2;

    private static IEnumerable<int> Values(Interval interval) => Enumerable.Range((int)interval.Lower, (int)interval.Width + 1);
}
