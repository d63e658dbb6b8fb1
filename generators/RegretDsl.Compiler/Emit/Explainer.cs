using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Graphs;

namespace RegretDsl.Compiler.Emit;

public enum ExplainFormat
{
    Text,
    Markdown,

    /// <summary>A whole document, which needs only the amsmath and amssymb packages.</summary>
    Latex,
}

/// <summary>Prints a model's classical formulation and those derived from it, indexed and not expanded.</summary>
public static class Explainer
{
    /// <summary>The explanation, with "\n" after every line.</summary>
    public static string Explain(BoundModel model, ExplainFormat format) => new Explanation(new Formulations(GraphLowering.Compact(model)), format switch
    {
        ExplainFormat.Latex => new LatexNotation(),
        ExplainFormat.Markdown => new MarkdownNotation(),
        _ => new TextNotation(),
    }).Write();
}
