using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

/// <summary>The answer does not depend on the units of a row, on the size of a forbidding cost, or on that of a big M.</summary>
public class MagnitudeProperties
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly double[] Forbidding = [1e9, 999_999_999, 1e12, 1e15, 1e30, 1e99];
    private static readonly Method[] Methods = [Method.Auto, Method.Auto, Method.Benders, Method.Lph, Method.Amu];

    public static TheoryData<Shape> Shapes => RandomModels.Shapes;

    [Theory]
    [MemberData(nameof(Shapes))]
    public void ScalingRowsChangesNeitherTheRegretNorLph(Shape shape)
    {
        var random = new Random(8);
        RandomModels.Check(shape, 4, (model, truth) =>
        {
            NumericModel scaled = model with { Rows = [.. model.Rows.Select(row => Times(row, ((double[])[1e-9, 1e-3, 1e6, 1e10, 1e12, 1e16])[random.Next(6)]))] };
            AssertSolves(scaled, truth, Method.Auto);
            var lph = new SolveOptions { Method = Method.Lph, Solver = random.Next(2) == 0 ? SolverBackend.Scip : SolverBackend.Highs };
            Assert.Equal(RegretSolver.Solve(model.Problem(), lph).LphObjective!.Value, RegretSolver.Solve(scaled.Problem(), lph).LphObjective!.Value, 1e-3);
        });
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void CostsThatForbidWhatSomePlanAvoidsAreSolvedExactly(Shape shape)
    {
        var random = new Random(9);
        RandomModels.Check(shape, 10, (model, plain) =>
        {
            double[] spared = plain.Plans[random.Next(plain.Plans.Count)];
            Interval Forbid(Interval cost, int column)
            {
                double huge = Forbidding[random.Next(Forbidding.Length)], lower = random.Next(3) == 0 && !model.Others.ContainsKey(column) ? 5 : huge;
                return spared[column] != 0 || model.Domain(column).Lower < 0 || random.Next(2) == 0 ? cost : model.Maximize ? new(-huge, -lower) : new(lower, huge);
            }

            NumericModel forbidden = model with { Costs = [.. model.Costs.Select(Forbid)], Relaxed = false };
            var truth = new Enumeration(forbidden) { Tolerance = 1e-3 };
            AssertSolves(forbidden, truth, Methods[random.Next(Methods.Length)]);

            double[] any = truth.Plans[random.Next(truth.Plans.Count)];
            Evaluation evaluation = RegretSolver.Evaluate(forbidden.Problem(), any);
            Assert.True(evaluation.RegretExact);
            Assert.Equal(truth.Regret(any), evaluation.Regret, 1e-3 + (1e-14 * truth.Regret(any)));
        });
    }

    [Theory]
    [InlineData(1e9)]
    [InlineData(1e15)]
    [InlineData(1e99)]
    public void WhereEveryPlanMustPayAForbiddingCostTheResultSaysSoAndIsStillExact(double huge)
    {
        // One of the first two columns is needed. The first allows only column 2, the second column 2 or 3.
        var model = new NumericModel(
            [new(huge, huge), new(huge, huge), new(10, 30), new(20, 25)],
            [NumericModel.Cover([0, 1]), NumericModel.Cover([2, 3]), NumericModel.AtMost([1, 0, 0, 1], 1)]);

        SolveResult result = RegretSolver.Solve(model.Problem());

        // Column 2 regrets 30 − 20, column 3 regrets 25 − 10.
        Assert.Equal((SolveStatus.Optimal, 10), (result.Status, result.Regret));
        Assert.StartsWith("No plan can avoid the forbidding costs", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.Equal(15, RegretSolver.Evaluate(model.Problem(), [0, 1, 0, 1]).Regret);
    }

    [Theory]
    [InlineData(1e7)]
    [InlineData(1e9)]
    [InlineData(1e12)]
    [InlineData(1e16)]
    public void ABigMGivesTheAnswerOfATightOne(double bigM)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var truth = new Enumeration(Sites(seed, 3, 3)) { Tolerance = 1e-4 };
            AssertSolves(Sites(seed, bigM, Infinity), truth, Methods[seed % Methods.Length]);
        }
    }

    [Fact]
    public void CentsThatMeetASideExactlyAreNotCutOff()
    {
        // Columns 0, 1 and 2 meet the first row's side to the cent. In whole cents the oracle has no rounding error.
        Interval[] costs = [new(-16, -2), new(5, 5), new(-14, -3), new(16, 32), new(0, 16), new(19, 28), new(15, 21), new(-11, 9), new(1, 15), new(1, 7), new(-18, -18)];
        NumericModel In(double unit) => new(costs, [.. new SparseRow[]
        {
            new([0, 1, 2, 8], [77444844465, 37595509833, -17369509716, 64413080619], 97670844582, Infinity),
            new([2, 3, 6, 7, 8, 9, 10], [-64167503155, -39781148853, 84466752179, 28294604260, -38256137712, 46153622353, 43177862433], -Infinity, 46153622353),
            new([1, 3, 4, 5, 6, 8, 9], [-74384125377, 70192616245, -25243303508, -86705652804, -44697613552, -43789228595, 91688347831], 30477697820, Infinity),
        }.Select(row => new SparseRow(row.Columns, Array.ConvertAll(row.Coefficients, cents => cents / unit), row.Lower / unit, row.Upper / unit))]);

        AssertSolves(In(100), new Enumeration(In(1)), Method.Benders);
    }

    [Fact]
    public void WhereThePrecisionRunsOutTheResultIsABoundAndNamesTheEntry()
    {
        // Either of the first two, but no unit divides them both. Column 2 regrets 10.
        var model = new NumericModel(
            [new(Math.PI * 1e12, Math.PI * 1e12), new(Math.E * 1e12, Math.E * 1e12), new(10, 30), new(20, 25), new(Math.Sqrt(2) * 1e12, Math.Sqrt(2) * 1e12)],
            [NumericModel.Cover([0, 1]), NumericModel.Cover([2, 3]), NumericModel.Cover([0, 4])]);

        SolveResult result = RegretSolver.Solve(model.Problem(), new() { TimeLimit = TimeSpan.FromMinutes(1) });

        Assert.Equal((SolveStatus.Feasible, StopReason.Finished, false), (result.Status, result.Stop, result.RegretExact));
        Assert.InRange(10, result.LowerBound, result.Regret);
        Assert.Contains(result.Warnings, warning => warning.Contains("3.14159E+12 on x[0]", StringComparison.Ordinal));
    }

    /// <summary>Three sites, each of which ships only if it is open, and perhaps for nothing. A whole amount is always best.</summary>
    private static NumericModel Sites(int seed, double bigM, double limit)
    {
        var random = new Random(seed);
        int[] sites = [0, 1, 2];
        Interval[] costs = [.. sites.Select(_ => random.Next(10)).Select(lower => new Interval(lower, lower + random.Next(20))), .. sites.Select(_ => random.Next(3)).Select(cost => new Interval(cost, cost))];
        SparseRow demand = NumericModel.Row(3, sites.Select(site => (3 + site, 1.0)), seed % 2 == 0 ? 3 : Infinity);
        SparseRow other = NumericModel.Row(-Infinity, [(0, bigM), (4, 1)], bigM + 2);
        return new(costs, [demand, other, .. sites.Select(site => NumericModel.Row(-Infinity, [(site, -bigM), (3 + site, 1)], 0))])
        {
            Others = sites.ToDictionary(site => 3 + site, _ => (0.0, limit, seed % 3 == 0)),
        };
    }

    private static SparseRow Times(SparseRow row, double factor) =>
        new(row.Columns, Array.ConvertAll(row.Coefficients, coefficient => coefficient * factor), row.Lower * factor, row.Upper * factor);

    private static void AssertSolves(NumericModel model, Enumeration truth, Method method)
    {
        SolveResult result = RegretSolver.Solve(model.Problem(), new() { Method = method, Threads = 1 });
        truth.AssertBrackets(result);
        Assert.True(result.RegretExact && (method is Method.Amu or Method.Lph || result.Status == SolveStatus.Optimal), $"{method}: {result} {string.Concat(result.Warnings)}\n{model}");
    }
}
