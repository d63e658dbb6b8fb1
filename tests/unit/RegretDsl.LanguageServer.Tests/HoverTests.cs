using static RegretDsl.LanguageServer.Tests.Editor;

namespace RegretDsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public class HoverTests(Editor editor)
{
    [Theory]
    [InlineData("minimize sum(a in Arcs) co‸st[a] * use[a];", "```regret\nparam cost[Arcs]: interval >= 0;\n```\n\nTravel time.")]
    [InlineData("minimize sum(a in Arcs) cost‸[", "```regret\nparam cost[Arcs]: interval >= 0;\n```\n\nTravel time.")]
    [InlineData("minimize sum((i, j) in Arcs) cost[‸i, ", "```regret\ni in Nodes\n```\n\nJunctions of the network.")]
    [InlineData("minimize sum(a in Arcs) cost[‸a] * use[a];", "```regret\na in Arcs\n```\n\nA tuple with the fields `tail`, `head`.")]
    [InlineData("param ‸half = origin / 2;", "```regret\nparam half = origin / 2;\n```\n\nComputed, of type `number`.")]
    [InlineData("var y: ‸binary;", "0 or 1.")]
    [InlineData("// ‸cost", null)]
    public void HoverShowsTypeAndDocumentation(string text, string? expected) => Assert.Equal(expected, Hover(editor.Open(Head + text)));

    [Theory]
    [InlineData("constraint ‸c[a in Arcs]: use[a] == 1;", "Dual variable: `dual_c` (free).")]
    [InlineData("constraint ‸c[a in Arcs]: use[a] <= 1;", "Dual variable: `dual_c` (not negative).")]
    [InlineData("constraint ‸c: 1 <= sum(a in Arcs) use[a] <= 2;", "Dual variables: `dual_c_lower` (not negative), `dual_c_upper` (not negative).")]
    [InlineData("constraint c[a in Arcs]: ‸use[a] <= 1;", "Dual variable of its bound: `dual_use_upper` (not negative).")]
    [InlineData("relax ‸use >= 0;", "```\n\nRelaxed: its upper bound has no dual variable.")]
    public void HoverNamesTheDualVariables(string text, string ending) => Assert.EndsWith(ending, Hover(editor.Open(Head + Objective + text)));

    [Theory]
    [InlineData("param ‸fuel: interval; minimize sum(a in Arcs) fuel * usage[a] * use[a];", "In the adversary:\n\n```regret\nrise_fuel: binary\nproduct_fuel: free\nat_lower_fuel: ")]
    [InlineData(Objective + "assume ‸calm: sum(a in Arcs) rise(cost[a]) <= 2;", "calm: sum(a in Arcs) rise_cost[a] <= 2\n```\n\nDual variable: `dual_calm` (not negative).")]
    [InlineData("scenario shut in Arcs; ‸minimize cost[shut] * use[shut];", "cut:\n    + regret\n    >= cost[shut] * use[shut]\n    - cost[shut] * rival.use[shut]")]
    [InlineData(Objective + "scenario shut in Arcs; constraint ‸closed: use[shut] == 0;", "There is one for each scenario.\n\nDual variable: `dual_closed` (free).")]
    [InlineData("var y: binary ‸recourse;", "once the scenario is known")]
    public void HoverShowsWhatIsDerivedBeyondTheTextbook(string text, string part) => Assert.Contains(part, Hover(editor.Open(Head + text)));

    [Fact]
    public void DualOutlastsAnErrorElsewhereButNotAChangeToItsConstraint()
    {
        var model = editor.Open(Head + Objective + "constraint ‸c[a in Arcs]: use[a] == 1;");

        editor.Server.Change(model.Uri, 2, model.Text + "\nconstraint d: sum(");
        Assert.EndsWith("`dual_c` (free).", Hover(model));

        editor.Server.Change(model.Uri, 3, model.Text.Replace("==", "<=") + "\nconstraint d: sum(");
        Assert.DoesNotContain("dual_c", Hover(model));
    }

    [Fact]
    public void TextOfTheModelStaysText() => Assert.Equal(
        "````regret\nparam n /* ``` */: int;\n````\n\n\\<b\\> \\[a\\](b)",
        Hover(editor.Open("model M;\n/// <b> [a](b)\nparam ‸n /* ``` */: int;")));

    private static string Hover(OpenModel model) => (string)model.Ask("hover")?["contents"]["value"];
}
