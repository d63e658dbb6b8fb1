namespace RegretDsl.Compiler.Tests;

public class GraphErrorTests
{
    [Theory]
    [InlineData("constraint c[«i in Items»]: tree(use);", "RGT0312", "has no indices")]
    [InlineData("constraint c: «go» -> tour(use);", "RGT0312", "always holds")]
    [InlineData("constraint c: «path(use, origin)»;", "RGT0312", "Write 'path(use, from, to)'")]
    [InlineData("constraint c: tree(«use[1, 2]»);", "RGT0312", "without indices")]
    [InlineData("constraint c: tree(«Arcs»);", "RGT0312", "'Arcs' is a relation")]
    [InlineData("constraint c: tree(«stock»);", "RGT0312", "is not binary")]
    [InlineData("constraint c: circuit(«place»);", "RGT0312", "one relation of two fields")]
    [InlineData("set R(a in Nodes, b in Kinds); var x[R]: binary; constraint c: tree(«x»);", "RGT0312", "from the same set")]
    [InlineData("constraint c: connected(use, «take»);", "RGT0312", "Write 'var take[Nodes]: binary;'")]
    [InlineData("constraint c: «tree(use)» == 1;", "RGT0312", "Let it stand alone")]
    [InlineData("constraint c: tree(«usse»);", "RGT0201", "Did you mean 'use'?")]
    [InlineData("constraint c: path(use, origin, «\"A\"»);", "RGT0301", "integer")]
    [InlineData("constraint c: path(use, origin, «first(Items)»);", "RGT0303", "needs a member of 'Nodes'")]
    [InlineData("constraint c: path(use, «go», origin);", "RGT0402", "")]
    public void MisuseIsRefusedInPlace(string text, string code, string words) => Marked.Refused(Marked.InModel(text), code, words);

    [Fact]
    public void TheWordsAreOrdinaryNamesElsewhere() => Assert.Equal(
        "tour",
        Marked.Accepted("set connected: int; param path[connected]: int; var tree[Arcs]: binary; constraint tour: tree(tree); constraint circuit[k in connected]: go <= path[k];")
            .Graphs.Single().Name);
}
