using static RegretDsl.LanguageServer.Tests.Editor;

namespace RegretDsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public class CompletionTests(Editor editor)
{
    private const string Functions = " sum count min max abs floor ceil round sqrt exp log exists forall first last prev next position";
    private const string Keywords = " if not true false";
    private const string Words = Functions + " lower upper" + Keywords;
    private const string FormulaWords = Functions + " interval lower upper" + Keywords;

    [Theory]
    [InlineData("con‸", "set param var minimize maximize constraint relax check scenario assume")]
    [InlineData("param ‸", "")]
    [InlineData("param p[‸", "Nodes Arcs")]
    [InlineData("var y[Nodes, ‸]: binary;", "Nodes Arcs")]
    [InlineData("param p: ‸", "number int interval bool Nodes")]
    [InlineData("var y[Arcs]: bi‸;", "binary integer continuous")]
    [InlineData("set S: ‸", "int string")]
    [InlineData("relax ‸", "use")]
    [InlineData("minimize sum(‸", "")]
    [InlineData("minimize sum(a in ‸) 1;\nset Later: int;", "Nodes Arcs origin")]
    [InlineData("param n = count(‸", "Nodes Arcs")]
    [InlineData("minimize sum(a in Arcs where a.‸", "tail head")]
    [InlineData("constraint c[a in Arcs]: use[a.he‸", "tail head")]
    [InlineData("minimize sum(a in Arcs) ‸", "a origin cost usage use" + Words)]
    [InlineData("minimize sum(a in Arcs) -2 * -‸", "a origin cost usage use" + Words)]
    [InlineData("minimize sum(a in Arcs) use[a] + ‸", "origin cost usage use" + Words)]
    [InlineData("minimize sum(a in Arcs) (use[a] + ‸", "a origin cost usage use" + Words)]
    [InlineData("constraint c[v in Nodes]: sum((i, v) in Arcs) u‸", "i v origin usage use" + Words)]
    [InlineData("constraint c[v in Nodes]: sum((i, v) in Arcs) use[i, v] <= ‸", "v origin usage use" + Words)]
    [InlineData("constraint c[a in Arcs]: sum(v in Nodes) use[‸", "a v origin usage" + Words)]
    [InlineData("param p[v in Nodes] = ‸", "v origin cost usage" + FormulaWords)]
    [InlineData("check ‸", "")]
    [InlineData("check c[v in Nodes]: ‸", "v origin usage" + Words)]
    [InlineData("check c: exists(a in Arcs) usage[a] + 1 > ‸", "a origin usage" + Words)]
    [InlineData("check c: forall(v in Nodes) sum(a in Arcs) usage[a] > ‸", "v origin usage" + Words)]
    [InlineData("check c: exists(a in Arcs) usage[a] > 1 and ‸", "origin usage" + Words)]
    [InlineData("param p = max(a in Arcs) 2 ^ ‸", "a origin cost usage" + FormulaWords)]
    [InlineData("param p = max(‸", "origin cost usage" + FormulaWords)]
    [InlineData("param p = first(‸", "Nodes Arcs")]
    [InlineData("set S = {1, ‸", "")]
    [InlineData("constraint c[a in Arcs]: use[a] -> ‸", "a origin usage use" + Words)]
    [InlineData("param p: int >= 0 ‸", "default in and or")]
    [InlineData("param p = if origin > 1 ‸", "then in and or")]
    [InlineData("scenario ‸", "")]
    [InlineData("scenario f ‸", "in")]
    [InlineData("scenario f in ‸", "Nodes Arcs")]
    [InlineData("scenario shut in Arcs; minimize shut.‸", "tail head")]
    [InlineData("scenario shut in Arcs; minimize sum(v in Nodes) use[‸", "shut v origin usage" + Words)]
    [InlineData("scenario f in Nodes; set S = 1..‸", "origin usage" + Words)]
    [InlineData("assume calm[v in Nodes]: ‸", "v origin cost usage" + Functions + " lower upper rise fall" + Keywords)]
    [InlineData("constraint c: 2 * upper(‸", "cost")]
    [InlineData("constraint c: ‸", "origin usage use" + Functions + " lower upper tree tour circuit path connected" + Keywords)]
    [InlineData("var y: integer >= 0 ‸", "recourse in and or")]
    [InlineData("// co‸", "")]
    [InlineData("minimize /* co‸ */", "")]
    [InlineData("minimize \"co‸\"", "")]
    [InlineData("relax /* a */ // b\n ‸", "use")]
    public void OffersWhatMayStandThere(string text, string expected) => Assert.Equal(expected, Labels(Head + text));

    [Fact]
    public void EmptyFileOffersModel() => Assert.Equal("model", Labels("‸"));

    [Fact]
    public void HalfTypedDeclarationsAreOffered() => Assert.Equal("w y" + Words, Labels("model M;\nparam w[\nvar y: bin;\nminimize ‸"));

    [Fact]
    public void ItemsCarryTypeAndDocumentation()
    {
        var cost = editor.Open(Head + "minimize ‸").Ask("completion").AsArray().Single(item => (string)item["label"] == "cost");

        Assert.Equal(("param cost[Arcs]: interval", "Travel time."), ((string)cost["detail"], (string)cost["documentation"]));
    }

    private string Labels(string text) =>
        string.Join(' ', editor.Open(text).Ask("completion").AsArray().OrderBy(item => (string)item["sortText"], StringComparer.Ordinal).Select(item => (string)item["label"]));
}
