using CsCheck;
using RegretDsl.Compiler.Emit;
using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;

namespace RegretDsl.Generator.Tests;

public class ExplainTests
{
    private const string Start = """
        model M;
        param n: int;
        set T = 1..n;
        set S(t in T);
        set R(a in T, b in T);
        param w[T]: number;
        param cost[T]: interval;
        var x[T]: binary;
        relax x >= 0;
        minimize sum(t in T) cost[t] * x[t];

        """;

    public static TheoryData<string> LatexModels => ["awkward", "random 1", "random 2", "random 3"];

    [Fact]
    public void TheGeneratedClassHoldsTheText() =>
        Assert.Equal(Explainer.Explain(Harness.Analyze(Harness.CaseText("lot-sizing")), ExplainFormat.Text), LotSizing.Explanation);

    [Theory]
    [InlineData("c[k in T]: w[k] * x[k] >= 1", "+ w[t] * dual_c[t]")]
    [InlineData("c[k in S]: x[k] <= 1", "- (if t in S then dual_c[t] else 0)")]
    [InlineData("c[k in 2..n]: w[k] * x[k - 1] == 1", "+ (if t + 1 in 2..n then w[t + 1] * dual_c[t + 1] else 0)")]
    [InlineData("c[i in T]: sum((i, j) in R) w[j] * x[j] >= 1", "+ sum((i, t) in R) w[t] * dual_c[i]")]
    [InlineData("c[i in T]: sum(k in i..n) x[k] >= 1", "+ sum(i in T where t in i..n) dual_c[i]")]
    [InlineData("c[i in T]: x[i % n + 1] >= 1", "+ sum(i in T where t == i % n + 1) dual_c[i]")]
    [InlineData("c: x[1] / 2 >= 1", "+ (if t == 1 then 1 / 2 * dual_c else 0)")]
    [InlineData("c[k in T]: 0 <= x[k] <= w[k]", "+ dual_c_lower[t]\n    - dual_c_upper[t]")]
    public void TheDualRowIsTheOneDerivedByHand(string constraint, string terms) =>
        Assert.Contains($"price_x[t in T]:\n    {terms}\n    <= cost[t]\n", Explain($"{Start}constraint {constraint};"), StringComparison.Ordinal);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EditingAConstraintChangesOnlyItsOwnLines(bool asCode)
    {
        const string Others = """
            constraint later[k in 2..n]: x[k] <= x[k - 1] + sum(j in T) w[j];
            constraint last[i in T]: sum((i, j) in R) x[j] >= 1;
            """;
        string[] Lines(string edited)
        {
            string model = $"{Start}param own[T]: number;\nconstraint edited{edited};\n{Others}";
            return (asCode ? CSharpEmitter.Emit(Harness.Analyze(model), null, "m.regret").Source : Explain(model)).Split('\n');
        }

        string[] before = Lines("[e in T]: own[e] * x[e] <= own[e]");
        string[] after = Lines("[e in T]:\n\n\n own[e + 0] * x[e] >= sum(f in T) own[f]");
        string[] changed = [.. before.Except(after), .. after.Except(before)];

        Assert.NotEmpty(changed);
        Assert.All(changed, line => Assert.Matches(@"own|edited|^\s*([{}]|//|foreach \(int f in .*|double Sum1\(\)|double total = 0;|return total;|row.AtLeast\(Sum1\(\)\);)$", line));
    }

    [TheoryWithProgram("pdflatex", "texlive-latex-base")]
    [MemberData(nameof(LatexModels))]
    public void TheLatexCompiles(string name)
    {
        string model = name == "awkward" ? AwkwardModels.Everything : new RandomModel(new Dice(new PCG(1, 0x9E3779B97F4A7C15 * name[^1]))).Text;
        using var folder = new TemporaryFolder();
        folder.Write("model.tex", Explainer.Explain(Harness.Analyze(model), ExplainFormat.Latex));

        Assert.Contains("Output written on model.pdf", folder.Run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "model.tex"), StringComparison.Ordinal);
    }

    private static string Explain(string model) => Explainer.Explain(Harness.Analyze(model), ExplainFormat.Text);
}
