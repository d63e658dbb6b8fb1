namespace RegretDsl.Cli.Tests;

/// <summary>Models as people write them, with a big M or a forbidding cost. The regrets come from enumeration.</summary>
public class AwkwardNumberTests : Workspace
{
    private const string Sequencing = """
        model Sequencing;
        set Jobs = 1..3;
        param time[Jobs]: number;
        param swap[Jobs, Jobs]: interval;
        param M: number;
        var before[Jobs, Jobs]: binary;
        var start[Jobs]: continuous >= 0;
        minimize sum(i in Jobs, j in Jobs where i < j) swap[i, j] * before[i, j] + sum(j in Jobs) start[j];
        constraint first[i in Jobs, j in Jobs where i < j]: start[i] + time[i] <= start[j] + M * (1 - before[i, j]);
        constraint second[i in Jobs, j in Jobs where i < j]: start[j] + time[j] <= start[i] + M * before[i, j];
        """;

    [Theory]
    [InlineData("1e7")]
    [InlineData("1e9")]
    [InlineData("1e15")]
    [InlineData("1e16")]
    public void ABigMIsTightenedFromTheOtherRows(string bigM) => AssertOptimal(6, Solve("big-m-false-time-limit", "d.json", "--set", $"M={bigM}"));

    [Theory]
    [InlineData("1e9")]
    [InlineData("1e16")]
    public void ABigMIsTightenedFromTheObjectiveAndSwallowsNoSmallConstant(string bigM)
    {
        string model = Write("sequencing.regret", Sequencing);
        string data = Write("jobs.json", $$"""{"time": [2.6, 3.3, 50], "M": {{bigM}}, "swap": [[0, [-2, 2], 0], [0, 0, 0], [0, 0, 0]]}""");

        // The long job goes last. Job 1 first regrets 2 + 2.6 − 3.3, and job 2 first 3.3 − 2.6 + 2.
        AssertOptimal(1.3, Run("solve", model, data, "--json", "-q"));
        string overlapping = Write("plan.csv", "variable,index1,index2,value\nbefore,1,2,1\nbefore,1,3,1\nbefore,2,3,1\nstart,2,,2.5\nstart,3,,6\n");
        Assert.Contains("first[1, 2]", Run("evaluate", model, data, "--solution", overlapping).Out);
    }

    [Theory]
    [InlineData("cost.csv")]
    [InlineData("m12/cost.csv")]
    public void AForbiddingCostIsRemoved(string data) => AssertOptimal(30, Solve("forbidden-cost-false-optimal", data));

    [Fact]
    public void AForbiddingCostIsRemovedUnderScenariosToo()
    {
        string model = Write("choice.regret", """
            model Choice;
            set Futures = 1..2;
            set Options = 1..3;
            scenario future in Futures;
            param cost[Futures, Options]: number;
            var pick[Options]: binary;
            minimize sum(o in Options) cost[future, o] * pick[o];
            constraint one: sum(o in Options) pick[o] == 1;
            """);

        // The first option regrets 30 − 25, the second 20 − 10.
        AssertOptimal(5, Run("solve", model, Write("costs.json", """{"cost": [[10, 20, 1e15], [30, 25, 1e30]]}"""), "--json", "-q"));
    }

    [Fact]
    public void APlanThatUsesAForbiddingCostHasItsFullRegretAndAWarning()
    {
        string plan = Write("plan.csv", "variable,index1,index2,value\nx,p,u,1\nx,q,w,1\nx,r,v,1\n");

        Outcome outcome = Run("evaluate", Fault("forbidden-cost-false-optimal", "model.regret"), Fault("forbidden-cost-false-optimal", "cost.csv"), "--solution", plan, "--json");

        // It costs 1e15 + 30 + 25, where (p, v), (q, w) and (r, u) cost 10 + 30 + 10.
        Assert.Equal(1e15 + 5, outcome.Succeeded().Number("regret"));
        Assert.Contains("forbidding cost of 1E+15", outcome.Error);
    }

    [Theory]
    [InlineData("e10.json", "scip")]
    [InlineData("e12.json", "scip")]
    [InlineData("e12.json", "auto")]
    public void LphIgnoresTheUnitOfARow(string data, string solver)
    {
        Outcome outcome = Solve("large-row-lph", data, "--method", "lph", "--solver", solver);

        Assert.Equal((37, 32), (outcome.Number("lphObjective"), outcome.Number("regret")));
    }

    [Fact]
    public async Task ScipKeepsItsTroublesOffTheConsole() =>
        AssertOptimal(79, await RunProcess("solve", Fault("scip-errors-on-console", "model.regret"), Fault("scip-errors-on-console", "d.json"), "--threads", "1", "--json", "-q"));

    [Fact]
    public void APlanOfBinariesAloneIsCompleted()
    {
        string[] inputs = [Fault("evaluate-needs-flows", "model.regret"), Fault("evaluate-needs-flows", "data.json")];
        string plan = Fault("evaluate-needs-flows", "plan.csv");

        Assert.Equal(3, Run(["evaluate", .. inputs, "--solution", plan, "--json"]).Succeeded().Number("regret"));
        Assert.Equal("warning: The plan leaves 'direct', 'flow' open, so it was completed at its best.\n", Run(["solve", .. inputs, "--start", plan, "-q"]).Succeeded().Error);
    }

    [Theory]
    [InlineData("plan.csv", "variable,index1,value\nrun,2,1\n", "carry[1]: cannot hold together with the others listed, whatever the values of 'make', 'stock'")]
    [InlineData("plan.json", """{"solution": {"run": [{"index": [1], "value": 1}], "make": [], "stock": []}}""", "carry[1]: must be 27, but the plan gives 0")]
    public void APlanThatCannotBeCompletedOrIsWholeNamesWhatItBreaks(string name, string text, string expected)
    {
        Outcome outcome = Run("evaluate", Fault("big-m-false-time-limit", "model.regret"), Fault("big-m-false-time-limit", "d.json"), "--solution", Write(name, text));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(expected, outcome.Prose);
    }

    private static string Fault(string name, string file) => Case(Path.Join("faults", name), file);

    private static Outcome Solve(string fault, string data, params string[] flags) => Run(["solve", Fault(fault, "model.regret"), Fault(fault, data), "--json", "-q", .. flags]).Succeeded();

    private static void AssertOptimal(double regret, Outcome outcome)
    {
        Assert.Equal(("optimal", "finished", ""), (outcome.Text("status"), outcome.Text("stop"), outcome.Error));
        Assert.Equal(regret, outcome.Number("regret"), 1e-6);
    }
}
