namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>Random models beyond the textbook case, against nature's extreme points.</summary>
public class UncertainProperties
{
    private static readonly bool IsLong = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1";
    private static readonly int Count = IsLong ? 400 : 50;
    private static readonly int First = IsLong ? Random.Shared.Next(1_000_000) : 0;

    [Theory]
    [InlineData(Criterion.Regret)]
    [InlineData(Criterion.Relative)]
    public void TheExactMethodsProveTheLeastRegret(Criterion criterion)
    {
        int proofs = 0;
        List<string> faults = [];
        for (int seed = First; seed < First + Count; seed++)
        {
            UncertainModel model = RandomUncertainModels.Draw(seed);
            var options = new SolveOptions { Criterion = criterion, Threads = 1 + (seed % 2), Method = seed % 5 == 0 ? Method.Benders : Method.Auto, TimeLimit = TimeSpan.FromSeconds(20) };
            try
            {
                proofs += Check(model, options) ? 1 : 0;
            }
            catch (Exception fault)
            {
                faults.Add($"seed {seed}: {fault.Message} {fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("RegretDsl"))}\n{(faults.Count < 2 ? model : "")}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
        Assert.True(proofs > Count / 2, $"{proofs} proofs");
    }

    private static bool Check(UncertainModel model, SolveOptions options)
    {
        var truth = new ExtremePoints(model);
        Criterion criterion = options.Criterion;
        double least = truth.Least(criterion), tolerance = criterion == Criterion.Relative ? 2e-5 : 2e-4 * truth.Scale;
        bool reachesZero = criterion == Criterion.Relative && truth.Points.GroupBy(point => point.Scenario, point => point.Best).Any(bests => bests.Min() < 1e-7 && bests.Max() > -1e-7);
        SolveResult result;
        try
        {
            result = RegretSolver.Solve(model.Problem(), options);
        }
        catch (RegretDataException refusal)
        {
            // A profit can also reach zero between the extreme points.
            bool mayReachZero = reachesZero || (criterion == Criterion.Relative && truth.Points.Max(point => point.Best) > -8 * truth.Scale && truth.Points.Min(point => point.Best) < 0);
            Assert.True(refusal.Message.Contains("can reach zero") ? mayReachZero : refusal.Message.Contains("continuous variable"), refusal.Message);
            return false;
        }

        if (double.IsNaN(least))
        {
            Assert.Equal(SolveStatus.Infeasible, result.Status);
            return false;
        }

        Assert.False(reachesZero);
        Assert.True(result.Status == SolveStatus.Optimal, $"{result.Status} [{result.LowerBound}, {result.Regret}] for {least}: {string.Join(' ', result.Warnings)}");
        Evaluation best = result.Best!;
        Assert.True(truth.IsFeasible(best.SolutionValues) && truth.IsFeasible(best.RivalValues, best.WorstScenario) && truth.Allows(best.WorstScenario, best.IntervalValues));
        double rival = truth.Minimised(best.WorstScenario, best.IntervalValues, best.RivalValues);
        double shown = truth.Minimised(best.WorstScenario, best.IntervalValues, best.SolutionValues) - rival;
        Assert.Equal(result.Regret, criterion == Criterion.Relative ? shown / Math.Abs(rival) : shown, tolerance);

        // Beyond 100% of a profit, the worst ratio need not lie at an extreme point.
        if (criterion == Criterion.Relative && result.Regret > 1 && truth.Points.Any(point => point.Best < 0))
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
