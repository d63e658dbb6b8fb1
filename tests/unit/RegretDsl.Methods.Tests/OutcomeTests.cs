namespace RegretDsl.Methods.Tests;

/// <summary>Models without an ordinary answer, and costs at the edges of what doubles and solvers can tell apart.</summary>
public class OutcomeTests
{
    private const double Infinity = double.PositiveInfinity;

    public static TheoryData<Method, SolverBackend> Combinations => StopTests.Combinations;

    [Theory]
    [MemberData(nameof(Combinations))]
    public void AnInfeasibleModelNamesTheRowsInConflict(Method method, SolverBackend solver)
    {
        var model = new NumericModel(
            [new(1, 2), new(1, 3), new(0, 4)],
            [NumericModel.Cover([1, 2]), NumericModel.Cover([0, 1]), NumericModel.AtMost([1, 1, 1], 2), NumericModel.AtMost([2, 2, 0], 1)]);

        SolveResult result = Solve(model, method, solver);

        Assert.Equal((SolveStatus.Infeasible, StopReason.Finished, false), (result.Status, result.Stop, result.HasSolution));
        Assert.Equal(["row[1]", "row[3]"], result.Conflict);
        Assert.Equal(["row[1]"], Solve(model with { Rows = [NumericModel.Cover([0]), NumericModel.Cover([])] }, method, solver).Conflict);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void AnUnboundedModelSaysSo(Method method, SolverBackend solver)
    {
        var model = new NumericModel([new(1, 2), new(-1, -1)], [NumericModel.Cover([0, 1])]) { Others = { [1] = (0, Infinity, true) } };

        Assert.Equal(SolveStatus.Unbounded, Solve(model, method, solver).Status);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void AnUnboundedRelaxationCostsOnlyLphItsAnswer(Method method, SolverBackend solver)
    {
        var model = new NumericModel([new(-5, -1), new(-2, 3), new(1, 4)], [NumericModel.Cover([1, 2])]) { Relaxed = true };

        SolveResult result = Solve(model, method, solver);

        new Enumeration(model).AssertBrackets(result);
        Assert.Equal(method == Method.Lph, result.Warnings.Any(warning => warning.Contains("unbounded", StringComparison.Ordinal)));
        Assert.True(method is Method.Lph or Method.Amu || result.Status == SolveStatus.Optimal);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void WithoutVariablesOrWithoutUncertaintyNothingIsRegretted(Method method, SolverBackend solver)
    {
        var certain = new NumericModel([new(4, 4), new(5, 5), new(7, 7)], [NumericModel.AtMost([3, 4, 5], 8)]) { Maximize = true };
        foreach (NumericModel model in new[] { new([], []), new([], [NumericModel.AtMost([], 1)]), certain })
        {
            SolveResult result = Solve(model, method, solver);
            Assert.Equal((SolveStatus.Optimal, 0, 0), (result.Status, result.Regret, result.LowerBound));
        }

        Assert.Equal(SolveStatus.Infeasible, Solve(new([], [NumericModel.Cover([])]), method, solver).Status);
    }

    [Theory]
    [InlineData(1e6, 1)]
    [InlineData(1e9, 1)]
    [InlineData(1e9, 1000)]
    [InlineData(-1e9, 0.25)]
    [InlineData(1e3, 1e-6)]
    [InlineData(1e-6, 1e-6)]
    [InlineData(1e7, 0.123456789)]
    public void LargeTotalsWithASmallRegretGiveTheOptimumOrAWarning(double level, double unit)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            var random = new Random(seed);
            int[] lowers = [.. Enumerable.Range(0, 8).Select(_ => random.Next(20))];
            var small = new NumericModel(
                [.. lowers.Select(lower => new Interval(lower, lower + random.Next(20)))],
                [NumericModel.Row(4, Enumerable.Range(0, 8).Select(column => (column, 1.0)), 4), NumericModel.AtMost(lowers.Select(lower => 20.0 - lower), 45)]);

            // Every plan picks four, so the level cancels out of every regret.
            NumericModel large = small with { Costs = [.. small.Costs.Select(cost => new Interval(level + (cost.Lower * unit), level + (cost.Upper * unit)))] };
            double optimum = new Enumeration(small).Optimum * unit;
            foreach (Method method in Enum.GetValues<Method>())
            {
                SolveResult result = Solve(large, method, SolverBackend.Auto);
                Assert.InRange(result.LowerBound, 0, optimum * 1.001);
                bool isWarned = result.Warnings.Any(warning => warning.Contains("precision", StringComparison.Ordinal));
                bool isRight = Math.Abs(result.Regret - optimum) <= 1e-3 * optimum;
                Assert.True(result.Status == SolveStatus.Optimal ? isRight : isWarned || method is Method.Amu or Method.Lph, $"{method}, {optimum}: {result}");
            }
        }
    }

    [Fact]
    public void TwoCostsThatHappenToBeCloseDoNotCostAProof()
    {
        Interval[] costs = [new(Math.E, Math.PI), new(49.4217521, 80.4), new(49.4217522, 97.6), new(56.9, 81.1), new(64.4, 107.2)];

        SolveResult result = Solve(new(costs, [NumericModel.Cover([0, 1, 2, 3, 4])]), Method.Auto, SolverBackend.Auto);

        Assert.Equal((SolveStatus.Optimal, 0), (result.Status, result.Regret));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void AStartPlanIsKeptUnlessItBreaksAConstraint()
    {
        var model = new NumericModel([new(1, 6), new(2, 4)], [NumericModel.Cover([0, 1])]);

        SolveResult broken = RegretSolver.Solve(model.Problem(), null, [0, 0]);
        SolveResult started = RegretSolver.Solve(model.Problem(), null, [1, 0]);

        // Column 1 regrets 4 − 1, column 0 regrets 6 − 2.
        Assert.Equal((3, 3), (broken.Regret, started.Regret));
        Assert.Contains("row[0]", Assert.Single(broken.Warnings), StringComparison.Ordinal);
        Assert.Contains(started.History, entry => entry.Regret == 4);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void ARegretOfZeroStillHasItsMidpointPlan(Method method, SolverBackend solver)
    {
        SolveResult result = Solve(new([new(1, 2), new(5, 9)], [NumericModel.Cover([0, 1])]), method, solver);

        Assert.Equal((0, 0, true), (result.Regret, result.Midpoint?.Regret, result.Midpoint?.RegretExact));
    }

    [Fact]
    public void AFixedCostIsCountedOnceBesideAnUnboundedColumn()
    {
        var model = new NumericModel([new(1, 6), new(2, 4), new(50, 50), new(9, 9)], [NumericModel.Cover([0, 1, 3])]) { Others = { [2] = (1, 1, true), [3] = (0, Infinity, false) } };

        Assert.Equal(6 - 2, RegretSolver.Evaluate(model.Problem(), [1, 0, 1, 0]).Regret);
    }

    [Fact]
    public void APlanOfBinariesIsCompletedAtItsBestWhenAsked()
    {
        // Column 2 earns 1 a unit, up to 4 with column 0 and 2 with column 1.
        var model = new NumericModel([new(1, 6), new(2, 4), new(-1, -1)], [NumericModel.Row(1, [(0, 1), (1, 1)], 1), NumericModel.AtMost([-4, -2, 1], 0)]) { Others = { [2] = (0, 9, false) } };

        Evaluation completed = RegretSolver.Evaluate(model.Problem(), [1, 0, 0], new() { CompletesPlan = true });

        // The rival costs 2 − 2 against the plan's 6 − 4, or its 6 as written.
        Assert.Equal([1, 0, 4], completed.SolutionValues);
        Assert.Equal((2, 6), (completed.Regret, RegretSolver.Evaluate(model.Problem(), [1, 0, 0]).Regret));
    }

    private static SolveResult Solve(NumericModel model, Method method, SolverBackend solver) =>
        RegretSolver.Solve(model.Problem(), new() { Method = method, Solver = solver });
}
