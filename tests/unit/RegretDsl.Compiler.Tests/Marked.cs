using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Tests;

/// <summary>Models in which « and » mark the span of the one expected error.</summary>
internal static class Marked
{
    public const string Declarations = """
        model M;
        set Items: string;
        set Nodes: int;
        set Kinds: int;
        set Arcs(tail in Nodes, head in Nodes);
        set Depots(node in Nodes);
        param n: int;
        set Weeks = 1..n;
        param origin: Nodes;
        param kind[Items]: Kinds;
        param urgent[Items]: bool;
        param weight[Items]: number;
        param profit[Items]: interval;
        param fee[Kinds]: interval;
        param toll[Nodes]: interval;
        param cost[Arcs]: interval;
        param setup: interval;
        var take[Items]: binary;
        var drop[Items]: binary;
        var visit[Nodes]: binary;
        var use[Arcs]: binary;
        var place[Items, Nodes]: binary;
        var stock[Weeks]: continuous >= 0;
        var go: binary;

        """;

    /// <summary>The declarations above, then the given text, with an objective unless the text has one.</summary>
    public static string InModel(string text) =>
        Declarations + (text.Contains("imize", StringComparison.Ordinal) ? "" : "minimize setup * go;\n") + text;

    public static BoundModel Accepted(string text)
    {
        var analysis = ModelAnalysis.Of(InModel(text));
        Assert.Empty(analysis.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(diagnostic => diagnostic.Message).ToList());
        return analysis.Model;
    }

    public static void Refused(string marked, string code, string words)
    {
        var start = marked.IndexOf('«');
        var span = TextSpan.FromBounds(start, marked.IndexOf('»') - 1);

        var analysis = ModelAnalysis.Of(marked.Replace("«", "").Replace("»", ""));

        var error = Assert.Single(analysis.Diagnostics);
        Assert.True(error.Code == code && error.Span == span, $"{error.Code} at '{analysis.Text[error.Span]}': {error.Message}");
        Assert.Contains(words, error.Message);
        Assert.Null(analysis.Model);
    }
}
