using RegretDsl.Methods.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>Random models beyond the textbook case, against nature's extreme points.</summary>
public class UncertainProperties
{
    private static readonly bool IsLong = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1";

    [Theory]
    [InlineData(Criterion.Regret)]
    [InlineData(Criterion.Relative)]
    public void TheDefaultMethodProvesTheLeastRegret(Criterion criterion) => ForSeeds(60, seed =>
    {
        UncertainModel model = RandomUncertainModels.Draw(seed);
        return IsProven(model, model, new() { Criterion = criterion, Threads = 1 + (seed % 2), Solver = seed % 7 == 0 ? SolverBackend.OrTools : SolverBackend.Auto });
    });

    [Fact]
    public void ScenariosMayJoinTheMasterOneByOne() => ForSeeds(12, seed =>
    {
        UncertainModel model = RandomUncertainModels.Draw(seed, scenarios: 9);
        return IsProven(model, model, new() { Threads = 1 + (seed % 2), PartsOff = Parts.AllScenariosAtOnce });
    });

    [Fact]
    public void AForbiddingCostActsAsARow() => ForSeeds(24, seed =>
    {
        UncertainModel forbidding = RandomUncertainModels.Draw(seed), ruledOut = RandomUncertainModels.Draw(seed);
        int column = forbidding.Columns.FindIndex(column => column is { Lower: 0, IsInteger: true, Scenario: Uncertainty.Common }), scenario = seed % forbidding.Scenarios.Count;
        if (column < 0)
        {
            return false;
        }

        double cost = (forbidding.Maximize ? -1 : 1) * (seed % 2 == 0 ? 1e15 : 1e30);
        forbidding.Scenarios[scenario] = forbidding.Scenarios[scenario] with { Costs = [.. forbidding.Scenarios[scenario].Costs, (column, cost)] };
        ruledOut.Rows.Add((new SparseRow([column], [1], 0, 0), scenario));
        return !double.IsNaN(new ExtremePoints(ruledOut).Least(Criterion.Regret)) && IsProven(forbidding, ruledOut, new() { Threads = 1 });
    });

    [Fact]
    public void AssignmentsWithOneIntervalForEachJobAreSolvedAsOneProgram() => ForSeeds(12, seed =>
    {
        UncertainModel model = RandomUncertainModels.Assignment(seed);
        var options = new SolveOptions { Threads = 1 + (seed % 2) };
        Backend backend = Backend.For(SolverBackend.Auto, 0, options.HasNativeApis);
        Futures futures = Futures.Of(model.Problem().Classical, model.Problem().Classical.Program, Criterion.Regret, backend);
        SparseProgram master = DualMaster.For(new UncertainContext(futures, backend, options, new Ledger(futures.Precision, 0, _ => { }), futures.Precision))!;

        Assert.Equal(new ExtremePoints(model).Least(Criterion.Regret), futures.Precision.FromUnits(backend.Mip.Solve(master, MipRequest.Default, Deadline.Never).Bound), 1e-4);
        return IsProven(model, model, options);
    });

    [Fact]
    public void OrderingJobsThatAreAlikeKeepsAnOptimalPlan() => ForSeeds(40, seed =>
    {
        UncertainModel model = RandomUncertainModels.Assignment(seed, areAlike: true);
        ClassicalFormulation classical = model.Problem().Classical;
        Future future = Futures.Of(classical, classical.Program, Criterion.Regret, Backend.For(SolverBackend.Auto, 0, new SolveOptions().HasNativeApis)).All[0];
        List<SparseRow> order = new SwingOrder(future).Rows();
        var truth = new ExtremePoints(model);
        double least = truth.Least(Criterion.Regret);

        // The rivals' objectives have been worked out, so these rows bind only the plan.
        model.Rows.AddRange(order.Select(row => (row, Uncertainty.Common)));
        Assert.Equal(least, truth.Least(Criterion.Regret), 1e-4);
        return order.Count > 0;
    });

    [Theory]
    [InlineData(Criterion.Regret)]
    [InlineData(Criterion.Relative)]
    public void ProjectsUnderNamedFuturesAreSolvedAsOneKnapsack(Criterion criterion) => ForSeeds(8, seed =>
    {
        var random = new Random(seed);
        var model = new UncertainModel { Maximize = true };
        int[] projects = [.. Enumerable.Range(0, 30)];
        double unit = seed % 2 == 0 ? 1 : Math.PI;
        model.Columns.AddRange(projects.Select(_ => (0.0, 1.0, true, Uncertainty.Common)));
        model.Rows.Add((NumericModel.AtMost(projects.Select(_ => (double)random.Next(5, 60)), 400), Uncertainty.Common));
        model.Scenarios.AddRange(Enumerable.Range(0, 5).Select(future => new ScenarioObjective($"s{future}", 0, [.. projects.Select(project => (project, unit * random.Next(20, 100)))], [])));
        return IsProven(model, model, new() { Criterion = criterion, Threads = 1 });
    });

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Amu)]
    public void EveryBoundHoldsAfterAnEarlyStop(Method method) => ForSeeds(25, seed =>
    {
        UncertainModel model = RandomUncertainModels.Draw(seed);
        var truth = new ExtremePoints(model);
        (double least, double tolerance) = (truth.Least(Criterion.Regret), 2e-4 * truth.Scale);
        if (double.IsNaN(least) || Solve(model, new() { Method = method, TimeLimit = TimeSpan.FromMilliseconds(1 << (seed % 9)) }, mayReachZero: false) is not { } result)
        {
            return false;
        }

        Assert.True(result.LowerBound <= least + tolerance, $"{result.LowerBound} > {least}");
        if (result.Best is { } best)
        {
            double own = truth.Regret(best.SolutionValues, Criterion.Regret);
            Assert.InRange(best.Regret, own - tolerance, best.RegretExact ? own + tolerance : double.PositiveInfinity);
        }

        return true;
    });

    /// <summary>The property returns whether it had anything to check, which it must on a good share of the seeds.</summary>
    private static void ForSeeds(int count, Func<int, bool> property)
    {
        int first = IsLong ? Random.Shared.Next(1_000_000) : 0, useful = 0;
        count *= IsLong ? 8 : 1;
        for (int seed = first; seed < first + count; seed++)
        {
            try
            {
                useful += property(seed) ? 1 : 0;
            }
            catch (Exception fault)
            {
                throw new InvalidOperationException($"The property fails on the seed {seed}.", fault);
            }
        }

        Assert.InRange(useful, count / 3, count);
    }

    private static SolveResult? Solve(UncertainModel model, SolveOptions options, bool mayReachZero)
    {
        try
        {
            return RegretSolver.Solve(model.Problem(), options);
        }
        catch (RegretDataException refusal) when (refusal.Message.Contains("can reach zero") ? mayReachZero : refusal.Message.Contains("continuous variable"))
        {
            return null;
        }
    }

    private static bool IsProven(UncertainModel model, UncertainModel equivalent, SolveOptions options)
    {
        var truth = new ExtremePoints(equivalent);
        Criterion criterion = options.Criterion;
        bool isRelative = criterion == Criterion.Relative;
        double least = truth.Least(criterion), tolerance = isRelative ? 2e-5 : 2e-4 * truth.Scale;
        bool reachesZero = isRelative && truth.Points.GroupBy(point => point.Scenario, point => point.Best).Any(bests => bests.Min() < 1e-7 && bests.Max() > -1e-7);

        // A profit can also reach zero between the extreme points.
        bool isNearZero = isRelative && truth.Points.Max(point => point.Best) > -8 * truth.Scale && truth.Points.Min(point => point.Best) < 0;
        if (Solve(model, options, reachesZero || isNearZero) is not { } result)
        {
            return false;
        }

        if (double.IsNaN(least))
        {
            Assert.Equal(SolveStatus.Infeasible, result.Status);
            return false;
        }

        Assert.False(reachesZero);
        Assert.True(result.Status == SolveStatus.Optimal, $"{result.Status} [{result.LowerBound}, {result.Regret}] for {least}: {string.Join(' ', result.Warnings)}\n{model}");
        Evaluation best = result.Best!;
        Assert.True(truth.IsFeasible(best.SolutionValues) && truth.IsFeasible(best.RivalValues, best.WorstScenario) && truth.Allows(best.WorstScenario, best.IntervalValues));
        double rival = truth.Minimised(best.WorstScenario, best.IntervalValues, best.RivalValues);
        double shown = truth.Minimised(best.WorstScenario, best.IntervalValues, best.SolutionValues) - rival;
        Assert.Equal(result.Regret, isRelative ? shown / Math.Abs(rival) : shown, tolerance);

        // Beyond 100% of a profit, the worst ratio need not lie at an extreme point.
        if (isRelative && result.Regret > 1 && truth.Points.Any(point => point.Best < 0))
        {
            Assert.True(result.Regret >= truth.Regret(best.SolutionValues, criterion) - tolerance && least >= 1 - tolerance);
            return true;
        }

        Assert.Equal(least, result.Regret, tolerance);
        Assert.Equal(truth.Regret(best.SolutionValues, criterion), result.Regret, tolerance);
        Assert.All(result.History, entry => Assert.InRange(least, entry.LowerBound - tolerance, entry.Regret + tolerance));
        Assert.Equal(result.Regret, RegretSolver.Evaluate(model.Problem(), best.SolutionValues, options).Regret, tolerance);
        for (int scenario = 0; scenario < model.Scenarios.Count && model.Scenarios.Count > 1; scenario++)
        {
            Assert.Equal(truth.Least(criterion, scenario, best.SolutionValues), best.Scenarios!.Rows[0].Regrets[scenario], tolerance);
        }

        return true;
    }
}
