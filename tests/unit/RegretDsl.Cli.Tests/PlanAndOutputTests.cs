using System.Runtime.Versioning;
using System.Text.Json;

namespace RegretDsl.Cli.Tests;

public sealed class PlanAndOutputTests : Workspace
{
    [Theory]
    [InlineData("knapsack", "plan.json")]
    [InlineData("knapsack", "plan.csv")]
    [InlineData("facility-location", "plan.json")]
    [InlineData("facility-location", "plan.csv")]
    public void AWrittenPlanReadsBack(string name, string file)
    {
        string[] instance = [Case(name, "model.regret"), Case(name, "data.json")];
        Run(["solve", .. instance, "--output", At(file)]).Succeeded();
        Outcome evaluated = Run(["evaluate", .. instance, "--solution", At(file), "--json"]).Succeeded();
        Outcome restarted = Run(["solve", .. instance, "--method", "amu", "--start", At(file), "--output", At(file), "--json"]).Succeeded();
        Assert.Equal(Expected(name, "regret"), evaluated.Number("regret"), 1e-4);
        Assert.Equal(Expected(name, "regret"), restarted.Number("regret"), 1e-4);
    }

    [Fact]
    public void KeysAreNoFormulasAndReadBackUnchanged()
    {
        string[] keys = ["=1+1", "+x", "-x", "@x", "'=1+1", "a,\"b\"", "café", "007", "7"];
        string data = Write("data.json", JsonSerializer.Serialize(new { Items = keys, profit = keys.Select(_ => 1), weight = keys.Select(_ => 1), capacity = 99 }));
        Run("solve", "kp", data, "-o", At("plan.csv")).Succeeded();
        Assert.DoesNotMatch("(?m)(^|,)\"?[-=+@]", File.ReadAllText(At("plan.csv")));

        Outcome outcome = Run("evaluate", "kp", data, "--solution", At("plan.csv"), "--json").Succeeded();
        Assert.Equal(keys, outcome.Json.GetProperty("solution").GetProperty("take").EnumerateArray().Select(entry => entry.GetProperty("index")[0].GetString()));
    }

    [Theory]
    [InlineData("1", 6)]
    [InlineData("2", 9)]
    public void EvaluateGivesTheRegretOfAnyPlan(string item, double regret)
    {
        string[] command = ["evaluate", "kp", Write("items", Instances.OneOfThree), "--solution", Plan(item)];
        Assert.Equal(regret, Run([.. command, "--json"]).Succeeded().Number("regret"));
        Assert.Contains($"worst-case regret {regret}", Run(command).Succeeded().Out);
    }

    [Fact]
    public void EvaluateNamesWhatAPlanBreaks()
    {
        string[] command = ["evaluate", "kp", Write("items", Instances.OneOfThree), "--solution", Plan("0", "1")];
        Outcome document = Run([.. command, "--json"]);
        Assert.Equal((2, "infeasible"), (document.ExitCode, document.Text("status")));
        Assert.Equal("fits", document.Json.GetProperty("violations")[0].GetProperty("name").GetString());
        Assert.Contains("fits", Run(command).Out);
    }

    [Fact]
    public void APlanWithAnUnknownKeyIsRefused() =>
        Run("evaluate", "kp", Write("items", Instances.OneOfThree), "--solution", Plan("tent")).Refused("plan.json", "tent");

    [Theory]
    [InlineData("missing/plan.json", "does not exist")]
    [InlineData("folder.json", "is a folder")]
    [InlineData("plan.txt", ".json or .csv")]
    public void ABadOutputIsRefusedBeforeTheDataIsRead(string output, string cause)
    {
        Directory.CreateDirectory(At("folder.json"));
        Run("solve", "kp", At("absent"), "--output", At(output)).Refused(cause);
    }

    [Fact]
    public void AnInputIsNeverOverwritten()
    {
        string original = File.ReadAllText(Case("knapsack", "data.json"));
        string data = Write("data.json", original);
        Run("solve", "kp", data, "--output", Path.Join(Folder, ".", "data.json")).Refused("also an input");
        Assert.Equal(original, File.ReadAllText(data));
    }

    [Fact]
    public void ATableInADataFolderIsNeverOverwritten()
    {
        Run("new", At("plan")).Succeeded();
        string table = At("plan/data/projects.csv");
        string original = File.ReadAllText(table);
        Run("solve", At("plan/plan.regret"), At("plan/data"), "--output", table).Refused("data folder");
        Assert.Equal(original, File.ReadAllText(table));
    }

    [Fact]
    public void AFailedWriteKeepsTheOldFileAndLeavesNoLitter()
    {
        string path = Write("result.json", "old");
        Assert.Throws<Shell.CommandException>(() => Files.AtomicFile.WriteText(path, writer =>
        {
            writer.Write(new string('x', 1 << 20));
            throw new IOException("No space left on device");
        }));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(Folder));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void AReplacedFileKeepsItsLinkAndItsMode()
    {
        const UnixFileMode secret = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = Write("target.json", "old");
        File.SetUnixFileMode(target, secret);
        File.CreateSymbolicLink(At("link.json"), target);
        Outcome outcome = Run("solve", "kp", Case("knapsack", "data.json"), "--json", "--output", At("link.json")).Succeeded();
        Assert.Equal(outcome.Out, File.ReadAllText(target));
        Assert.Equal(secret, File.GetUnixFileMode(target));
    }

    private string Plan(params string[] items) =>
        Write("plan.json", JsonSerializer.Serialize(new { solution = new { take = items.Select(item => new { index = new[] { item }, value = 1 }) } }));
}
