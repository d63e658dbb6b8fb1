using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Google.OrTools.LinearSolver;
using RegretDsl.Export;
using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests;

public partial class ExportTests
{
    private static readonly string[] AwkwardKeys = ["a b", "a_b", "a-b", "a,b)", "é", "e", "倉庫", "1e5", "\\ End\nx", "<=", new('k', 300), new('k', 301)];

    private static Knapsack.Data AwkwardData => new()
    {
        Items = AwkwardKeys,
        Profit = new(AwkwardKeys, Enumerable.Range(1, AwkwardKeys.Length).Select(profit => new Interval(profit, profit + 1))),
        Weight = new(AwkwardKeys, _ => 1),
        Capacity = 3,
    };

    [Theory]
    [MemberData(nameof(CaseTests.Names), MemberType = typeof(CaseTests))]
    public void OrToolsReachesTheLphObjective(string name) =>
        Assert.Equal(CaseTests.Expected(name, "lphObjective"), SolveWithOrTools(CaseTests.Problem(name).BuildLph()), 1e-5);

    [TheoryWithProgram("glpsol", "glpk-utils")]
    [MemberData(nameof(CaseTests.Names), MemberType = typeof(CaseTests))]
    public void GlpkReachesTheLphObjective(string name) => GlpkReaches(CaseTests.Expected(name, "lphObjective"), CaseTests.Problem(name).BuildLph());

    [TheoryWithProgram("glpsol", "glpk-utils")]
    [InlineData(12.5 + 11.5 + 10.5)]
    public void GlpkTellsAwkwardKeysApart(double bestThree) => GlpkReaches(bestThree, Knapsack.BuildClassical(AwkwardData));

    [TheoryWithProgram("glpsol", "glpk-utils")]
    [InlineData("var free: integer >= -2.5; var e1: continuous <= -1; var End: binary; minimize 7 + free - e1 + End; constraint st: 1 <= End + 0 * e1 <= 4;", 7)]
    [InlineData("var x: integer; maximize x - 3; constraint objective: -9 <= 2 * x <= 9; constraint empty: 0 * x <= 1;", 1)]
    [InlineData("var x: binary; maximize 2 * x;", 2)]
    public void GlpkReadsTheCornersOfTheFormats(string declarations, double optimum) =>
        GlpkReaches(optimum, Harness.Compile($"model M; {declarations}").BindJson("{}").Classical);

    [TheoryWithProgram("glpsol", "glpk-utils")]
    [InlineData(1)]
    [InlineData(2)]
    public void GlpkAgreesWithOrToolsOnARandomModel(ulong seed)
    {
        var model = new RandomModel(new Dice(new PCG(2, 0x9E3779B97F4A7C15 * seed)));
        RegretProblem problem = Harness.Compile(model.Text).BindJson(RandomData.ToJson(model.World));

        Assert.All([problem.Classical, problem.BuildLph()], formulation => GlpkReaches(SolveWithOrTools(formulation), formulation));
    }

    [Fact]
    public void NamesAreReadableUniqueAndLegal()
    {
        using var solver = Solver.CreateSolver("SCIP");

        string[] names = [.. Knapsack.BuildClassical(AwkwardData).LoadInto(solver).Select(column => column.Name())];

        Assert.Equal(["take(a_b)", "take(a_b)~2"], names[..2]);
        Assert.Distinct(names);
        Assert.All(names, name => Assert.Matches("^[A-Za-z0-9_(),~.]{1,100}$", name));
    }

    private static double SolveWithOrTools(Formulation formulation)
    {
        using var solver = Solver.CreateSolver("SCIP");
        formulation.LoadInto(solver);
        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        return solver.Objective().Value();
    }

    private static void GlpkReaches(double objective, Formulation formulation)
    {
        using var folder = new TemporaryFolder();
        foreach ((string file, string flag) in new[] { ("model.lp", "--lp"), ("model.mps", "--freemps") })
        {
            formulation.Save(folder.PathOf(file));
            Assert.DoesNotContain("warning", folder.Run("glpsol", flag, file, "-o", "report.txt"), StringComparison.Ordinal);
            string report = File.ReadAllText(folder.PathOf("report.txt"));
            bool isNegated = flag == "--freemps" && formulation.Sense == ObjectiveSense.Maximize;
            Assert.Contains("OPTIMAL", report, StringComparison.Ordinal);
            Assert.Equal(isNegated ? -objective : objective, double.Parse(ObjectiveLine().Match(report).Groups[1].Value, CultureInfo.InvariantCulture), 1e-5);
        }
    }

    [GeneratedRegex(@"Objective:.* = (\S+)")]
    private static partial Regex ObjectiveLine();
}
