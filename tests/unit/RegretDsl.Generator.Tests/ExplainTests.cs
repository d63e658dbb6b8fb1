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

    private const string Everyday = """
        check some[t in T]: exists(k in S where k > t) not forall(r in R) w[r.a] > 0;
        constraint c[t in T where t != last(T)]: not x[t] -> w[t] ^ 2 ^ (n - 1) * x[next(t)] == sqrt(n) + round(exp(log(n))) - max(k in T where k != t) w[k];
        """;

    public static TheoryData<string> LatexModels => ["awkward", "everyday", "random 1", "random 2", "random 3"];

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
        Assert.All(changed, line => Assert.Matches(@"own|[eE]dited|^\s*([{}]|//|foreach \(int f in .*|Real SumOverT\(\)|Real.Sum total = default;|return total.Value;|row.AtLeast\(SumOverT\(\)\);)$", line));
    }

    [Theory]
    [InlineData(">= 1;", ">= 2;", 8, 8)]
    [InlineData("relax", "param unused: number; relax", 1, 8)]
    [InlineData("relax", "constraint few: sum(t in T) x[t] <= 4; relax", 0, 32)]
    public void ASmallChangeGivesASmallDiffInTheCode(string old, string edited, int mostRemoved, int mostAdded)
    {
        const string Model = Start + "constraint cover[i in T]: sum((i, j) in R) x[j] >= 1; constraint order[k in 2..n]: x[k] <= x[k - 1] + sum(j in T) w[j];";
        static List<string> Lines(string model) => [.. CSharpEmitter.Emit(Harness.Analyze(model), "Shop", "m.regret").Source.Split('\n')];
        (List<string> before, List<string> added) = (Lines(Model), Lines(Model.Replace(old, edited, StringComparison.Ordinal)));

        List<string> removed = before.FindAll(line => !added.Remove(line));

        Assert.True(removed.Count <= mostRemoved && added.Count <= mostAdded && added.Count > 0, string.Join("\n", [.. removed, "---", .. added]));
    }

    [TheoryWithProgram("pdflatex", "texlive-latex-base")]
    [MemberData(nameof(LatexModels))]
    public void TheLatexCompiles(string name)
    {
        string model = name == "awkward" ? AwkwardModels.Everything
            : name == "everyday" ? Start + Everyday
            : new RandomModel(new Dice(new PCG(1, 0x9E3779B97F4A7C15 * name[^1]))).Text;
        using var folder = new TemporaryFolder();
        folder.Write("model.tex", Explainer.Explain(Harness.Analyze(model), ExplainFormat.Latex));

        Assert.Contains("Output written on model.pdf", folder.Run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "model.tex"), StringComparison.Ordinal);
    }

    private static string Explain(string model) => Explainer.Explain(Harness.Analyze(model), ExplainFormat.Text);
}
