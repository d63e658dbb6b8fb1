using static RegretDsl.LanguageServer.Tests.Editor;

namespace RegretDsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public class DiagnosticTests(Editor editor)
{
    private const string Sound = "model M; param c: interval; var x: binary; minimize c * x; constraint k: x >= 1;";

    [Fact]
    public void DiagnosticsFollowEditsAndGoOnClosing()
    {
        var model = editor.Open(Sound);
        Assert.Empty(model.Diagnostics);

        for (var version = 2; version <= 50; version++)
        {
            editor.Server.Change(model.Uri, version, Sound.Replace("c * x", $"c * x{version}"));
        }

        var error = Assert.Single(editor.Server.Diagnostics(model.Uri, 50));
        Assert.Equal(("RGT0201", 1), ((string)error["code"], (int)error["severity"]));
        Assert.StartsWith("'x50' is not declared.", (string)error["message"]);

        editor.Server.Notify("textDocument/didClose", new { textDocument = new { uri = model.Uri } });
        Assert.Empty(editor.Server.Diagnostics(model.Uri, null));
    }

    [Fact]
    public void ChangesMayBeRanges()
    {
        var model = editor.Open("model M; param c: interval;\nvar x: binary; minimize c * y; constraint k: x >= 1;");
        var range = new { start = new { line = 1, character = 28 }, end = new { line = 1, character = 29 } };

        editor.Server.Notify("textDocument/didChange", new { textDocument = new { uri = model.Uri, version = 2 }, contentChanges = new[] { new { range, text = "x" } } });

        Assert.Single(model.Diagnostics);
        Assert.Empty(editor.Server.Diagnostics(model.Uri, 2));
    }

    [Fact]
    public void PlacesCountUtf16UnitsAndWindowsLineEnds()
    {
        var model = editor.Open(Sound + "\r\n\r\n/* 😀é */ constraint größe: x <= 𝑛;");

        Assert.EndsWith("x <= «𝑛»;", model.Mark(model.Diagnostics));
    }

    [Fact]
    public void UnusedDeclarationIsAFadedWarning()
    {
        var warning = Assert.Single(editor.Open(Sound + " param spare: int;").Diagnostics);

        Assert.Equal(("RGT0601", 2, "[1]"), ((string)warning["code"], (int)warning["severity"], warning["tags"].ToJsonString()));
    }

    [Theory]
    [InlineData("constraint c: sum(a in Arcs) us‸gae[a] * use[a] <= 1;", "constraint c: sum(a in Arcs) usage[a] * use[a] <= 1;")]
    [InlineData("constraint c[a in Arcs]: use[a] <= a.‸taill;", "constraint c[a in Arcs]: use[a] <= a.tail;")]
    [InlineData("param n: ‸float;", "param n: number;")]
    [InlineData("param n: int‸\nparam m: int;", "param n: int;\nparam m: int;")]
    public void QuickFixAppliesTheCure(string faulty, string mended)
    {
        var model = editor.Open(Head + Objective + faulty);

        Assert.Equal(Head + Objective + mended, model.Apply(Assert.Single(model.Ask("codeAction").AsArray())["edit"]));
    }

    [Theory]
    [InlineData("(", 100_000, "RGT0702")]
    [InlineData("sum(i in Nodes) ", 50_000, "RGT0702")]
    [InlineData("origin + ", 300_000, "RGT0701")]
    public void ModelBeyondALimitIsRefusedAndStillServed(string part, int times, string code)
    {
        var model = editor.Open(Head + "minimize " + string.Concat(Enumerable.Repeat(part, times)) + "‸");

        Assert.Equal(code, (string)Assert.Single(model.Diagnostics)["code"]);
        Assert.All(["hover", "completion", "references", "documentSymbol"], method => Assert.Null(model.Refusal(method)));
    }
}
