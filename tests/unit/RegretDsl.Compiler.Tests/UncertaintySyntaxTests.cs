using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class UncertaintySyntaxTests
{
    [Theory]
    [InlineData("scenario k in Kinds; set Few = 1..«k»;", "RGT0506", "a set is the same")]
    [InlineData("scenario k in Kinds; param twice = 2 * k; set Some(v in Nodes) where v < «twice»;", "RGT0506", "depends on the scenario 'k'")]
    [InlineData("scenario a in Arcs; param p: number default «a».tail;", "RGT0506", "data is the same")]
    [InlineData("scenario k in Kinds; var x[«k»]: binary;", "RGT0204", "Its set is 'Kinds'")]
    [InlineData("scenario k in Kinds; var x: binary recourse; constraint c: «x[k]» <= 1;", "RGT0302", "follows the scenario by itself")]
    [InlineData("scenario k in Kinds; constraint c[«k» in Kinds]: go <= 1;", "RGT0203", "a scenario")]
    [InlineData("scenario k in «1..3»;", "RGT0304", "'set S = 1..n;'")]
    [InlineData("scenario k«:» Kinds;", "RGT0102", "'scenario future in Futures;'")]
    [InlineData("var x: binary «recorse»;", "RGT0102", "'recourse'")]
    [InlineData("assume a: setup <= «go»;", "RGT0402", "Nature does not see the plan")]
    [InlineData("assume a: «setup < 3»;", "RGT0507", "one comparison")]
    [InlineData("assume a: «upper(setup) <= 3»;", "RGT0507", "'check'")]
    [InlineData("param p = 2 * «interval(1, 2)»;", "RGT0207", "whole formula")]
    [InlineData("param p = «interval(1)»;", "RGT0207", "two numbers")]
    [InlineData("param p = «upper(2 * setup)»;", "RGT0207", "one entry")]
    [InlineData("param p = 2 * setup; param q = «upper(p)»;", "RGT0207", "formula of other intervals")]
    [InlineData("assume a: «rise(n)» <= 1;", "RGT0207", "one entry of an interval")]
    [InlineData("scenario k in Kinds; var x: binary recourse; constraint c: «x * go» <= 1;", "RGT0401", "declare it 'recourse'")]
    [InlineData("scenario k in Kinds; constraint c: abs(«go» - k) <= 1;", "RGT0402", "declare it 'recourse'")]
    public void AMistakeIsRefusedWithItsCure(string text, string code, string words) => Marked.Refused(Marked.InModel(text), code, words);

    [Theory]
    [InlineData("param scenario: number; param assume: number; constraint c: go <= scenario + assume;")]
    [InlineData("param recourse: number; var x: continuous >= recourse; var y: continuous >= recourse recourse;")]
    [InlineData("param upper: number; param rise[Items]: number; param interval: int; constraint lower[i in Items]: take[i] <= upper * rise[i] * upper(setup) + interval;")]
    [InlineData("set scenario: string; var fall[scenario]: binary; constraint assume[s in\nscenario\n]: fall[s] <= 1;")]
    public void TheNewWordsStillServeAsNames(string text) => Marked.Accepted(text);

    [Fact]
    public void RecourseWaitsForScenariosThatAreDeclaredLater()
    {
        var model = Marked.Accepted("scenario k in Kinds; var x[Items]: binary recourse; scenario a in Arcs; param far = a.head - a.tail;");

        Assert.Equal(["Items", "Kinds", "Arcs"], model.Variables.Last().AllDimensions.Select(dimension => dimension.Set.Name));
        Assert.Equal(["Arcs"], model.Parameters.Last().AllDimensions.Select(dimension => dimension.Set.Name));
    }

    [Fact]
    public void AScenarioIsUncertaintyEnough() =>
        Assert.Empty(ModelAnalysis.Of("model M; set F = 1..2; scenario f in F; var x: binary; minimize x; constraint c: x >= f - 1;").Diagnostics);

    [Fact]
    public void AProductOfLongChainsIsRefusedBeforeItIsMultipliedOut() =>
        Marked.Refused(Marked.InModel($"minimize «({Chain("toll")}) * ({Chain("visit")})»;"), "RGT0701", "Multiplied out");

    [Fact]
    public void FormulasOfIntervalsCannotNestWithoutEnd()
    {
        var formulas = string.Concat(Enumerable.Range(1, 7).Select(depth => $"param p{depth} = 2 * p{depth - 1};"));

        Marked.Refused(Marked.InModel($"param p0 = setup; {formulas} param last = «2 * p7»;"), "RGT0702", "nested");
    }

    private static string Chain(string name) => string.Join(" + ", Enumerable.Range(1, 200).Select(index => $"{name}[{index}]"));
}
