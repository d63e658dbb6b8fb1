using Microsoft.CodeAnalysis;
using RegretDsl.Generator.Tests.Support;

namespace RegretDsl.Generator.Tests;

public class GeneratorTests
{
    private static readonly ModelFile Cover = new("/a/model.regret", Harness.CaseText("set-cover"));
    private static readonly ModelFile Packing = new("/b/model.regret", Harness.CaseText("knapsack"));

    public static TheoryData<string> RejectedFiles => [.. Directory.GetFiles(Harness.CasePath("rejected", "")).Select(Path.GetFileName)];

    [Fact]
    public void EditingCSharpRegeneratesNothing()
    {
        GeneratorDriver driver = Harness.Driver(Cover, Packing).RunGenerators(Harness.Project("class A { }"));

        GeneratorRunResult result = driver.RunGenerators(Harness.Project("class B { }")).GetRunResult().Results[0];

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(result.TrackedSteps["Compile"]));
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(result.TrackedOutputSteps["SourceOutput"]));
    }

    [Theory]
    [InlineData("<= capacity", "<= 2 * capacity")]
    [InlineData("model Knapsack", "model Rucksack")]
    public void EditingOneModelRegeneratesOnlyThatModel(string old, string edited)
    {
        GeneratorDriver driver = Harness.Driver(Cover, Packing).RunGenerators(Harness.Project());
        ModelFile changed = new(Packing.Path, Harness.CaseText("knapsack").Replace(old, edited, StringComparison.Ordinal));

        GeneratorRunResult result = driver.ReplaceAdditionalText(Packing, changed).RunGenerators(Harness.Project()).GetRunResult().Results[0];

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified], Reasons(result.TrackedSteps["Compile"]));
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified], Reasons(result.TrackedOutputSteps["SourceOutput"]));
    }

    [Theory]
    [MemberData(nameof(RejectedFiles))]
    public void AnErrorPointsIntoTheModelFile(string name)
    {
        string[] lines = File.ReadAllLines(Harness.CasePath("rejected", name));

        GeneratorDriverRunResult result = Run(new ModelFile($"/project/{name}", string.Join('\n', lines)));

        FileLinePositionSpan place = Assert.Single(result.Diagnostics, found => found.Severity == DiagnosticSeverity.Error).Location.GetLineSpan();
        Assert.Equal(($"/project/{name}", Array.FindIndex(lines, line => line.EndsWith("// error", StringComparison.Ordinal))), (place.Path, place.StartLinePosition.Line));
        Assert.Empty(result.GeneratedTrees);
    }

    [Theory]
    [InlineData("SetCover", "/b/other.regret")]
    [InlineData("SetCover.Inner", "/a/model.regret")]
    public void AClashOfTwoModelsIsOneError(string name, string blamed)
    {
        GeneratorDriverRunResult result = Run(Cover, new("/b/other.regret", Harness.CaseText("set-cover").Replace("SetCover", name, StringComparison.Ordinal)));

        Diagnostic clash = Assert.Single(result.Diagnostics);
        Assert.Equal(("RGT0901", blamed, 2), (clash.Id, clash.Location.GetLineSpan().Path, result.GeneratedTrees.Length));
    }

    [Fact]
    public void AnUnreadableFileIsAnError() => Assert.Equal("RGT0902", Assert.Single(Run(new ModelFile("/gone.regret", null)).Diagnostics).Id);

    private static GeneratorDriverRunResult Run(params ModelFile[] files) => Harness.Driver(files).RunGenerators(Harness.Project()).GetRunResult();

    private static IEnumerable<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Select(output => output.Reason);
}
