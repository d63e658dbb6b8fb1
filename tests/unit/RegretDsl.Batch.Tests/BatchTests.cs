using System.Text.Json.Nodes;
using RegretDsl.Cli.Batch;
using RegretDsl.Cli.BatchFiles;

namespace RegretDsl.Batch.Tests;

public class BatchTests : Workspace
{
    private const string Small = "K-6-20-0.9-2";

    private static string Knapsack(string file) => Path.Join(AppContext.BaseDirectory, "knapsack", file);

    [Fact]
    public void AModelFileGivesTheKnownOptimumAndAnEditIsNoticed()
    {
        string model = Write("model.regret", File.ReadAllText(Knapsack("model.regret")));
        string[] batch = ["batch", model, Knapsack("data.json"), "--methods", "benders,auto", "-o", Output];
        double expected = (double)JsonNode.Parse(File.ReadAllText(Knapsack("expected.json")))["regret"];

        Assert.Contains("[2/2] data ", Succeed(batch).Error);
        Assert.Equal(expected, (double)Result("data.benders")["result"]["regret"]);
        Assert.Equal(expected, (double)Result("data.auto")["result"]["regret"]);
        Assert.Contains("2 done, 0 to do", Succeed(batch).Error);

        File.AppendAllText(model, "\n");
        Assert.Contains("The model changed.\n2 runs: 0 done, 2 to do", Succeed([.. batch, "--dry-run"]).Error);
    }

    [Fact]
    public void OnlyChangedDataRunsAgainAndNoResultIsLost()
    {
        string[] batch = ["batch", "rsp", Generate("a.json", Small), Generate("b.json", Small, seed: 2), "-o", Output];
        Succeed(batch);
        string first = File.ReadAllText(ResultFile("a.auto"));

        Generate("a.json", Small, seed: 3);
        Generate("b.json", Small, seed: 2);
        string messages = Succeed(batch).Error;
        Assert.Contains("The data of a changed.", messages);
        Assert.Contains("[1/1] a auto", messages);
        Assert.NotEqual(first, File.ReadAllText(ResultFile("a.auto")));

        Generate("a.json", Small);
        Assert.Contains("2 done, 0 to do", Succeed(batch).Error);
        Assert.Equal(first, File.ReadAllText(ResultFile("a.auto")));
    }

    [Fact]
    public void OptionsThatShapeAResultAreNoticedAndOthersAreNot()
    {
        string[] batch = ["batch", "rsp", Generate("a.json", Small), "-o", Output];
        Succeed(batch);
        string[][] changes =
        [
            ["--time-limit", "9"], ["--gap", "0.1"], ["--seed", "2"], ["--threads", "2"], ["--solver", "scip"], ["--set", "budget=99"], ["--data", Write("more.json", "{}")],
        ];

        Assert.All(changes, change => Assert.Contains("0 done, 1 to do", Succeed([.. batch, .. change, "--dry-run"]).Error));
        Assert.Contains("1 done, 0 to do", Succeed([.. batch, "--jobs", "7", "--kill-after", "99"]).Error);
    }

    [Fact]
    public void SharedDataAndSetReachTheRun()
    {
        JsonObject data = JsonNode.Parse(Succeed("generate", Small).Out).AsObject();
        data.Remove("origin");

        Succeed("batch", "rsp", Write("a.json", data.ToJsonString()), "--data", Write("origin.json", """{ "origin": 0 }"""), "--set", "budget=0", "-o", Output);

        Assert.Equal("infeasible", (string)Result("a.auto")["result"]["status"]);
    }

    [Fact]
    public void LaterInstancesAndMethodsJoinTheBatchAndADamagedResultIsRedone()
    {
        string a = Generate("a.json", "B.4x9x0.4-0.5");
        Succeed("batch", "scp", a, "--methods", "amu", "-o", Output);
        Succeed("batch", "scp", Generate("b.json", "M.4x9x0.4-9"), "--methods", "lph", "-o", Output);

        string[] rows = Succeed("summarize", Output, "--table", "runs", "--format", "csv").Out.Split('\n')[1..^1];
        Assert.Equal([false, true, true, false], rows.Select(row => row.Contains("not_run")));

        File.WriteAllText(ResultFile("a.amu"), File.ReadAllText(ResultFile("a.amu"))[..100]);
        Assert.Contains("[1/1] a amu", Succeed("batch", "scp", a, "--methods", "amu", "-o", Output).Error);
    }

    [Fact]
    public void BadDataCostsOnlyItsOwnRun()
    {
        string[] batch = ["batch", "rsp", Write("bad.json", "{ \"Nodes\": [1,"), Generate("good.json", Small), "-o", Output];

        AssertRefused("1 run failed", batch);

        Assert.Equal("error", (string)Result("bad.auto")["outcome"]);
        Assert.Contains("bad.json", (string)Result("bad.auto")["error"]);
        Assert.Equal("optimal", (string)Result("good.auto")["result"]["status"]);
        AssertRefused("1 done, 1 failed (--retry-failed repeats them), 0 to do", batch);
        Assert.Contains("1 done, 1 to do", Succeed([.. batch, "--retry-failed", "--dry-run"]).Error);
    }

    [Fact]
    public void EqualFileNamesGetDistinctLastingNames()
    {
        List<Source> first = InstanceList.Read([Write("north/data.json", "1"), Write("south/Data.json", "2"), Write("G-4x4-20-0.5", "3"), At("north/../G-4x4-20-0.5")], []);
        Assert.Equal(["north_data", "south_Data", "G-4x4-20-0.5"], first.Select(source => source.Name));

        Assert.Equal("north_data", InstanceList.Read([At("north/*.json")], first).Single().Name);
        Assert.Equal("other_G-4x4-20-0.5", InstanceList.Read([Write("other/G-4x4-20-0.5", "4")], first).Single().Name);
        Assert.Equal("G-4x4-20-0.5", InstanceList.Read([Write("copy/G-4x4-20-0.5", "3")], first).Single().Name);
    }

    [Fact]
    public void AFolderOfTablesChangesWithAnyOfThem()
    {
        Write("week/items.csv", "1");
        var source = Source.Read(At("week"));
        Assert.False(source.HasChanged());

        Write("week/items.csv", "2");
        Assert.True(source.HasChanged());
    }

    [Fact]
    public void MistakesAreRefusedBeforeAnythingIsWritten()
    {
        string data = Generate("a.json", Small);

        AssertRefused("no such file", "batch", "rsp", At("absent.json"), "-o", Output);
        AssertRefused("not 'lp'", "batch", "rsp", data, "--methods", "amu,lp", "-o", Output);
        AssertRefused("Did you mean '--time-limit'", "batch", "rsp", data, "--timelimit", "5", "-o", Output);
        AssertRefused("error RGT", "batch", Write("bad.regret", "model M; minimize x;"), data, "-o", Output);
        AssertRefused("cannot go to sbatch", "batch", "rsp", data, "-o", Output, "--slurm", "--", "--array=1-3");
        Assert.False(Path.Exists(Output));
    }

    [Fact]
    public void AForeignBusyOrNewerFolderIsLeftAlone()
    {
        string[] batch = ["batch", "rsp", Generate("a.json", Small), "-o"];
        Write("mine/results/thesis.json", "{}");
        AssertRefused("already holds 'results'", [.. batch, At("mine")]);

        Write("newer/batch.json", """{ "format": 2 }""");
        AssertRefused("has format 2", [.. batch, At("newer")]);

        using IDisposable busy = new BatchFolder(Output).Lock();
        AssertRefused("another batch command", [.. batch, Output]);
    }
}
