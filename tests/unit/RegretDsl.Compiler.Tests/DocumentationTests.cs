using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Tests;

public class DocumentationTests
{
    private static readonly string[] Sections = Repository.Read("docs/diagnostics.md").Split("\n## ")[1..];

    // Project codes need several files, so the generator's tests cover them.
    public static TheoryData<string> Codes => [.. Rules.All.Select(rule => rule.Code).Where(code => !code.StartsWith("RGT09", StringComparison.Ordinal))];

    [Fact]
    public void EveryCodeHasASectionWithItsTitle() => Assert.Equal(
        Rules.All.Select(rule => $"{rule.Code}\n\n**{rule.Title}."),
        Sections.Select(section => section[..(section.IndexOf(".**", StringComparison.Ordinal) + 1)]));

    [Theory]
    [MemberData(nameof(Codes))]
    public void ExampleGivesTheOutputShown(string code)
    {
        var section = Sections.Single(text => text.StartsWith(code, StringComparison.Ordinal));

        var output = RenderingTests.Render(Blocks(section, "regret").Single(), "model.regret").Split('\n');

        Assert.Equal(Blocks(section, "text").Single(), string.Join('\n', code == Rules.TooManyErrors.Code ? output[^3..] : output));
        Assert.Contains($" {code}: ", output[^3]);
    }

    [Theory]
    [InlineData("docs/language.md")]
    [InlineData("docs/uncertainty.md")]
    public void ReferenceModelsHaveNoDiagnostics(string page)
    {
        var models = Blocks(Repository.Read(page), "regret");

        Assert.NotEmpty(models);
        Assert.All(models, model => Assert.Empty(ModelAnalysis.Of(model).Diagnostics));
    }

    [Fact]
    public void ReferenceStatesTheLimits()
    {
        int[] limits =
        [
            ModelLimits.Characters, ModelLimits.Declarations, ModelLimits.NameLength, ModelLimits.Nesting, ModelLimits.Terms, ModelLimits.Conditions,
            ModelLimits.Factors, ModelLimits.Dimensions, ModelLimits.Indices, ModelLimits.Entries, ModelLimits.Combinations,
        ];

        var stated = Regex.Matches(Repository.Read("docs/language.md").Split("## Limits")[1], @"\| ([\d,]+) \|").Select(match => match.Groups[1].Value);

        Assert.Equal(limits.Select(limit => limit.ToString("N0", CultureInfo.InvariantCulture)), stated);
    }

    private static List<string> Blocks(string markdown, string language) =>
        [.. Regex.Matches(markdown, $"```{language}\n(.*?)\n```", RegexOptions.Singleline).Select(match => match.Groups[1].Value)];
}
