using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("param p = if n > 1 «&&» n < 5 then 1 else 0;", "RGT0101", "Write 'and'")]
    [InlineData("constraint c: go «≤» 1;", "RGT0101", "Write '<='")]
    [InlineData("«# a comment; with a semicolon»\nparam p = n;", "RGT0101", "'//'")]
    [InlineData("param p = «\"open;»\nparam q = p;", "RGT0101", "never ends")]
    [InlineData("param p = «\"a\\b\"»;", "RGT0101", "backslash")]
    [InlineData("param p = «1e999»;", "RGT0101", "too large")]
    [InlineData("param p = «\u200B»1;", "RGT0101", "U+200B")]
    [InlineData("constraint c: go «=» 1;", "RGT0102", "'=='")]
    [InlineData("constraint c: 2«go» <= 1;", "RGT0102", "'*' missing")]
    [InlineData("constraint«:» go <= 1;", "RGT0102", "constraint name")]
    [InlineData("constraint c«{»i in Items}: take[i] <= 1;", "RGT0102", "square brackets")]
    [InlineData("constraint c: sum«{»i in Items} take[i] <= 1;", "RGT0102", "sum(i in S)")]
    [InlineData("constraint c: sum(take[i] «for» i in Items) <= 1;", "RGT0102", "Binders come first")]
    [InlineData("constraint c: sum(i in Items«:» urgent[i]) take[i] <= 1;", "RGT0102", "'where'")]
    [InlineData("constraint c: go + «if» n > 1 then go else 0 <= 1;", "RGT0102", "brackets")]
    [InlineData("constraint c: (if n > 1 then go«)» <= 1;", "RGT0102", "else 0")]
    [InlineData("constraint c[i in Items, v in Nodes]: place[i]«[»v] <= 1;", "RGT0102", "one pair")]
    [InlineData("constraint c[i in Items, v in Nodes]: place[i«;» v] <= 1;", "RGT0102", "']'")]
    [InlineData("constraint c: go <=«»\nparam p = n;", "RGT0102", "after '<='")]
    [InlineData("«subject» to c: go <= 1;", "RGT0102", "constraint name")]
    [InlineData("«parm» p: number; param q = p;", "RGT0102", "'param'")]
    [InlineData("«minimise» setup * go; // minimize", "RGT0102", "'minimize'")]
    [InlineData("minimize total«:» setup * go;", "RGT0102", "no name")]
    [InlineData("param «default»: number;", "RGT0102", "reserved")]
    [InlineData("param p: number «>» 0; param q = p;", "RGT0102", "'>='")]
    [InlineData("param p: number «=» 3;", "RGT0102", "'default'")]
    [InlineData("set S«;» param p[S]: int;", "RGT0102", "': int'")]
    [InlineData("set S = «[»1, 2];", "RGT0102", "curly brackets")]
    [InlineData("relax take«[»i] >= 0;", "RGT0102", "whole variable")]
    [InlineData("param p: number«»\nparam q = p;", "RGT0103", "';'")]
    [InlineData("param p: number«»", "RGT0103", "';'")]
    [InlineData("«model» N;", "RGT0104", "one model")]
    [InlineData("minimize setup * go; «maximize» go;", "RGT0105", "line 25")]
    public void FaultIsOneErrorWithACure(string text, string code, string cure) => Marked.Refused(Marked.InModel(text), code, cure);

    [Theory]
    [InlineData("«»", "RGT0104", "model Name")]
    [InlineData("«var» x: binary; minimize x;", "RGT0104", "model Name")]
    [InlineData("var x: binary; «model» M; minimize x;", "RGT0104", "comes first")]
    [InlineData("«model M;» var x: binary;", "RGT0105", "no objective")]
    [InlineData("«modle» M; var x: binary; minimize x;", "RGT0102", "'model'")]
    [InlineData("model M; «/* open; minimize 0;»", "RGT0101", "never ends")]
    public void OutlineFaultIsOneError(string text, string code, string cure) => Marked.Refused(text, code, cure);

    [Fact]
    public void OneRunShowsEveryIndependentErrorAndNothingElse()
    {
        var analysis = ModelAnalysis.Of("""
            model M;
            set Items: strng;
            param weight[Items] number;
            param profit[Items]: interval
            var take[Items]: binary;
            maximize sum(i in Items) proffit[i] * take[i];
            constraint fits: sum(i in Items) weight[i] * take[i] <= ;
            constraint few: sum(i in Items) take[i] <= limit;
            constraint some: sum(i in Items) take[i] >= limit - 2;
            """);

        Assert.Equal(
            [(2, "RGT0205"), (3, "RGT0102"), (4, "RGT0103"), (6, "RGT0201"), (7, "RGT0102"), (8, "RGT0201")],
            analysis.Diagnostics.Select(diagnostic => (diagnostic.Start.Line, diagnostic.Code)));
    }
}
