namespace RegretDsl.Methods.Tests;

public class StopTests
{
    public static TheoryData<Method, SolverBackend> Combinations
    {
        get
        {
            var all = new TheoryData<Method, SolverBackend>();
            foreach (Method method in Enum.GetValues<Method>())
            {
                Array.ForEach([SolverBackend.Auto, SolverBackend.Scip, SolverBackend.OrTools], solver => all.Add(method, solver));
            }

            return all;
        }
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void BoundsHoldWheneverTheClockOrATokenStopsASolve(Method method, SolverBackend solver)
    {
        var random = new Random(5);
        RandomModels.Check(Shape.MultiKnapsack, 4, (model, truth) =>
        {
            for (double milliseconds = 0.2; milliseconds < 50; milliseconds *= 2 + random.NextDouble())
            {
                var options = new SolveOptions { Method = method, Solver = solver };
                SolveResult timed = RegretSolver.Solve(model.Problem(), options with { TimeLimit = TimeSpan.FromMilliseconds(milliseconds) });
                truth.AssertBrackets(timed);
                Assert.True(timed.Stop is StopReason.TimeLimit || timed.RegretExact, timed.ToString());

                using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(milliseconds));
                SolveResult cancelled = RegretSolver.Solve(model.Problem(), options, null, source.Token);
                truth.AssertBrackets(cancelled);
                Assert.True(cancelled.Stop is StopReason.Cancelled || cancelled.RegretExact, cancelled.ToString());
            }
        });
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void AStopBeforeTheStartGivesNoSolutionAndSaysWhy(Method method, SolverBackend solver)
    {
        var problem = RandomModels.Cover(40, 30, new Random(1)).Problem();
        var options = new SolveOptions { Method = method, Solver = solver };

        SolveResult cancelled = RegretSolver.Solve(problem, options, null, new CancellationToken(canceled: true));
        SolveResult timed = RegretSolver.Solve(problem, options with { TimeLimit = TimeSpan.Zero });

        Assert.Equal((SolveStatus.NoSolution, StopReason.Cancelled, 0), (cancelled.Status, cancelled.Stop, cancelled.LowerBound));
        Assert.Equal((SolveStatus.NoSolution, StopReason.TimeLimit, 0), (timed.Status, timed.Stop, timed.LowerBound));
    }

    [Fact]
    public void AnInterruptedAdversaryGivesAnUpperBoundThatIsNotCalledExact()
    {
        var random = new Random(6);
        double[][] weights = [.. Enumerable.Range(0, 30).Select(_ => Enumerable.Range(0, 200).Select(_ => (double)random.Next(1, 1000)).ToArray())];
        double[] profits = [.. Enumerable.Range(0, 200).Select(item => weights.Sum(row => row[item]) + random.Next(500))];
        var model = new NumericModel([.. profits.Select(profit => new Interval(profit, profit))], [.. weights.Select(row => NumericModel.AtMost(row, row.Sum() / 2))]) { Maximize = true };

        Evaluation nothingPacked = RegretSolver.Evaluate(model.Problem(), new double[200], new() { TimeLimit = TimeSpan.FromSeconds(0.3) });

        // The first 80 items fit, so packing nothing regrets at least their profit.
        Assert.All(weights, row => Assert.True(row.Take(80).Sum() <= row.Sum() / 2));
        Assert.Equal((false, StopReason.TimeLimit), (nothingPacked.RegretExact, nothingPacked.Stop));
        Assert.True(nothingPacked.Regret >= Math.Max(profits.Take(80).Sum(), nothingPacked.RivalObjective));
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Lph)]
    public void APlanCutShortByTheClockStillHasARival(Method method)
    {
        const int Size = 40;
        var random = new Random(7);
        IEnumerable<int> all = Enumerable.Range(0, Size);
        var model = new NumericModel(
            [.. Enumerable.Range(0, Size * Size).Select(_ => random.Next(100)).Select(lower => new Interval(lower, lower + random.Next(100)))],
            [
                .. all.Select(worker => NumericModel.Row(1, all.Select(task => ((worker * Size) + task, 1.0)), 1)),
                .. all.Select(task => NumericModel.Row(1, all.Select(worker => ((worker * Size) + task, 1.0)), 1)),
            ]);

        SolveResult result = RegretSolver.Solve(model.Problem(), new() { Method = method, TimeLimit = TimeSpan.FromSeconds(1.5) });

        Assert.True(result.Best is not { } best || best.SolutionObjective > best.RivalObjective, result.ToString());
    }

    [Fact]
    public void AGapEndsTheSolveOnceItIsReached()
    {
        SolveResult result = RegretSolver.Solve(RandomModels.Cover(300, 150, new Random(3)).Problem(), new() { Gap = 0.6, Threads = 1 });

        Assert.Equal((SolveStatus.Feasible, StopReason.Gap), (result.Status, result.Stop));
        Assert.InRange(result.Gap, 0.01, 0.6);
    }
}
