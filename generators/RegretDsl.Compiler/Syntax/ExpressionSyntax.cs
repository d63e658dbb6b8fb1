namespace RegretDsl.Compiler.Syntax;

internal abstract record ExpressionSyntax(TextSpan Span)
{
    public virtual ExpressionSyntax Unbracketed => this;
}

/// <summary>A number, a string, <c>true</c> or <c>false</c>.</summary>
internal sealed record LiteralSyntax(Token Token) : ExpressionSyntax(Token.Span);

internal sealed record NameSyntax(Token Name) : ExpressionSyntax(Name.Span);

internal sealed record IndexedSyntax(TextSpan Span, Token Name, IReadOnlyList<ExpressionSyntax> Indices) : ExpressionSyntax(Span);

internal sealed record CallSyntax(TextSpan Span, Token Name, IReadOnlyList<ExpressionSyntax> Arguments) : ExpressionSyntax(Span);

internal sealed record FieldSyntax(Token Name, Token Field) : ExpressionSyntax(Name.Span.Through(Field.Span));

/// <summary>One expression in brackets, or a tuple.</summary>
internal sealed record BracketsSyntax(TextSpan Span, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Span)
{
    public override ExpressionSyntax Unbracketed => Items.Count == 1 ? Items[0].Unbracketed : this;
}

/// <summary>A minus sign or <c>not</c>, and its operand.</summary>
internal sealed record UnarySyntax(Token Operator, ExpressionSyntax Operand) : ExpressionSyntax(Operator.Span.Through(Operand.Span));

internal enum ChainKind
{
    Or,
    And,
    Comparison,
    Range,
    Addition,
    Product,
}

internal sealed record ChainLink(Token Operator, ExpressionSyntax Operand);

/// <summary>Operands joined by operators of one precedence. It is flat, so that a long chain is not a deep tree.</summary>
internal sealed record ChainSyntax(ChainKind Kind, ExpressionSyntax First, IReadOnlyList<ChainLink> Links)
    : ExpressionSyntax(First.Span.Through(Links[^1].Operand.Span))
{
    public IEnumerable<ExpressionSyntax> Operands => Links.Select(link => link.Operand).Prepend(First);
}

internal sealed record PowerSyntax(ExpressionSyntax Base, ExpressionSyntax Exponent) : ExpressionSyntax(Base.Span.Through(Exponent.Span));

internal sealed record AggregateSyntax(TextSpan Span, AggregateKind Kind, BinderListSyntax Binders, ExpressionSyntax Body) : ExpressionSyntax(Span);

internal sealed record ConditionalSyntax(TextSpan Span, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else)
    : ExpressionSyntax(Span);

/// <summary><c>pattern in source</c>, or the source alone as in <c>cost[Items]</c>.</summary>
internal sealed record BinderSyntax(ExpressionSyntax? Pattern, ExpressionSyntax Source)
{
    public TextSpan Span => (Pattern ?? Source).Span.Through(Source.Span);
}

internal sealed record BinderListSyntax(IReadOnlyList<BinderSyntax> Binders, ExpressionSyntax? Condition)
{
    public static BinderListSyntax Empty { get; } = new([], null);
}
