namespace RegretDsl.Compiler.Tests;

public class EverydaySyntaxErrorTests
{
    [Theory]
    [InlineData("param p = 2 «**» 3;", "RGT0101", "Write '^'")]
    [InlineData("param p = max(i in Items)«;»", "RGT0102", "the value to compare")]
    [InlineData("param p = if n in «{»1, 2} then 1 else 0;", "RGT0102", "Give these members a name")]
    [InlineData("set S = {«}»;", "RGT0102", "a member")]
    [InlineData("check«:» n > 0;", "RGT0102", "Write 'check name: ...;'")]
    [InlineData("check c: n > 0 «->» n > 1;", "RGT0102", "'not a or b'")]
    [InlineData("constraint c: go -> go «->» go <= 1;", "RGT0102", "one binary")]
    [InlineData("param p: int«»\ncheck c: p > 0;", "RGT0103", "';'")]
    [InlineData("check c: exists(i in Items) urgent[i] and weight[«i»] > 0;", "RGT0201", "ends at the first 'and' or 'or'")]
    [InlineData("param p = max(i in Items) weight[i] + weight[«i»];", "RGT0201", "its 'min' or 'max'")]
    [InlineData("check c: n > 0; param p = «c»;", "RGT0204", "a check, not a value")]
    [InlineData("param p = «first»[1];", "RGT0201", "not declared")]
    [InlineData("param p = «round(n, 2)»;", "RGT0207", "round(100 * a) / 100")]
    [InlineData("param p = «prev(n)»;", "RGT0207", "Name the set")]
    [InlineData("param p = «last(1..n)»;", "RGT0207", "the name of one set")]
    [InlineData("check c: «n»;", "RGT0301", "Expected a condition")]
    [InlineData("set S = 1..«2 ^ n»;", "RGT0301", "Expected an integer")]
    [InlineData("param p[a in Arcs] = position(«a», Nodes);", "RGT0302", "has 1 part")]
    [InlineData("param p[i in Items] = position(«i», Nodes);", "RGT0303", "a member of 'Items'")]
    [InlineData("set S = {\"early\"}; param p[S]: int; param q = p[«\"erly\"»];", "RGT0303", "Did you mean '\"early\"'?")]
    [InlineData("set S = {\"early\"}; check c[s in S]: s != «\"night\"»;", "RGT0303", "not a member of 'S'")]
    [InlineData("set S = {1}; set T = {2}; param p[S]: int; param q[t in T] = p[«t»];", "RGT0303", "a member of 'T'")]
    [InlineData("constraint c: go -> «go»;", "RGT0306", "To force a binary")]
    [InlineData("param p = 1 / («0.1 + 0.2 - 0.3»);", "RGT0308", "is zero")]
    [InlineData("param p = 1 / («floor(0.3 / 0.1) - 3»);", "RGT0308", "is zero")]
    [InlineData("param p = «sqrt(1 - 2)»;", "RGT0309", "not a finite real number")]
    [InlineData("param p = «0 ^ -1»;", "RGT0309", "not a finite real number")]
    [InlineData("set S = {1, «1»};", "RGT0310", "listed twice")]
    [InlineData("set S = {1, «\"a\"»};", "RGT0310", "not both")]
    [InlineData("set S = {«early»};", "RGT0310", "double quotes")]
    [InlineData("constraint c: «stock[1]» -> go <= 0;", "RGT0311", "Declare a binary")]
    [InlineData("constraint c[i in Items]: not «urgent[i]» -> take[i] <= 0;", "RGT0311", "after 'where'")]
    [InlineData("constraint c: «go» ^ 2 <= 1;", "RGT0402", "a power")]
    [InlineData("check c: «go» <= 1;", "RGT0402", "a condition")]
    [InlineData("minimize (max(i in Items) «profit[i]») * go;", "RGT0501", "a 'min' or 'max'")]
    public void FaultIsOneErrorWithACure(string text, string code, string cure) => Marked.Refused(Marked.InModel(text), code, cure);

    [Fact]
    public void PowersNestOnlySoDeep() => Assert.Equal(
        "RGT0702",
        Assert.Single(Binding.ModelAnalysis.Of(Marked.InModel($"param p = {string.Join(" ^ ", Enumerable.Repeat("n", 5000))};")).Diagnostics).Code);
}
