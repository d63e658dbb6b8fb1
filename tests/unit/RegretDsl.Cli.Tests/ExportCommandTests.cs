using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RegretDsl.Cli.Tests;

/// <summary>The files that the tool writes for other programs.</summary>
public partial class ExportCommandTests : Workspace
{
    private const string LongKey = "Regional distribution centre with cold storage and cross docking for the northern coastal districts phase two";

    // Two of the items fit only if one is the last. The plan of the first and the last earns 6 + 2.5 at the midpoints,
    // and regrets 9 - 4 against the second and the last, which in turn regrets 8 - 1.
    private string Items(params string[] keys) => Write("items.json", $$"""
        {"Items": {{JsonSerializer.Serialize(keys)}}, "profit": [[4, 8], [1, 9], [2, 3]], "weight": [3, 2, 1], "capacity": 4}
        """);

    // Only a process of its own runs without ICU.
    [Fact]
    public async Task AccentsAreDroppedFromNames()
    {
        (await RunProcess("export", "kp", Items("Zürich", "Łódź Straße", "Huế й"), "-o", "a.lp")).Succeeded();

        Assert.Contains("take(Zurich) take(Lodz_Strasse) take(Hue_u0439)", File.ReadAllText(At("a.lp")));
    }

    [Fact]
    public async Task AccentsAreSetInLatex()
    {
        Write("m.regret", "model Zürich; param coût: interval; var Iași: binary; var cafe\u0301: binary; minimize coût * Iași; constraint c: Iași + cafe\u0301 >= 1;");

        string latex = (await RunProcess("explain", "m.regret", "--format", "latex")).Succeeded().Out;

        Assert.All([@"Z\""{u}rich", @"co\^{u}t", @"Ia\textcommabelow{s}i", @"caf\'{e}"], name => Assert.Contains(name, latex));
        Assert.DoesNotContain("U+", latex);
    }

    [Fact]
    public void LongNamesAreShortenedAndStayDistinct()
    {
        Run("export", "kp", Items($"{LongKey} A {LongKey}", $"{LongKey} B {LongKey}", $"{LongKey} C"), "--formulation", "lph", "-o", At("a.mps")).Succeeded();

        string[] words = File.ReadAllText(At("a.mps")).Split();
        Assert.Equal(100, words.Max(word => word.Length));
        Assert.Equal(3, words.Distinct().Count(word => word.StartsWith("take(Regional", StringComparison.Ordinal)));
        Assert.Contains(words, word => word.EndsWith("phase_two_C)", StringComparison.Ordinal));
    }

    // In LPH the rival of the midpoint plan takes the second, the last and a third of the first: 9 + 2 + 4/3, against 6.
    // The master's one rival is the midpoint plan, against which no plan regrets less than that plan itself.
    [CbcTheory]
    [InlineData("classical", "a.lp", 8.5)]
    [InlineData("classical", "a.mps", -8.5)]
    [InlineData("lph", "a.lp", 19.0 / 3)]
    [InlineData("lph", "a.mps", 19.0 / 3)]
    [InlineData("master", "a.lp", 0)]
    [InlineData("master", "a.mps", 0)]
    [InlineData("adversary", "a.lp", 5)]
    [InlineData("adversary", "a.mps", -5)]
    public async Task CbcSolvesEachFormulationUnderItsOwnNames(string formulation, string file, double objective)
    {
        Run("export", "kp", Items(LongKey, $"{LongKey} A {LongKey}", $"{LongKey} B {LongKey}"), "--formulation", formulation, "-o", At(file)).Succeeded();

        (await Finish(Start("cbc", [file, "solve", "solution", "solution.txt"]))).Succeeded();

        string solution = File.ReadAllText(At("solution.txt"));
        Assert.Contains("take(Regional", solution);
        Assert.Equal(objective, double.Parse(Optimum().Match(solution).Groups[1].Value, CultureInfo.InvariantCulture), 1e-6);
    }

    [CbcTheory]
    [InlineData("abc", "cost")]
    [InlineData("y", "supply")]
    public async Task CbcDoesNotTakeShortNamesForTheFixedFormat(string column, string row)
    {
        string model = Write("m.regret", $"model M; var {column}: continuous >= 0 <= 1.5; var x: binary; constraint {row}: {column} + x >= 2; minimize 4 * x;");
        Run("export", model, Write("data.json", "{}"), "-o", At("a.mps")).Succeeded();

        Assert.Matches(@"Objective value: +4\.0", (await Finish(Start("cbc", ["a.mps", "solve"]))).Out);
    }

    // Insuring costs 3. Without it a storm costs 10, so that plan regrets 7 there and nothing in the calm; the insured plan regrets 3 in the calm.
    [CbcTheory]
    [InlineData("--solution bare.csv", "The scenario is storm", 7)]
    [InlineData("--solution bare.csv --scenario calm", "Wrote", 0)]
    [InlineData("", "The scenario is calm", 3)]
    public async Task TheAdversaryIsThatOfAPlanInAScenario(string options, string words, double regret)
    {
        Assert.StartsWith(words, ExportAdversary(options).Succeeded().Out);

        (await Finish(Start("cbc", ["a.lp", "solve", "solution", "solution.txt"]))).Succeeded();

        Assert.Equal(regret, Math.Abs(double.Parse(Optimum().Match(File.ReadAllText(At("solution.txt"))).Groups[1].Value, CultureInfo.InvariantCulture)), 1e-6);
    }

    [Theory]
    [InlineData("--scenario strom", "Did you mean")]
    [InlineData("--solution double.csv", "insure")]
    public void AnAdversaryNeedsASoundPlanAndAKnownScenario(string options, string cause) => ExportAdversary(options).Refused(cause);

    [Fact]
    public void AMasterWithoutAnyPlanIsWrittenWithAWarning()
    {
        Outcome outcome = Run("export", "kp", Items("a", "b", "c"), "--set", "capacity=-1", "--formulation", "master", "-o", At("a.lp")).Succeeded();

        Assert.Contains("no cut to bound it, because the model is infeasible", outcome.Error);
        Assert.Contains("4 columns, 1 row,", outcome.Out);
    }

    private Outcome ExportAdversary(string options)
    {
        string model = Write("m.regret", """
            model Insurance;
            set Weather = {"calm", "storm"};
            scenario weather in Weather;
            var insure: binary;
            minimize 3 * insure + (if weather == "storm" then 10 else 0) * (1 - insure);
            constraint once: insure <= 1;
            """);
        Write("bare.csv", "variable,value\ninsure,0\n");
        Write("double.csv", "variable,value\ninsure,2\n");
        IEnumerable<string> words = options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.EndsWith(".csv", StringComparison.Ordinal) ? At(word) : word);
        return Run(["export", model, Write("data.json", "{}"), "--formulation", "adversary", "-o", At("a.lp"), .. words]);
    }

    [GeneratedRegex(@"^Optimal - objective value (\S+)")]
    private static partial Regex Optimum();

    private sealed class CbcTheoryAttribute : TheoryAttribute
    {
        public CbcTheoryAttribute() =>
            Skip = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Join(folder, "cbc"))) ? null : "Needs cbc, from coinor-cbc.";
    }
}
