using System.Globalization;
using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class BoundTreeTests
{
    [Theory]
    [InlineData("1 + 2 * 3 - 4", "(1 + (2 Multiply 3) - 4)")]
    [InlineData("8 / 4 / 2", "((8 Divide 4) Divide 2)")]
    [InlineData("-n % 7", "(-n Remainder 7)")]
    [InlineData("sum(t in Weeks) t * n + 1", "(sum(t Multiply n) + 1)")]
    [InlineData("2 * sum(t in Weeks) t * 3 - 1", "((2 Multiply sum(t Multiply 3)) - 1)")]
    [InlineData("-sum(t in Weeks) t * 3", "-sum(t Multiply 3)")]
    [InlineData("not n == 1 and true or false", "((not(n Equal 1) And True) Or False)")]
    [InlineData("if true then 1 else 2 + 3", "if(True, 1, (2 + 3))")]
    [InlineData("n in 1..n - 1", "in(n, 1, (n - 1))")]
    [InlineData("2.5e-1 + 1e6 + .5", "(0.25 + 1000000 + 0.5)")]
    public void OperatorsGroupAsDocumented(string expression, string grouped) => Assert.Equal(grouped, Show(Formula(expression).Value));

    [Theory]
    [InlineData("n * 2 % 3", "int")]
    [InlineData("4 / 2", "number")]
    [InlineData("3000000000", "number")]
    [InlineData("floor(n / 2) + count(Arcs)", "int")]
    [InlineData("max(n, 0.5)", "number")]
    [InlineData("origin", "Nodes")]
    [InlineData("origin + 1", "int")]
    [InlineData("(origin, 2) in Arcs", "bool")]
    public void FormulaGivesItsType(string expression, string type) => Assert.Equal(type, Formula(expression).Type.ToString());

    [Theory]
    [InlineData("constraint c[t in Weeks]: visit[t] + visit[t - 1] + visit[n] + visit[3] <= take[\"tent\"];")]
    [InlineData("constraint c[d in Depots, v in Nodes where v in Depots]: visit[d] <= visit[d.node];")]
    [InlineData("param size[Depots]: int; param p[v in Nodes] = if v in Depots then size[v] else 0;")]
    [InlineData("set Up(a in Nodes, b in Nodes) where a < b and (a, b) in Arcs; constraint c[u in Up where u in Arcs]: use[u] <= 1;")]
    [InlineData("constraint c[a in Arcs, b in Arcs where a != b]: use[a] + use[b.head, b.tail] <= 1;")]
    [InlineData("constraint c[i in Items]: go <= take[i] <= 2 * go;")]
    [InlineData("constraint c[i in Items]: take[i] <= if urgent[i] then 1 else 0;")]
    [InlineData("constraint c[c in Items]: take[c] <= 1; constraint d[c in Items]: drop[c] <= 1;")]
    [InlineData("set Trips(origin in Nodes, n in Nodes) where origin != n;")]
    [InlineData("var f[(i, j) in Arcs, t in Weeks]: integer <= i + t >= -j;")]
    [InlineData("param p[Items]: interval >= 0 <= n default 1; param q: Nodes default origin; param r: bool default n > 1;")]
    [InlineData("param count: int; param min = min(count, 2); param int: int; param sum = sum(t in Weeks) int; var binary: binary;")]
    [InlineData("param größe: int; param 重さ = größe; param 𝑥 = 重さ; param मूल्य = 𝑥;")]
    public void ValidDeclarationsBind(string text) => Assert.True(Marked.Accepted(text).Declarations[^1].Source.Line > 24);

    [Fact]
    public void KnownNamesSelectTuples()
    {
        var binders = Marked.Accepted("constraint c[(origin, j) in Arcs, (j, _) in Arcs, (k, k) in Arcs]: go <= 1;").Constraints.Single().Binders;

        var patterns = binders.Binders.Cast<BoundTupleBinder>().SelectMany(binder => binder.Fields);
        Assert.Equal(
            ["=origin", "j", "=j", "_", "k", "_"],
            patterns.Select(pattern => pattern.Index is { } index ? (index.IsImplicit ? "_" : index.Name) : "=" + Show(pattern.Selector)));
        Assert.Equal("(h2 Equal k)", Show(binders.Condition));
    }

    [Fact]
    public void UnnamedIndicesAvoidEveryVisibleName()
    {
        var variable = Marked.Accepted("var x[Nodes, Nodes, n2 in Nodes]: binary;").Variables.Last();

        Assert.Equal(["n3", "n4", "n2"], variable.Dimensions.Select(dimension => dimension.Index.Name));
    }

    [Fact]
    public void DeclarationsKeepTheirTextAndDocumentation()
    {
        var model = ModelAnalysis.Of("\uFEFF/// One.\r\n/// Two.\r\n// Not this.\r\nmodel A.B.M;\r\n////////\r\nvar x: /* inner */\r\n  binary; minimize x;").Model;

        Assert.Equal(("A.B", "M", "One.\nTwo."), (string.Join('.', model.Namespace), model.Name, model.Source.Documentation));
        var source = model.Variables.Single().Source;
        Assert.Equal((6, "var x: /* inner */\n  binary;", null), (source.Line, source.Text, source.Documentation));
    }

    private static ParameterSymbol Formula(string expression) => Marked.Accepted($"param p = {expression};").Parameters.Last();

    private static string Show(BoundExpression expression) => expression switch
    {
        BoundNumber number => number.Value.ToString(CultureInfo.InvariantCulture),
        BoundBool truth => truth.Value.ToString(),
        BoundIndex index => index.Index.Name,
        BoundParameter entry => entry.Parameter.Name,
        BoundNegation negation => "-" + Show(negation.Operand),
        BoundNot not => "not" + Show(not.Operand),
        BoundSum sum => "sum" + Show(sum.Body),
        BoundAddition addition => $"({Show(addition.Terms[0].Value)}{string.Concat(addition.Terms.Skip(1).Select(term => (term.IsSubtracted ? " - " : " + ") + Show(term.Value)))})",
        BoundProduct product => $"({Show(product.Left)} {product.Operator} {Show(product.Right)})",
        BoundComparison comparison => $"({Show(comparison.Left)} {comparison.Operator} {Show(comparison.Right)})",
        BoundLogical logical => $"({string.Join($" {logical.Operator} ", logical.Operands.Select(Show))})",
        _ => $"{(expression is BoundConditional ? "if" : "in")}({string.Join(", ", expression.Children().Select(Show))})",
    };
}
