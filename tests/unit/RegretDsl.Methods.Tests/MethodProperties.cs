namespace RegretDsl.Methods.Tests;

public class MethodProperties
{
    public static TheoryData<Shape> Shapes => RandomModels.Shapes;

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EveryMethodOnEveryBackEndBracketsTheOptimum(Shape shape) => RandomModels.Check(shape, 3, (model, truth) =>
    {
        foreach (SolverBackend solver in Enum.GetValues<SolverBackend>())
        {
            foreach (Method method in Enum.GetValues<Method>().Where(method => method != Method.Ids || truth.Plans.Count < 60))
            {
                SolveResult result = RegretSolver.Solve(model.Problem(), new() { Method = method, Solver = solver });
                truth.AssertBrackets(result);
                Assert.True(result is { RegretExact: true, Stop: StopReason.Finished }, $"{method} on {solver}: {result}");
                Assert.True(method is Method.Amu or Method.Lph || result.Status == SolveStatus.Optimal, $"{method} on {solver}: {result}");
            }
        }
    });

    [Theory]
    [MemberData(nameof(Shapes))]
    public void AutoProvesTheOptimumWhicheverPartsAreOff(Shape shape)
    {
        var random = new Random(1);
        RandomModels.Check(shape, 30, (model, truth) =>
        {
            var options = new SolveOptions { Threads = random.Next(1, 3), PartsOff = random.Next(2) == 0 ? Parts.None : (Parts)random.Next(512) };
            SolveResult result = RegretSolver.Solve(model.Problem(), options);
            truth.AssertBrackets(result);
            Assert.True(result.Status == SolveStatus.Optimal, $"{options.PartsOff}: {result}");
        });
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void TheHeuristicsKeepTheirGuarantees(Shape shape) => RandomModels.Check(shape, 12, (model, truth) =>
    {
        SolveResult lph = RegretSolver.Solve(model.Problem(), new() { Method = Method.Lph });
        truth.AssertBrackets(lph);
        Assert.InRange(lph.Regret, truth.Optimum - truth.Tolerance, lph.LphObjective!.Value + (10 * truth.Tolerance));

        SolveResult amu = RegretSolver.Solve(model.Problem(), new() { Method = Method.Amu });
        truth.AssertBrackets(amu);
        Assert.InRange(amu.Regret, truth.Optimum - truth.Tolerance, (2 * truth.Optimum) + truth.Tolerance);
    });

    [Fact]
    public void LphIsReportedOptimalOnANetworkMatrix() => RandomModels.Check(Shape.PlainPath, 20, (model, truth) =>
    {
        SolveResult result = RegretSolver.Solve(model.Problem(), new() { Method = Method.Lph });
        truth.AssertBrackets(result);
        Assert.Equal(SolveStatus.Optimal, result.Status);
    });

    [Theory]
    [MemberData(nameof(Shapes))]
    public void ShufflingChangesNothingAndScalingScalesTheRegret(Shape shape)
    {
        var random = new Random(2);
        RandomModels.Check(shape, 10, (model, truth) =>
        {
            double factor = new[] { 1e-6, 0.37, 1, Math.PI, 1e6 }[random.Next(5)];
            int[] sources = [.. Enumerable.Range(0, model.Costs.Length).OrderBy(_ => random.Next())];
            int Place(int column) => Array.IndexOf(sources, column);
            NumericModel changed = model with
            {
                Costs = [.. sources.Select(column => new Interval(model.Costs[column].Lower * factor, model.Costs[column].Upper * factor))],
                Rows = [.. model.Rows.OrderBy(_ => random.Next()).Select(row => NumericModel.Row(row.Lower, row.Columns.Select(Place).Zip(row.Coefficients).Order(), row.Upper))],
                Others = model.Others.ToDictionary(other => Place(other.Key), other => other.Value),
            };
            SolveResult result = RegretSolver.Solve(changed.Problem());
            Assert.Equal(SolveStatus.Optimal, result.Status);
            Assert.Equal(truth.Optimum * factor, result.Regret, truth.Tolerance * factor);
        });
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EvaluateGivesTheRegretOfAnyPlan(Shape shape) => RandomModels.Check(shape, 5, (model, truth) =>
    {
        double[] plan = truth.Plans[truth.Plans.Count / 2];
        foreach (SolverBackend solver in Enum.GetValues<SolverBackend>())
        {
            Evaluation evaluation = RegretSolver.Evaluate(model.Problem(), plan, new() { Solver = solver });
            Assert.True(evaluation.RegretExact);
            Assert.Equal(truth.Regret(plan), evaluation.Regret, truth.Tolerance);
            Assert.Equal(evaluation.Regret, Math.Abs(evaluation.SolutionObjective - evaluation.RivalObjective), truth.Tolerance);
        }
    });
}
