using System.Text.Json;

namespace RegretDsl.Cli.Tests;

public sealed class SolveTests : Workspace
{
    private static readonly string[] ContractFields =
        ["format", "model", "method", "status", "stop", "regret", "regretExact", "lowerBound", "gap", "lphObjective", "solution", "rival", "seconds"];

    [Theory]
    [InlineData("facility-location")]
    [InlineData("generalized-assignment")]
    [InlineData("knapsack")]
    [InlineData("lot-sizing")]
    [InlineData("restricted-path")]
    [InlineData("set-cover")]
    public void AModelFileGivesTheExpectedValues(string name) => GivesTheExpectedValues(Case(name, "model.regret"), name);

    [Theory]
    [InlineData("rsp", "restricted-path")]
    [InlineData("scp", "set-cover")]
    [InlineData("kp", "knapsack")]
    [InlineData("gap", "generalized-assignment")]
    public void ABuiltInModelTakesTheDataOfItsCase(string model, string name) => GivesTheExpectedValues(model, name);

    [Theory]
    [InlineData("--method", "ids")]
    [InlineData("--solver", "highs")]
    [InlineData("--solver", "scip")]
    [InlineData("--solver", "ortools")]
    [InlineData("--threads", "1")]
    [InlineData("--seed", "42")]
    [InlineData("--time-limit", "1e30")]
    public void EverySettingReachesTheOptimum(string option, string value)
    {
        Outcome outcome = Run("solve", "kp", Case("knapsack", "data.json"), option, value, "--json").Succeeded();
        Assert.Equal("optimal", outcome.Text("status"));
        Assert.Equal(Expected("knapsack", "regret"), outcome.Number("regret"), 6);
    }

    [Fact]
    public void TheDocumentHoldsThePlanTheRivalAndTheWorstCase()
    {
        Outcome outcome = Run("solve", "kp", Write("items", Instances.OneOfThree), "--json").Succeeded();
        Assert.Empty(ContractFields.Except(outcome.Json.EnumerateObject().Select(field => field.Name)));
        Assert.Equal(("Knapsack", "auto", "optimal", "finished"), (outcome.Text("model"), outcome.Text("method"), outcome.Text("status"), outcome.Text("stop")));
        Assert.Equal((1.0, 5.0, 5.0, 0.0), (outcome.Number("format"), outcome.Number("regret"), outcome.Number("lowerBound"), outcome.Number("gap")));
        Assert.Equal("true", Compact(outcome, "regretExact"));
        Assert.Equal("null", Compact(outcome, "lphObjective"));
        Assert.Equal("""{"take":[{"index":["0"],"value":1}]}""", Compact(outcome, "solution"));
        Assert.Equal("""{"take":[{"index":["1"],"value":1}]}""", Compact(outcome, "rival"));
        Assert.Equal("""{"profit":[{"index":["0"],"value":0},{"index":["1"],"value":5}]}""", Compact(outcome, "worstCase"));
    }

    [Fact]
    public void TheSummarySaysWhatWasChosenAndWhatIsProven()
    {
        string summary = Run("solve", "kp", Write("items", Instances.OneOfThree)).Succeeded().Prose;
        Assert.StartsWith("Knapsack: optimal, worst-case regret 5 ", summary);
        Assert.Contains("take (1 of 3): 0", summary);
        Assert.Contains("It is proven that no plan has a smaller worst-case regret.", summary);
        Assert.Contains("The plan then earns 0, and the best rival earns 5.", summary);
        Assert.Contains("The rival drops: take[\"0\"] The rival adds: take[\"1\"]", summary);
        Assert.Contains("profit[\"0\"] = 0 in [0, 10]", summary);
        Assert.Contains("The midpoint plan is this same plan.", summary);
    }

    [Fact]
    public void TheSummaryComparesWithTheMidpointPlan()
    {
        // One of [0, 10], [0, 9] and [4, 5]: they regret 9, 10 and 6, and the first has the best midpoint.
        string summary = Run("solve", "kp", Write("items", "3 1  1 1 1  0 0 4  10 9 5")).Succeeded().Prose;
        Assert.Contains("The midpoint plan can regret 9; this plan regrets 3 less (33.3%).", summary);
    }

    [Fact]
    public void AHeuristicClaimsNoProof()
    {
        string summary = Run("solve", "kp", Case("knapsack", "data.json"), "--method", "amu").Succeeded().Prose;
        Assert.Contains("It is not proven to be the best plan.", summary);
        Assert.DoesNotContain("optimal", summary);
    }

    [Fact]
    public void AKeyCannotSteerTheTerminal()
    {
        string data = Write("data.json", """{ "Items": ["a\u001b[2J"], "profit": [[1, 2]], "weight": [1], "capacity": 1 }""");
        Assert.Contains(@"a\u001b[2J", Run("solve", "kp", data).Succeeded().Out);
    }

    [Fact]
    public void ARowThatNoColumnCoversIsNamed()
    {
        string instance = Write("cover", "3 2\n1 2\n3 4\n1 0\n0\n1 1\n");
        Outcome summary = Run("solve", "scp", instance);
        Outcome document = Run("solve", "scp", instance, "--json");
        Assert.Equal((2, 2), (summary.ExitCode, document.ExitCode));
        Assert.Contains("cover[1]", summary.Out);
        Assert.Equal("infeasible", document.Text("status"));
        Assert.All(["regret", "lowerBound", "gap", "solution", "rival"], field => Assert.Equal("null", Compact(document, field)));
    }

    [Fact]
    public void ConflictingConstraintsAreNamedWithoutTheInnocentOne()
    {
        // x0 + x1 >= 2, x2 <= 1, x0 + x1 <= 1.
        Outcome outcome = Run("solve", "bip", Write("program", "min 3 3  1 1 1  2 2 2  -1 -1 0  0 0 1  1 1 0  -2 1 1"), "--json");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal("""["row[0]","row[2]"]""", Compact(outcome, "conflict"));
    }

    [Fact]
    public void AnUnboundedModelExitsWithTwo()
    {
        string model = Write("open.regret", "model Open; param c: interval; var x: binary; var y: continuous; minimize c * x + y; constraint top: y <= x;");
        Outcome outcome = Run("solve", model, "--set", "c=1..2", "--json");
        Assert.Equal((2, "unbounded"), (outcome.ExitCode, outcome.Text("status")));
    }

    [Fact]
    public void AStopBeforeAnyPlanExitsWithThree()
    {
        Outcome outcome = Run(new CancellationToken(canceled: true), "solve", "scp", Write("cover", Instances.HardCover()), "--json");
        Assert.Equal((3, "no_solution", "cancelled"), (outcome.ExitCode, outcome.Text("status"), outcome.Text("stop")));
    }

    [Fact]
    public void AGapEndsTheSearch()
    {
        Outcome outcome = Run("solve", "scp", Write("cover", Instances.HardCover()), "--gap", "0.9", "--json").Succeeded();
        Assert.Equal(("feasible", "gap"), (outcome.Text("status"), outcome.Text("stop")));
        Assert.InRange(outcome.Number("gap"), 0, 0.9);
    }

    private static string Compact(Outcome outcome, string field) => JsonSerializer.Serialize(outcome.Json.GetProperty(field));

    private static void GivesTheExpectedValues(string model, string name)
    {
        foreach ((string method, string field) in new[] { ("auto", "regret"), ("benders", "regret"), ("lph", "lphObjective") })
        {
            Outcome outcome = Run("solve", model, Case(name, "data.json"), "--method", method, "--json").Succeeded();
            Assert.Equal(Expected(name, field), outcome.Number(field), 1e-4);
        }
    }
}
