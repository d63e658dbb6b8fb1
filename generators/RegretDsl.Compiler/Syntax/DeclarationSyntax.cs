namespace RegretDsl.Compiler.Syntax;

/// <summary>A declaration as written, sound or not.</summary>
/// <param name="Tokens">At least one, with the semicolon if there is one.</param>
/// <param name="Form">What it says; null after a syntax error.</param>
internal sealed record DeclarationSyntax(IReadOnlyList<Token> Tokens, DeclarationForm? Form)
{
    public Token Keyword => Tokens[0];

    public TextSpan Span => Keyword.Span.Through(Tokens[^1].Span);

    /// <summary>The name it declares, or seems to. Knowing it keeps a syntax error from making every use an error too.</summary>
    public Token? Name => Keyword.Is("model") || Keyword.Is("relax") || IsObjective ? null
        : Tokens.Count > 1 && Tokens[1].Kind == TokenKind.Name ? Tokens[1]
        : Keyword.Kind == TokenKind.Name ? Keyword
        : null;

    public bool IsObjective => Keyword.Is("minimize") || Keyword.Is("maximize");
}

internal abstract record DeclarationForm;

internal sealed record ModelForm(IReadOnlyList<Token> Names) : DeclarationForm;

internal sealed record DataSetForm(Token Type) : DeclarationForm;

internal sealed record RangeSetForm(ExpressionSyntax Range) : DeclarationForm;

internal sealed record LiteralSetForm(IReadOnlyList<ExpressionSyntax> Members) : DeclarationForm;

internal sealed record RelationForm(BinderListSyntax Fields, ExpressionSyntax? Condition) : DeclarationForm;

/// <summary><c>&gt;= e</c>, <c>&lt;= e</c> or <c>default e</c>.</summary>
internal sealed record ClauseSyntax(Token Keyword, ExpressionSyntax Value)
{
    public TextSpan Span => Keyword.Span.Through(Value.Span);
}

internal sealed record DataParameterForm(BinderListSyntax Dimensions, Token Type, IReadOnlyList<ClauseSyntax> Clauses) : DeclarationForm;

internal sealed record ComputedParameterForm(BinderListSyntax Dimensions, ExpressionSyntax Value) : DeclarationForm;

internal sealed record VariableForm(BinderListSyntax Dimensions, Token Type, IReadOnlyList<ClauseSyntax> Clauses, Token? Recourse) : DeclarationForm;

internal sealed record ScenarioForm(ExpressionSyntax Set) : DeclarationForm;

internal sealed record AssumptionForm(BinderListSyntax Binders, ExpressionSyntax Body) : DeclarationForm;

internal sealed record ObjectiveForm(ObjectiveSense Sense, ExpressionSyntax Expression) : DeclarationForm;

/// <summary>A constraint; <c>Trigger -&gt; Body</c> if it has a trigger.</summary>
internal sealed record ConstraintForm(BinderListSyntax Binders, ExpressionSyntax? Trigger, ExpressionSyntax Body) : DeclarationForm;

internal sealed record CheckForm(BinderListSyntax Binders, ExpressionSyntax Condition) : DeclarationForm;

internal sealed record RelaxForm(Token Variable, ExpressionSyntax Bound) : DeclarationForm;
