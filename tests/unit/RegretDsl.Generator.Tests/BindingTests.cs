using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests;

/// <summary>What only the data can tell.</summary>
public class BindingTests
{
    private static readonly Lazy<RegretModel> Kinds = new(() => Harness.Compile("""
        model Kinds;
        set Items: string;
        set Kinds: int;
        param kind[Items]: Kinds;
        param cost[Kinds]: interval;
        param factor[Items]: number default 1;
        var take[Items]: binary;
        minimize sum(i in Items) factor[i] * cost[kind[i]] * take[i];
        constraint some: sum(i in Items) take[i] >= 1;
        """));

    [Fact]
    public void OneIntervalOnTwoVariablesLeavesTheTextbook()
    {
        RegretProblem problem = Kinds.Value.BindJson("""{ "Items": ["a", "b"], "Kinds": [4], "kind": [4, 4], "cost": [[1, 2]] }""");

        Assert.False(problem.Classical.IsTextbook);
        Assert.Equal([new(0, 0, 1), new(0, 1, 1)], problem.Classical.Uncertainty.Value.Scenarios.Single().Exposures);
    }

    // Both items move together, so a is never dearer. Taken for independent, they would make either regret 2 or more.
    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Amu)]
    [InlineData(Method.Lph)]
    [InlineData(Method.Benders)]
    public void AnEntryThatTheDataSharesTakesOneValue(Method method)
    {
        RegretProblem problem = Kinds.Value.BindJson("""{ "Items": ["a", "b"], "Kinds": [4], "kind": [4, 4], "cost": [[1, 4]], "factor": [1, 2] }""");

        SolveResult result = RegretSolver.Solve(problem, new() { Method = method });

        Assert.Equal(0, result.Regret);
        Assert.Equal([1, 0], result.Best.SolutionValues);
        Assert.Equal(4, RegretSolver.Evaluate(problem, [0, 1]).Regret);
    }

    [Theory]
    [InlineData("[[3, 3]]", "[1, 2]", 3, 3, 6, 6)]
    [InlineData("[[1, 2]]", "[0, -2]", 0, 0, -4, -2)]
    public void ACertainIntervalOrAZeroFactorMayBeShared(string cost, string factor, double lowerA, double upperA, double lowerB, double upperB)
    {
        RegretProblem problem = Kinds.Value.BindJson($$"""{ "Items": ["a", "b"], "Kinds": [4], "kind": [4, 4], "cost": {{cost}}, "factor": {{factor}} }""");

        Assert.Equal([new(lowerA, upperA), new(lowerB, upperB)], problem.Classical.Costs.ToArray());
    }

    [Fact]
    public void AMissingMemberNamesItsLineAndIndexValues()
    {
        RegretModel model = Harness.Compile("""
            model Weeks;
            param n: int;
            set Weeks = 1..n;
            var on[Weeks]: binary;
            minimize sum(t in Weeks) on[t];
            constraint stay[t in Weeks]: (if t > 1 then on[t - 1] else 0)
                <= on[t - 1];
            """);

        DataMessage error = Assert.Single(Assert.Throws<RegretDataException>(() => model.BindJson("""{ "n": 3 }""").Classical).Errors);

        Assert.Equal("test.regret, line 7", error.Place);
        Assert.StartsWith("In stay, on[t - 1], where t = 1, does not exist: 0 is not a member of 'Weeks'.", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("constraint c: x / (n - n) <= 1;", "In c, the coefficient of x is infinite")]
    [InlineData("constraint c: x <= 5 % (n - n);", "In c, 5 % 0 divides by zero")]
    [InlineData("constraint c: sum(t in 1..n * n) x <= 1;", "In c, an integer works out as 10000000000")]
    [InlineData("constraint c: sum(t in 1..n * 20000) x <= 1;", "In c, the range 1..2000000000 is past the limit")]
    [InlineData("var y[S, S]: binary;", "'y'")]
    [InlineData("set Few = 1..200; var y[S, Few]: binary;", "'y', with 20,000,000 entries, takes it past the limit of 10,000,000 variables")]
    public void ABadNumberOrAHugeSizeIsRefused(string declarations, string message)
    {
        RegretModel model = Harness.Compile($"model M; param n: int; set S = 1..n; var x: binary; minimize x; {declarations}");

        Assert.Contains(message, Assert.Throws<RegretDataException>(() => model.BindJson("""{ "n": 100000 }""").Classical).Message, StringComparison.Ordinal);
    }
}
