using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class BindingErrorTests
{
    [Theory]
    [InlineData("param p[i in Items] = «wieght»[i];", "RGT0201", "Did you mean 'weight'?")]
    [InlineData("param p[i in «items»] = weight[i];", "RGT0201", "Did you mean 'Items'?")]
    [InlineData("param p = sum(i in Items) 1 + weight[«i»];", "RGT0201", "its sum ends")]
    [InlineData("param p = sum((i, _) in Arcs) «_»;", "RGT0201", "ignores a field")]
    [InlineData("param p = «q»; param q: int;", "RGT0202", "declared later")]
    [InlineData("param p[t in Weeks] = «p»[t - 1];", "RGT0202", "own declaration")]
    [InlineData("var «weight»: binary; constraint c: weight <= 1;", "RGT0203", "a parameter, on line 12")]
    [InlineData("param p = sum(«n» in Items) weight[n];", "RGT0203", "another name")]
    [InlineData("param p[i in Items] = sum(«i» in Items) weight[i];", "RGT0203", "an index")]
    [InlineData("set R(a in Nodes, «a» in Nodes);", "RGT0203", "an index")]
    [InlineData("param p = «Items»;", "RGT0204", "count(Items)")]
    [InlineData("param p = sum(i in «n») weight[i];", "RGT0204", "1..n")]
    [InlineData("constraint c: go <= 1; constraint d: «c» <= 1;", "RGT0204", "constraint")]
    [InlineData("param p: «float»; param q = p;", "RGT0205", "'number'")]
    [InlineData("param p: «Arcs»;", "RGT0205", "each field")]
    [InlineData("param p: «string»;", "RGT0205", "as a set")]
    [InlineData("var x: «bool»;", "RGT0205", "'binary'")]
    [InlineData("set S: «Nodes»;", "RGT0205", "subset")]
    [InlineData("param p[a in Arcs] = a.«tial»;", "RGT0206", "'tail'")]
    [InlineData("param p[v in Nodes] = «v.tail»;", "RGT0206", "no fields")]
    [InlineData("param p[i in Items] = «weight»(i);", "RGT0207", "square brackets")]
    [InlineData("param p = «min(1, 2, 3)»;", "RGT0207", "two numbers")]
    [InlineData("param p = «flor»(2.5);", "RGT0207", "'floor'")]
    [InlineData("param p = «count(1..n)»;", "RGT0207", "one set")]
    public void NameFaultIsOneErrorWithACure(string text, string code, string cure) => Marked.Refused(Marked.InModel(text), code, cure);

    [Theory]
    [InlineData("set S = 1..«n / 2»;", "RGT0301", "floor")]
    [InlineData("param p[i in Items] = 2 * «urgent[i]»;", "RGT0301", "then 1 else 0")]
    [InlineData("param p = if «n» then 1 else 0;", "RGT0301", "!= 0")]
    [InlineData("param p = if n > 1 then 1 else «\"a\"»;", "RGT0301", "text")]
    [InlineData("param p = weight[«1»];", "RGT0301", "Expected text")]
    [InlineData("param p[a in Arcs] = «a»;", "RGT0301", "a.tail")]
    [InlineData("param p: int default «0.5»;", "RGT0301", "integer")]
    [InlineData("param p = 1 <= n «<=» 3;", "RGT0301", "and")]
    [InlineData("param p: interval default «3..7»;", "RGT0301", "not a value")]
    [InlineData("constraint c: go == if n > 1 then go else «0 <= 1»;", "RGT0301", "brackets")]
    [InlineData("constraint c: «take» <= 1;", "RGT0302", "'take[Items]' takes 1 index")]
    [InlineData("constraint c[v in Nodes]: «use[v]» <= 1;", "RGT0302", "2 indices")]
    [InlineData("constraint c[v in Nodes]: «go[v]» <= 1;", "RGT0302", "single value")]
    [InlineData("constraint c[«(i, j, k)» in Arcs]: use[i, j] <= k;", "RGT0302", "2 fields")]
    [InlineData("param p = «origin» in Arcs;", "RGT0302", "2 parts")]
    [InlineData("constraint c[i in Items, v in Nodes]: place[«v», i] <= 1;", "RGT0303", "Did you mean 'i'?")]
    [InlineData("constraint c[i in Items]: visit[«kind[i]»] <= 1;", "RGT0303", "'Kinds'")]
    [InlineData("constraint c[k in Kinds]: sum((«k», j) in Arcs) visit[j] <= 1;", "RGT0303", "'Nodes'")]
    [InlineData("constraint c[v in Nodes]: stock[«v»] <= 1;", "RGT0303", "'Weeks'")]
    [InlineData("var x[«1..n»]: binary;", "RGT0304", "set S = 1..n")]
    [InlineData("var x[i in Items where «urgent[i]»]: binary;", "RGT0304", "set R(")]
    [InlineData("set R(a in «Arcs», k in Kinds);", "RGT0304", "Arcs(tail, head)")]
    [InlineData("set R(«Nodes», k in Kinds);", "RGT0304", "a name and a set")]
    [InlineData("constraint c[«i», j in Nodes]: use[i, j] <= 1;", "RGT0304", "its own 'in'")]
    [InlineData("var x: binary «>= 0»;", "RGT0305", "no bounds")]
    [InlineData("var x: integer >= 0 «>= 1»;", "RGT0305", "already")]
    [InlineData("var x: integer «default 1»;", "RGT0305", "no default")]
    [InlineData("param p: bool «<= 1»;", "RGT0305", "no bounds")]
    [InlineData("constraint c: go «<» 1;", "RGT0306", "'<='")]
    [InlineData("constraint c: 0 <= go «>=» 1;", "RGT0306", "two-sided")]
    [InlineData("constraint c: «go + 1»;", "RGT0306", "other side")]
    [InlineData("constraint c: «if n > 1 then go <= 1 else go <= 0»;", "RGT0306", "'where'")]
    [InlineData("relax «stock» >= 0;", "RGT0307", "binary")]
    [InlineData("relax go >= «1»;", "RGT0307", "relax go >= 0")]
    [InlineData("relax go >= 0; relax «go» >= 0;", "RGT0307", "already")]
    [InlineData("param z = 2 - 2; param p = n % «z»;", "RGT0308", "zero")]
    [InlineData("constraint c[i in Items]: «2 * take[i] * (1 - go)» <= 1;", "RGT0401", "both factors")]
    [InlineData("constraint c: «1 / go» <= 1;", "RGT0401", "divides")]
    [InlineData("constraint c: «go % 2» <= 1;", "RGT0401", "'%'")]
    [InlineData("constraint c: abs(«go») <= 1;", "RGT0402", "argument")]
    [InlineData("constraint c: (if «go» == 1 then 1 else 0) <= 1;", "RGT0402", "condition")]
    [InlineData("constraint c: stock[«go»] <= 1;", "RGT0402", "index")]
    [InlineData("var x: continuous <= «go»;", "RGT0402", "constraint instead")]
    public void TypeFaultIsOneErrorWithACure(string text, string code, string cure) => Marked.Refused(Marked.InModel(text), code, cure);

    [Fact]
    public void WarningsLeaveTheModelUsable()
    {
        var analysis = ModelAnalysis.Of("""
            model M;
            set Spare: int;
            param price: number;
            var free: binary;
            var idle: binary;
            minimize price * free;
            """);

        Assert.NotNull(analysis.Model);
        Assert.Equal(
            [("RGT0601", "Spare"), ("RGT0602", "free"), ("RGT0601", "idle"), ("RGT0603", "minimize")],
            analysis.Diagnostics.Select(diagnostic => (diagnostic.Code, analysis.Text[diagnostic.Span])));
    }
}
