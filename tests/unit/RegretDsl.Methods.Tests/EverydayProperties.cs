using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Assignment;

namespace RegretDsl.Methods.Tests;

/// <summary>The parts that serve matchings, rosters and depots, against enumeration.</summary>
public class EverydayProperties
{
    private const double Infinity = double.PositiveInfinity;

    public static TheoryData<string> Kinds => ["matching", "roster", "depots", "general"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NoGainExceedsWhatItsMoveSavesAgainstAnyPlan(string kind)
    {
        int aboveRounding = 0;
        foreach ((NumericModel model, Enumeration truth, Random random) in Feasible(kind, 60))
        {
            var instance = new Instance(model.Problem().Classical);
            var unlinked = new Instance((model with { Rows = [] }).Problem().Classical);
            double[] Any() => truth.Plans[random.Next(truth.Plans.Count)];
            for (int round = 0; round < 20; round++)
            {
                (double[] from, double[] to, double[] other, double share) = (Any(), Any(), Any(), random.NextDouble());
                double[] point = [.. from.Zip(to, other).Select(three => (0.8 * ((share * three.First) + ((1 - share) * three.Second))) + (0.2 * three.Third))];
                int[] flips = [.. Enumerable.Range(0, from.Length).Where(column => from[column] != to[column] && instance.IsFreeBinary(column)).Select(column => to[column] == 1 ? column : ~column)];
                var move = new Move(flips, instance);
                var sum = new CutSum(instance);
                move.SubtractGain(point, sum);
                SparseRow cut = sum.Take();
                double Gain(double[] at) => cut.Columns.Skip(1).Zip(cut.Coefficients.Skip(1), (column, coefficient) => coefficient * at[column]).Sum() - cut.Upper;
                double Saving(double[] scenario) => Math.Max(0, flips.Sum(flip => flip >= 0 ? -scenario[flip] : scenario[~flip]));

                Assert.DoesNotContain(truth.Plans, plan => Gain(plan) > Saving(instance.ScenarioAt(plan)) + 1e-6);
                Assert.Equal(move.GainAt(point), Gain(point), 1e-5);
                aboveRounding += move.GainAt(point) > new Move(flips, unlinked).GainAt(point) + 1e-3 ? 1 : 0;
            }
        }

        Assert.True(aboveRounding > 0);
    }

    [Fact]
    public void TheMatchingIsTheCheapestPlan()
    {
        int matched = 0;
        foreach ((NumericModel model, Enumeration truth, Random random) in Feasible("matching", 200))
        {
            var instance = new Instance(model.Problem().Classical);
            using MatchingAdversary? adversary = MatchingStructure.Recognise(instance) is { } matching ? new(matching) : null;
            for (int round = 0; round < 3 && adversary is not null; round++, matched++)
            {
                var query = new Query(instance.ScenarioAt([.. instance.Lower.Select(_ => random.NextDouble())]), instance.Precision.Step);
                Response response = adversary.Respond(query, Deadline.Never);
                Assert.Equal(truth.Least(query.Costs), response.Value, 1e-6);
                Assert.True(response.IsProven(query) && truth.IsFeasible(response.Best!.ToDense(instance.ColumnCount)));
            }
        }

        Assert.True(matched > 200, $"{matched} matchings");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheDefaultMethodProvesTheOptimum(string kind)
    {
        foreach ((NumericModel model, Enumeration truth, Random random) in Feasible(kind, 15))
        {
            SolveResult result = RegretSolver.Solve(model.Problem(), new() { Threads = random.Next(1, 3) });
            truth.AssertBrackets(result);
            Assert.Equal(SolveStatus.Optimal, result.Status);
        }
    }

    private static IEnumerable<(NumericModel Model, Enumeration Truth, Random Random)> Feasible(string kind, int count) =>
        from seed in Enumerable.Range(0, count)
        let random = new Random(seed)
        let model = kind switch { "matching" => Matching(random), "roster" => Roster(random), "depots" => Depots(random), _ => RandomModels.Build(Shape.General, 10, random) }
        let truth = new Enumeration(model)
        where truth.Plans.Count > 0
        select (model, truth, random);

    private static NumericModel WithCosts(int columns, IEnumerable<SparseRow> rows, Random random) =>
        new([.. Enumerable.Range(0, columns).Select(_ => random.Next(-5, 15)).Select(lower => new Interval(lower, lower + random.Next(25)))], [.. rows]) { Maximize = random.Next(4) == 0 };

    private static SparseRow Count(double least, IEnumerable<int> columns, double most) => NumericModel.Row(least, columns.Select(column => (column, 1.0)), most);

    /// <summary>Some pairs are missing, and there may be places to spare, of which some must be used.</summary>
    private static NumericModel Matching(Random random)
    {
        int jobs = random.Next(2, 5), places = random.Next(jobs, 5), required = random.Next(3) == 0 ? random.Next(jobs + 1) : 0;
        (int Job, int Place)[] pairs = [.. Enumerable.Range(0, jobs * places).Where(_ => random.Next(8) > 0).Take(13).Select(pair => (pair / places, pair % places))];
        IEnumerable<int> columns = Enumerable.Range(0, pairs.Length);
        IEnumerable<SparseRow> rows = Enumerable.Range(0, jobs).Select(job => Count(1, columns.Where(column => pairs[column].Job == job), 1))
            .Concat(Enumerable.Range(0, places).Select(place => Count(place < required ? 1 : -Infinity, columns.Where(column => pairs[column].Place == place), 1)));
        return WithCosts(pairs.Length, rows.OrderBy(_ => random.Next()), random);
    }

    /// <summary>Three nurses, two days and two shifts, with no early shift after a late one.</summary>
    private static NumericModel Roster(Random random) => WithCosts(
        12,
        [
            .. Enumerable.Range(0, 4).Select(shift => Count(random.Next(2), [shift, shift + 4, shift + 8], Infinity)),
            .. Enumerable.Range(0, 6).Select(day => Count(-Infinity, [2 * day, (2 * day) + 1], 1)),
            .. Enumerable.Range(0, 3).Select(nurse => Count(-Infinity, [(4 * nurse) + 1, (4 * nurse) + 2], 1)),
        ],
        random);

    /// <summary>Three sites and three customers. The last columns open the sites.</summary>
    private static NumericModel Depots(Random random)
    {
        double[] demands = [random.Next(1, 6), random.Next(1, 6), random.Next(1, 6)];
        return WithCosts(
            12,
            [
                .. Enumerable.Range(0, 3).Select(customer => Count(1, [customer, customer + 3, customer + 6], 1)),
                .. Enumerable.Range(0, 9).Select(serve => NumericModel.Row(-Infinity, [(serve, 1), (9 + (serve / 3), -1)], 0)),
                .. Enumerable.Range(0, 3).Select(site => NumericModel.Row(-Infinity, [.. demands.Select((demand, customer) => ((3 * site) + customer, demand)), (9 + site, -random.Next(4, 10))], 0)),
            ],
            random);
    }
}
