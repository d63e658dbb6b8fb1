using RegretDsl.Methods.Tests.Graphs;
using RegretDsl.Methods.Tests.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Methods.Tests.Analysis;

/// <summary>Fixed values bind the plan and not the rival, against enumeration.</summary>
public class FixedValueProperties
{
    private static readonly int Scale = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1" ? 20 : 1;

    private static readonly NumericModel OneOfThree = new([new(1, 2), new(3, 6), new(4, 4)], [NumericModel.Row(1, [(0, 1), (1, 1), (2, 1)], 1)]);

    [Theory]
    [MemberData(nameof(RandomModels.Shapes), MemberType = typeof(RandomModels))]
    public void TheLeastRegretWithinThemIsProven(Shape shape)
    {
        for (int seed = 0; seed < 25 * Scale; seed++)
        {
            var random = new Random(seed);
            NumericModel model = RandomModels.Build(shape, random.Next(4, 11), random);
            Check(model.Problem(), new Enumeration(model), random, $"seed {seed}: {model}");
        }
    }

    [Theory]
    [MemberData(nameof(GraphProperties.Kinds), MemberType = typeof(GraphProperties))]
    public void TheyHoldUnderGraphConstraints(string kind)
    {
        for (int seed = 0; seed < 10 * Scale; seed++)
        {
            var random = new Random(seed);
            GraphModel model = GraphModel.Draw(Enum.Parse<GraphKind>(kind), random);
            Check(model.Problem(), model.Truth(), random, $"seed {seed}: {model}");
        }
    }

    [Fact]
    public void TheRivalMayStillTakeWhatThePlanMayNot()
    {
        // The third costs 4 where the first may cost 1. Against the second alone it would regret only 1.
        SolveResult result = Solve(("x[0]", 0));
        Assert.Equal((SolveStatus.Optimal, 3), (result.Status, result.Regret));
        Assert.Equal([0, 0, 1], result.Best!.SolutionValues);
        Assert.Equal([1, 0, 0], result.Best.RivalValues);
        Assert.Equal(["x[0]"], result.Fixed.Keys);
    }

    [Fact]
    public void ValuesThatLeaveNoPlanAreNamedInTheConflict()
    {
        SolveResult result = Solve(("x[0]", 1), (" X[ 2 ]", 1));
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Equal(["x[0] fixed at 1", "x[2] fixed at 1"], result.Conflict.Where(name => name.StartsWith('x')));
        Assert.Equal(3, result.Conflict.Count);
    }

    [Theory]
    [InlineData("y[1]", 1, "no variable")]
    [InlineData("x", 1, "such as x[0]")]
    [InlineData("x[1]", 2, "at most 1")]
    [InlineData("x[1]", 0.5, "whole number")]
    [InlineData("x[1]", double.NaN, "finite")]
    public void ABadNameOrValueIsRefused(string name, double value, string reason) =>
        Assert.Contains(reason, Assert.Throws<RegretDataException>(() => Solve((name, value))).Message);

    [Theory]
    [InlineData(Method.Amu)]
    [InlineData(Method.Lph)]
    [InlineData(Method.Ids)]
    [InlineData(Method.LocalBranching)]
    public void OtherMethodsRefuseThem(Method method) => Assert.Contains(
        "auto and benders",
        Assert.Throws<RegretDataException>(() => RegretSolver.Solve(OneOfThree.Problem(), new() { Method = method, Fixed = new Dictionary<string, double> { ["x[0]"] = 0 } })).Message);

    [Fact]
    public void AStartOutsideThemDrawsAWarning()
    {
        SolveResult result = RegretSolver.Solve(OneOfThree.Problem(), new() { Fixed = new Dictionary<string, double> { ["x[0]"] = 0 } }, [1, 0, 0]);
        Assert.Equal(3, result.Regret);
        Assert.Contains("fixed values", Assert.Single(result.Warnings));
    }

    [Fact]
    public void TheyHoldBeyondTheTextbookCase()
    {
        int proofs = 0;
        for (int seed = 0; seed < 20 * Scale; seed++)
        {
            UncertainModel model = RandomUncertainModels.Draw(seed);
            var truth = new ExtremePoints(model);
            int column = model.Columns.FindIndex(one => one is { IsInteger: true, Scenario: Uncertainty.Common });
            if (column < 0 || double.IsNaN(truth.Least(Criterion.Regret)) || AnalysisProperties.IsRefused(model, Criterion.Regret))
            {
                continue;
            }

            double value = seed % 2 == 0 ? model.Columns[column].Lower : model.Columns[column].Lower + 1;
            double least = truth.Least(Criterion.Regret, fix: (column, value));
            var options = new SolveOptions { Threads = 1 + (seed % 2), Fixed = new Dictionary<string, double> { [$"x[{column}]"] = value } };
            SolveResult result = RegretSolver.Solve(model.Problem(), options);
            Assert.Equal(double.IsNaN(least) ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
            Assert.True(double.IsNaN(least) || (Math.Abs(least - result.Regret) < 2e-4 * truth.Scale && result.Best!.SolutionValues[column] == value), $"seed {seed}");
            proofs += result.HasSolution ? 1 : 0;
        }

        Assert.True(proofs >= 5);
    }

    private static SolveResult Solve(params (string Name, double Value)[] values) =>
        RegretSolver.Solve(OneOfThree.Problem(), new() { Fixed = values.ToDictionary(entry => entry.Name, entry => entry.Value) });

    private static void Check(RegretProblem problem, Enumeration truth, Random random, string context)
    {
        ClassicalFormulation model = problem.Classical;
        int[] columns = [.. Enumerable.Range(0, model.ColumnCount).Where(column => model.ColumnLower[column] <= 0 && model.ColumnUpper[column] >= 1).OrderBy(_ => random.Next()).Take(random.Next(1, 4))];
        Dictionary<int, double> values = columns.ToDictionary(column => column, _ => (double)random.Next(2));
        SolveOptions options = random.Next(6) switch
        {
            0 => new() { Method = Method.Benders },
            1 => new() { Solver = SolverBackend.OrTools, Threads = 1 },
            2 => new() { PartsOff = (Parts)random.Next(512), Threads = 1 },
            _ => new() { Threads = 1 },
        };
        options = problem.Classical.Program.LazyRows.Count == 0 && random.Next(4) == 0 ? options with { Threads = 2 } : options;
        SolveResult result = RegretSolver.Solve(problem, options with { Fixed = values.ToDictionary(entry => model.ColumnName(entry.Key), entry => entry.Value) });
        double[][] kept = [.. truth.Plans.Where(plan => values.All(entry => plan[entry.Key] == entry.Value))];
        Assert.True(result.Status == (kept.Length == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal), $"{result.Status} {string.Join(" ", values)} {context}");
        if (result.Best is { } best)
        {
            double least = kept.Min(truth.Regret);
            Assert.True(Math.Abs(least - best.Regret) <= truth.Tolerance, $"{best.Regret} for {least} {string.Join(" ", values)} {context}");
            Assert.Equal(least, truth.Regret(best.SolutionValues), truth.Tolerance);
            Assert.True(truth.IsFeasible(best.SolutionValues) && values.All(entry => best.SolutionValues[entry.Key] == entry.Value), context);
            Assert.All(result.History, entry => Assert.InRange(least, entry.LowerBound - truth.Tolerance, entry.Regret + truth.Tolerance));
        }
    }
}
