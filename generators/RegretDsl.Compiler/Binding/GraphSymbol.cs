using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>What the chosen pairs must form. Generated code calls the method of <c>ModelLayout</c> that has the same name.</summary>
public enum GraphShape
{
    Tree,
    Tour,
    Circuit,
    Path,
    Connected,
}

/// <summary>A word that stands alone after <c>constraint name:</c>.</summary>
internal sealed record GraphWord(GraphShape Shape, string Name, string Arguments, string Meaning) : FunctionWord(Name, $"{Name}({Arguments}): {Meaning}")
{
    public string Usage => $"{Name}({Arguments})";
}

/// <summary>A constraint such as <c>tree(use)</c>. It has no rows until it is lowered.</summary>
public sealed class GraphSymbol(string name, TextSpan nameSpan, DeclarationSource source) : StatementSymbol(name, nameSpan, source)
{
    public required GraphShape Shape { get; init; }

    /// <summary>A binary variable over <see cref="Pairs"/>.</summary>
    public required VariableSymbol Use { get; init; }

    /// <summary>For <c>connected</c>, a binary variable over <see cref="Nodes"/>.</summary>
    public VariableSymbol? Keep { get; init; }

    /// <summary>For <c>path</c>, its first and its last node.</summary>
    public IReadOnlyList<BoundExpression> Ends { get; init; } = [];

    public RelationSymbol Pairs => (RelationSymbol)Use.Dimensions[0].Set;

    public SetSymbol Nodes => Pairs.Fields[0].Set;

    /// <summary>In a model that leaves most of its rows to be found while solving: the names of those that it lists.</summary>
    internal IReadOnlyList<string>? ListedRows { get; set; }

    internal GraphWord Word => Functions.All.OfType<GraphWord>().First(word => word.Shape == Shape);
}
