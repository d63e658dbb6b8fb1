using System.Globalization;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Tests;

public class RenderingTests
{
    [Fact]
    public void MarksStandUnderTheSpanAfterTabsAndWideLetters() => Assert.Equal(
        ["m.regret(2,21): error RGT0201: 'nope' is not declared. Declare it above with 'param' or 'var'.", "        minimize /* 重さ */ (nope", new string(' ', 29) + "^^^^"],
        Render("model M;\r\n\tminimize /* 重さ */ (nope\r\n);").Split('\n'));

    [Fact]
    public void LongLineIsCutRoundTheSpan()
    {
        var lines = Render($"model M; {new string(' ', 5000)} minimize nope; {new string(' ', 5000)}").Split('\n');

        Assert.InRange(lines[1].Length, 100, 200);
        Assert.Equal(lines[1].IndexOf("nope", StringComparison.Ordinal), lines[2].IndexOf('^'));
    }

    [Fact]
    public void ControlCharactersNeverReachTheTerminal() =>
        Assert.DoesNotContain('\u001b', Render("model M; minimize \"\u001b[2J\";"));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void OutputIsTheSameInEveryCulture(string name)
    {
        var text = Marked.InModel("set S = 1..floor(1.5e9); param p[i in ITEMS] = mIn(1, 2) / (0.5 - 1 / 2); param q = min(1, 2) / (0.5 - 1 / 2);");
        var expected = Render(text);
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(name);
            Assert.Equal(expected, Render(text));
            Assert.Contains("1,500,000,000 members", expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    internal static string Render(string text, string path = "m.regret")
    {
        var analysis = ModelAnalysis.Of(text);
        return string.Join("\n", analysis.Diagnostics.Select(diagnostic => DiagnosticRenderer.Render(path, diagnostic, analysis.Text)));
    }
}
