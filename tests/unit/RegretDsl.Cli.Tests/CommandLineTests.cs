using System.Text.RegularExpressions;

namespace RegretDsl.Cli.Tests;

public sealed partial class CommandLineTests : Workspace
{
    [Theory]
    [InlineData("solve")]
    [InlineData("evaluate")]
    [InlineData("check")]
    [InlineData("new")]
    [InlineData("template")]
    [InlineData("explain")]
    [InlineData("emit")]
    [InlineData("export")]
    public void HelpListsTheCommandAndShowsExamples(string command)
    {
        Assert.Contains($"\n  {command} ", Run().Succeeded().Out);
        Assert.Contains($"Examples:\n  regret {command} ", Run(command, "--help").Succeeded().Out);
    }

    [Theory]
    [InlineData("slove kp", "Did you mean 'solve'?")]
    [InlineData("solve kp items --timelimit 5", "Did you mean '--time-limit'?")]
    [InlineData("solve kp items --method best", "auto, amu, lph, benders, ids")]
    [InlineData("solve kp items --method 2", "auto, amu, lph, benders, ids")]
    [InlineData("solve kp items --time-limit -1", "0 or more")]
    [InlineData("solve kp items --time-limit NaN", "0 or more")]
    [InlineData("solve kp items --time-limit", "--time-limit")]
    [InlineData("solve kp items --gap 5", "0.01 is 1%")]
    [InlineData("solve kp items --threads 0", "whole number from 1")]
    [InlineData("solve kp items --encoding klingon", "klingon")]
    [InlineData("solve kp items --decimal x", "point or comma")]
    [InlineData("solve kp", "regret template kp")]
    [InlineData("solve kp absent.json", "absent.json")]
    [InlineData("solve spc items", "Did you mean 'scp'?")]
    [InlineData("solve absent.regret", "no model file 'absent.regret'")]
    [InlineData("solve", "MODEL")]
    [InlineData("evaluate kp items", "--solution")]
    [InlineData("export kp items -o model.txt", ".lp or .mps")]
    [InlineData("export kp items --solution plan.csv -o model.lp", "only to --formulation adversary")]
    public void AMistakeIsExplained(string line, string explanation) => Run(line.Split(' ')).Refused(explanation);

    [Theory]
    [InlineData("interval-in-constraint")]
    [InlineData("misspelt-name")]
    [InlineData("product-of-intervals")]
    [InlineData("wrong-set")]
    public void ARejectedModelIsShownWithItsPlace(string name)
    {
        string model = Case("rejected", $"{name}.regret");
        Outcome outcome = Run("check", model);
        outcome.Refused("^");
        Match place = Diagnostic().Match(outcome.Error);
        Assert.Equal(model, place.Groups["file"].Value);
        Assert.Contains(File.ReadAllLines(model)[int.Parse(place.Groups["line"].Value, null) - 1].Trim(), outcome.Error);
        Assert.Equal(outcome, Run("solve", model));
    }

    [Fact]
    public void CheckCoversTheDataToo()
    {
        string model = Case("knapsack", "model.regret");
        Assert.Contains("no errors", Run("check", model).Succeeded().Out);
        Assert.Contains("9 variables, 1 constraint", Run("check", model, Case("knapsack", "data.json")).Succeeded().Out);
        string bad = Write("bad.json", """{ "Items": ["a", "b"], "profit": [[2, 1], 3], "weight": [1, -1], "capacity": 1 }""");
        Run("check", model, bad).Refused("bad.json", "profit", "weight");
    }

    [Theory]
    [InlineData("n=2000000000", "'S' would have 2,000,000,000 entries")]
    [InlineData("n=100000", "'y' would have 1,000,000,000,000,000 entries")]
    public void AModelPastALimitIsRefused(string setting, string refusal)
    {
        string model = Write("huge.regret", """
            model Huge; param n: int; set S = 1..n; param c[S]: interval default 1; var x[S]: binary; var y[S, S, S]: binary;
            minimize sum(i in S) c[i] * x[i];
            constraint link[i in S, j in S, k in S]: y[i, j, k] <= x[i];
            """);
        Run("solve", model, "--set", setting).Refused(refusal, "limit");
    }

    [Fact]
    public void ExplainChecksACommittedFile()
    {
        string text = File.ReadAllText(Case("knapsack", "model.regret"));
        string model = Write("model.regret", text);
        Run("explain", model, "-o", At("model.md")).Succeeded();
        Assert.Equal(Run("explain", model, "--format", "markdown").Succeeded().Out, File.ReadAllText(At("model.md")));

        Write("model.md", File.ReadAllText(At("model.md")).ReplaceLineEndings("\r\n"));
        Run("explain", model, "--check", At("model.md")).Succeeded();
        Write("model.regret", text.Replace("<= capacity", "<= 2 * capacity"));
        Run("explain", model, "--check", At("model.md")).Refused("model.md(", "out of date");
    }

    [Fact]
    public void EmitPrintsTheClassInTheGivenNamespace()
    {
        string code = Run("emit", Case("knapsack", "model.regret"), "--namespace", "Acme.Plans").Succeeded().Out;
        Assert.Contains("namespace Acme.Plans", code);
        Assert.Contains("class Knapsack", code);
    }

    [Theory]
    [InlineData("classical", "a.lp", "3 columns, 1 row,", "Maximize")]
    [InlineData("master", "a.lp", "4 columns, 2 rows,", "Minimize")]
    [InlineData("lph", "a.mps", "7 columns, 4 rows,", "ENDATA")]
    public void ExportWritesTheChosenFormulation(string formulation, string file, string size, string keyword)
    {
        Assert.Contains(size, Run("export", "kp", Write("items", Instances.OneOfThree), "--formulation", formulation, "-o", At(file)).Succeeded().Out);
        Assert.Contains(keyword, File.ReadAllText(At(file)), StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"^(?<file>.+)\((?<line>\d+),\d+\): error RGT\d{4}: ", RegexOptions.Multiline)]
    private static partial Regex Diagnostic();
}
