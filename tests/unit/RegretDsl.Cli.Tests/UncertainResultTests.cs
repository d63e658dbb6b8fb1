using System.Text.Json;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Tests;

/// <summary>How the commands show scenarios, relative regret, routes and budgets.</summary>
public sealed class UncertainResultTests : Workspace
{
    // Hiring 0, 1 or 2 vans costs 4, 10, 20 on a quiet day, where one is needed; and 24, 22, 20 on a busy one, where two are.
    // The regrets are (0, 4), (6, 2) and (16, 0), so none is hired: 4, or 4 / 20 = 20%.
    private const string Vans = """
        model Vans;
        set Days: string;
        scenario day in Days;
        param need[Days]: number;
        param rate[Days]: number;
        param most: number;
        var hire: integer >= 0 <= 2;
        var spot: continuous >= 0 recourse;
        minimize 10 * hire + rate[day] * spot;
        constraint enough: hire + spot >= need[day];
        constraint scarce: spot <= most;
        """;

    private const string Days = """{"Days": ["quiet", "busy"], "need": [1, 2], "rate": [4, 12], "most": 2}""";

    private string[] VanFiles => [Write("vans.regret", Vans), Write("days.json", Days)];

    [Fact]
    public void TheDocumentHoldsTheScenarioTheRecourseAndTheTable()
    {
        Outcome outcome = Run(["solve", .. VanFiles, "--json"]).Succeeded();

        Assert.Equal(("regret", "busy", 4.0), (outcome.Text("criterion"), outcome.Text("worstScenario"), outcome.Number("regret")));
        Assert.Equal("""{"hire":[],"spot":[{"index":["quiet"],"value":1},{"index":["busy"],"value":2}]}""", Compact(outcome, "solution"));
        Assert.Equal("""{"hire":[{"index":[],"value":2}],"spot":[]}""", Compact(outcome, "rival"));
        Assert.Equal("""{"day":[{"index":[],"value":"busy"}]}""", Compact(outcome, "worstCase"));
        Assert.EndsWith("""{"bestIn":"busy","worstRegret":16,"regrets":[16,0],"objectives":[20,20],"infeasibleIn":[]}]}""", Compact(outcome, "scenarios"));
    }

    [Fact]
    public void APlanThatAScenarioRulesOutIsInfeasibleThere()
    {
        string summary = Run(["solve", .. VanFiles, "--set", "most=1"]).Succeeded().Prose;
        Assert.Contains("Regret in each scenario quiet busy Worst This plan 6 2 6 Best for quiet 0 infeasible infeasible Best for busy 16 0 16", summary);
        Assert.Contains("Once the scenario is known quiet: nothing busy: spot = 1", summary);
        Assert.Contains("The scenario is quiet.", summary);
        Assert.DoesNotContain("Everything the plan chooses", summary);
    }

    [Fact]
    public void RelativeRegretIsAFractionInJsonAndAPercentageForPeople()
    {
        Outcome outcome = Run(["solve", .. VanFiles, "--criterion", "relative", "-o", At("result.json"), "--report", At("page.html")]).Succeeded();

        Assert.StartsWith("Vans: optimal, worst-case relative regret 20% ", outcome.Out);
        Assert.Contains("Best for busy 400% 0% 400%", outcome.Prose);
        Assert.Contains("relative regret 20%  lower bound 20%", outcome.Error);
        Assert.Contains("<dt>Worst-case relative regret</dt><dd>20%</dd>", File.ReadAllText(At("page.html")));
        var saved = new Outcome(0, File.ReadAllText(At("result.json")), "");
        Assert.Equal("relative", saved.Text("criterion"));
        Assert.Equal(0.2, saved.Number("regret"), 6);
        Assert.Equal(0.2, saved.Number("lowerBound"), 6);
    }

    [Theory]
    [InlineData("grid-futures", "plan.csv", "regret")]
    [InlineData("grid-futures", "plan.json", "relative")]
    [InlineData("purchasing", "plan.csv", "relative")]
    public void AResultLoadsAgain(string name, string file, string criterion)
    {
        string[] inputs = [Case($"uncertainty/{name}", "model.regret"), Case($"uncertainty/{name}", "data.json"), "--criterion", criterion];
        Run(["solve", .. inputs, "-o", At(file)]).Succeeded();

        foreach (Outcome again in new[] { Run(["evaluate", .. inputs, "--solution", At(file), "--json"]), Run(["solve", .. inputs, "--start", At(file), "--json"]) })
        {
            Assert.Equal(Expected($"uncertainty/{name}", criterion), again.Succeeded().Number("regret"), 1e-5);
            Assert.Equal("[]", Compact(again, "warnings"));
        }
    }

    [Fact]
    public void ManyScenariosStayWithinThePage()
    {
        int[] days = [.. Enumerable.Range(1, 40)];
        string data = JsonSerializer.Serialize(new { Days = days.Select(day => $"a day with a long name, number {day}"), need = days.Select(day => day / 20.0), rate = days.Select(_ => 12), most = 2 });

        Outcome outcome = Run("solve", Write("vans.regret", Vans), Write("days.json", data)).Succeeded();

        Assert.All(outcome.Out.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
        Assert.Contains("Of 40 scenarios, these are the", outcome.Prose);
        Assert.Contains("and 34 more scenarios", outcome.Prose);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("solve")]
    public void AnAssumptionThatCannotHoldIsAPlainError(string command)
    {
        string model = Write("odd.regret", "model Odd; param fee: interval; var hire: binary; assume dear: fee >= 9; minimize fee * hire; constraint needed: hire >= 1;");
        Run(command, model, "--set", "fee=1..2").Refused("The assumption dear cannot hold");
    }

    [Fact]
    public void ABatchPassesOnTheCriterionOnlyIfItIsRelative()
    {
        string Command(params string[] options) => Run(["batch", .. VanFiles, "-o", At("runs"), "--dry-run", .. options]).Succeeded().Out;

        Assert.Contains("--criterion relative", Command("--criterion", "relative"));
        Assert.DoesNotContain("--criterion", Command());
        Assert.Equal(Command(), Command("--criterion", "regret"));
    }

    [Fact]
    public void ATourIsListedInTravelOrder()
    {
        string model = Write("round.regret", """
            model Round;
            set Stops = 1..4;
            set Legs(a in Stops, b in Stops) where a != b;
            param time[(a, b) in Legs] = if (a == 1 and b == 3) or (a == 3 and b == 2) or (a == 2 and b == 4) or (a == 4 and b == 1) then interval(1, 2) else interval(9, 9);
            var go[Legs]: binary;
            minimize sum(l in Legs) time[l] * go[l];
            constraint trip: circuit(go);
            """);

        Assert.Contains("trip: 1 -> 3 -> 2 -> 4 -> 1", Run("solve", model, "-o", At("result.json")).Succeeded().Prose);
        Assert.Equal(
            """[{"name":"trip","kind":"circuit","scenario":null,"solution":[1,3,2,4,1],"rival":[1,3,2,4,1]}]""",
            Compact(new Outcome(0, File.ReadAllText(At("result.json")), ""), "routes"));
    }

    [Fact]
    public void TheReportShowsBudgetsAndNoOtherRows()
    {
        string model = Write("funds.regret", """
            model Funds;
            set Items = 1..3;
            param gain[i in Items] = interval(i, i + 1);
            var take[Items]: binary;
            minimize -sum(i in Items) gain[i] * take[i];
            constraint money: 10000 >= sum(i in Items) 1500 * i * take[i];
            constraint either: take[1] + take[2] <= 1;
            constraint linked: take[1] -> 2 * take[2] + 3 * take[3] <= 4;
            constraint some: take[2] + take[3] >= 1;
            """);

        Run("solve", model, "--report", At("page.html")).Succeeded();

        // Items 2 and 3 are best in every case.
        string budgets = File.ReadAllText(At("page.html")).Split("<section id=\"budgets\">")[1].Split("</section>")[0];
        Assert.Contains("money</th><td>7,500</td><td>10,000</td><td>2,500</td>", budgets);
        Assert.Single(budgets.Split("scope=\"row\"").Skip(1));
    }

    [Theory]
    [InlineData(1234567.891, "1,234,568")]
    [InlineData(1234567.89, "1,234,567.89")]
    [InlineData(-1000.0 / 3, "-333.333")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(0.00123456789, "0.00123457")]
    [InlineData(2.5e-7, "2.5e-07")]
    [InlineData(-0.0, "0")]
    public void FiguresAreReadable(double value, string expected) => Assert.Equal(expected, Words.Readable(value));

    private static string Compact(Outcome outcome, string field) => JsonSerializer.Serialize(outcome.Json.GetProperty(field));
}
