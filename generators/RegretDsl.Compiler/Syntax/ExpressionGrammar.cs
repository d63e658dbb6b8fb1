using Sprache;
using static RegretDsl.Compiler.Syntax.TokenParsers;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Expressions and binders, from the tightest rule to the loosest.</summary>
internal static class ExpressionGrammar
{
    public const string Value = "a value";

    public const string Term = "the term to add up, as in 'sum(i in S) x[i]'";

    public const string Candidate = "the value to compare, as in 'max(i in S) w[i]'";

    public const string Claim = "the condition to test, as in 'exists(i in S) w[i] > 0'";

    public static readonly Parser<ExpressionSyntax> Expression = Nested(() => Loosest!);

    private static readonly Parser<Token> CloseRound = Word(")");
    private static readonly Parser<Token> CloseSquare = Word("]");
    private static readonly Parser<IReadOnlyList<ExpressionSyntax>> List = Expression.SeparatedBy(",");
    private static readonly Parser<ExpressionSyntax> BinderPart = Nested(() => Range!);
    private static readonly Parser<ExpressionSyntax?> BinderSource = BinderPart.Named("a set or a range").After("in").OrNothing();

    public static readonly Parser<ExpressionSyntax?> Where = Expression.After("where").OrNothing();

    private static readonly Parser<BinderSyntax> Binder =
        from first in BinderPart.Named("a set, or a binder such as 'i in S'")
        from source in BinderSource
        select source is null ? new BinderSyntax(null, first) : new BinderSyntax(first, source);

    public static readonly Parser<BinderListSyntax> Binders =
        from binders in Binder.SeparatedBy(",")
        from condition in Where
        select new BinderListSyntax(binders, condition);

    private static readonly Parser<ExpressionSyntax> Literal =
        from token in Match(input => input.Token.Kind is TokenKind.Number or TokenKind.Text || input.Token.Is("true") || input.Token.Is("false"), Value)
        select new LiteralSyntax(token);

    private static readonly Parser<ExpressionSyntax> Brackets =
        from open in Word("(")
        from items in List
        from close in CloseRound
        select new BracketsSyntax(open.Span.Through(close.Span), items);

    private static readonly Parser<ExpressionSyntax> Indexed =
        from name in NameBefore("[")
        from indices in List
        from close in CloseSquare
        select new IndexedSyntax(name.Span.Through(close.Span), name, indices);

    private static readonly Parser<ExpressionSyntax> Call =
        from name in NameBefore("(")
        from arguments in List
        from close in CloseRound
        select new CallSyntax(name.Span.Through(close.Span), name, arguments);

    private static readonly Parser<ExpressionSyntax> Field =
        from name in NameBefore(".")
        from field in Name("a field's name")
        select new FieldSyntax(name, field);

    private static readonly Parser<ExpressionSyntax> BareName = Name(Value).Select(name => new NameSyntax(name));

    private static readonly Parser<ExpressionSyntax> AggregateOrCall = input =>
        (((TokenInput)input).Aggregate is { } kind ? Aggregate(kind) : Call)(input);

    private static readonly Parser<ExpressionSyntax?> Exponent = Nested(() => Factor!).After("^").OrNothing();

    private static readonly Parser<ExpressionSyntax> Power =
        from value in Indexed.XOr(AggregateOrCall).XOr(Field).XOr(BareName).XOr(Literal).XOr(Brackets)
        from exponent in Exponent
        select exponent is null ? value : new PowerSyntax(value, exponent);

    private static readonly Parser<ExpressionSyntax> Factor = Power.XOr(Prefixed("-", () => Factor!)).Named(Value);

    private static readonly Parser<ExpressionSyntax> Product = Chain(ChainKind.Product, Factor, AnyOf("*", "/", "%"));

    private static readonly Parser<ExpressionSyntax> Addition = Chain(ChainKind.Addition, Product, AnyOf("+", "-"));

    private static readonly Parser<ExpressionSyntax> Range = Chain(ChainKind.Range, Addition, Word(".."));

    private static readonly Parser<ExpressionSyntax> Conditional =
        from keyword in Word("if")
        from condition in Expression
        from then in Expression.After("then")
        from otherwise in Expression.After("else")
        select new ConditionalSyntax(keyword.Span.Through(otherwise.Span), condition, then, otherwise);

    /// <summary>One side of a comparison, or a bound. An <c>if</c> needs no brackets here; it runs as far right as it can.</summary>
    public static readonly Parser<ExpressionSyntax> Side = Range.XOr(Conditional).Named(Value);

    private static readonly Parser<ExpressionSyntax> Comparison = Chain(ChainKind.Comparison, Side, AnyOf("==", "!=", "<", "<=", ">", ">=", "in"));

    private static readonly Parser<ExpressionSyntax> Negation = Comparison.XOr(Prefixed("not", () => Negation!)).Named(Value);

    private static readonly Parser<ExpressionSyntax> Loosest = Chain(ChainKind.Or, Chain(ChainKind.And, Negation, Word("and")), Word("or"));

    /// <summary>Reads a name and the sign after it, or nothing at all.</summary>
    private static Parser<Token> NameBefore(string sign)
    {
        var skip = Word(sign);
        return from name in Match(input => input.Token.Kind == TokenKind.Name && input.Following.Is(sign), Value)
               from skipped in skip
               select name;
    }

    private static Parser<ExpressionSyntax> Aggregate(AggregateKind kind) =>
        from keyword in NameBefore("(")
        from binders in Binders
        from close in CloseRound
        from body in kind.IsQuantifier() ? Nested(() => Negation).Named(Claim) : Nested(() => Product).Named(kind == AggregateKind.Sum ? Term : Candidate)
        select new AggregateSyntax(keyword.Span.Through(body.Span), kind, binders, body);

    private static Parser<ExpressionSyntax> Prefixed(string spelling, Func<Parser<ExpressionSyntax>> operand) =>
        from sign in Word(spelling)
        from value in Nested(operand)
        select new UnarySyntax(sign, value);

    private static Parser<ExpressionSyntax> Chain(ChainKind kind, Parser<ExpressionSyntax> operand, Parser<Token> sign)
    {
        var links = (from token in sign from value in operand select new ChainLink(token, value)).Repeated();
        return from first in operand
               from rest in links
               select rest.Count == 0 ? first : new ChainSyntax(kind, first, rest);
    }
}
