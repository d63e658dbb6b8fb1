using CsCheck;
using Google.OrTools.LinearSolver;
using RegretDsl.Compiler.Emit;
using RegretDsl.Export;
using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Generator.Tests;

/// <summary>Compiling is the slow part, so each random model is put through all the properties.</summary>
public class RandomModelTests
{
    private const double Tolerance = 1e-4;

    private static readonly Gen<RandomModel> Models = Gen.ULong.Uniform.Select(seed => new RandomModel(new Dice(new PCG(1, seed))));

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, Harness.IsLong ? 1000 : 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryPropertyHolds(int seed) =>
        Models.Sample(Check, seed: new PCG(1, 0x9E3779B97F4A7C15 * (ulong)seed).ToString(), iter: 1, threads: 1, print: model => model.ToString());

    private static void Check(RandomModel model)
    {
        RegretModel compiled = Harness.Compile(model.Text);
        RegretProblem problem = compiled.BindJson(RandomData.ToJson(model.World));
        MeaningOracle.Check(model, problem.Classical);
        new TranspositionOracle(problem.Classical, problem.BuildLph()).Check();
        Assert.Contains(@"\end{document}", Explainer.Explain(Harness.Analyze(model.Text), ExplainFormat.Latex), StringComparison.Ordinal);

        var all = new Enumeration(problem.Classical);
        MeaningOracle.CheckImplication(model, problem.Classical, all.Plans);
        StrongDualityHolds(problem, all, model.Dice.Of(all.Plans));
        ACutPricesItsRival(problem, all, model.Dice.Of(all.Plans), model.Dice.Of(all.Plans));

        double optimum = all.Optimum;
        foreach (Method method in Enum.GetValues<Method>())
        {
            SolverBackend backend = model.Dice.Of(Enum.GetValues<SolverBackend>());
            BracketsTheOptimum(RegretSolver.Solve(problem, new() { Method = method, Solver = backend, Threads = 1 }), all, optimum);
        }

        Dictionary<string, object> shuffled = RandomData.ToJson(model.World, shuffler: model.Dice);
        double scale = model.IsScaled ? model.Dice.Of(0.01, 3, 1000) : 1;
        shuffled["scale"] = scale;
        Assert.Equal(optimum, RegretSolver.Solve(compiled.BindJson(shuffled)).Regret / scale, Tolerance);
    }

    private static void StrongDualityHolds(RegretProblem problem, Enumeration all, double[] plan)
    {
        using var solver = Solver.CreateSolver("GLOP");
        foreach ((Variable variable, double value) in problem.BuildLph().LoadInto(solver).Zip(plan))
        {
            variable.SetBounds(value, value);
        }

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        Assert.Equal(all.CostOf(plan, plan) - all.RelaxedRivalCost(plan), solver.Objective().Value(), Tolerance);
    }

    private static void ACutPricesItsRival(RegretProblem problem, Enumeration all, double[] plan, double[] rival)
    {
        BendersMaster master = problem.BuildBendersMaster();
        SparseRow cut = master.CutFor(rival);
        double[] point = [.. plan, all.CostOf(rival, plan)];
        Assert.Equal(cut.Upper, cut.Columns.Zip(cut.Coefficients, (column, coefficient) => coefficient * point[column]).Sum(), Tolerance);
        Assert.Equal(all.CostOf(plan, plan) - point[^1], master.Formulation.Objective.ToArray().Zip(point, (cost, value) => cost * value).Sum(), Tolerance);
    }

    private static void BracketsTheOptimum(SolveResult result, Enumeration all, double optimum)
    {
        double most = result.Method switch
        {
            Method.Amu => 2 * optimum,
            Method.Lph => result.LphObjective.Value,
            _ => optimum,
        };
        Assert.True(
            result.LowerBound <= optimum + Tolerance && optimum - Tolerance <= result.Regret && result.Regret <= most + Tolerance,
            $"{result.Method}: bounds {result.LowerBound} and {result.Regret}, optimum {optimum}, at most {most}");
        Assert.Equal(all.RegretOf(result.Best.SolutionValues), result.Regret, Tolerance);
        Assert.True(result.Status == SolveStatus.Optimal ? result.Regret <= optimum + Tolerance : result.Method is Method.Amu or Method.Lph, $"{result.Method}: {result.Status}");
    }
}
