namespace RegretDsl.Compiler.Tests;

/// <summary>What other modelling languages teach gets the cure that fits it.</summary>
public class HabitTests
{
    [Theory]
    [InlineData("constraint c: «forall(i in Items) take[i] <= 1»;", "RGT0306", "Binders follow the constraint's name")]
    [InlineData("constraint c: foreach((i, j) in Arcs) «use»[i, j] <= 1;", "RGT0102", "Binders follow the constraint's name")]
    [InlineData("constraint c: go <= max(i in Items) «take[i]»;", "RGT0402", "to bound every member")]
    [InlineData("constraint c: max(n, 2) «go» <= 1;", "RGT0102", "Is an operator such as '*' missing")]
    [InlineData("constraint c: SUM(i in Items) «take»[i] <= 1;", "RGT0102", "Write 'sum(i in S) term'.")]
    [InlineData("constraint c: sum(i in Items, take[i]) «<=» 1;", "RGT0102", "The term follows the brackets")]
    [InlineData("constraint c[i in Items]: take[i] <= profit[i]«.»lower;", "RGT0102", "the ends of an interval")]
    [InlineData("constraint c[i in Items]: if urgent[i] then take[i] >= 1«;»", "RGT0102", "add 'where' to the binders")]
    [InlineData("param p: «[»1, 2];", "RGT0102", "write ': interval'")]
    [InlineData("param p = «len»(Items);", "RGT0207", "Did you mean 'count'?")]
    public void HabitGetsItsCure(string text, string code, string cure) => Marked.Refused(Marked.InModel(text), code, cure);
}
