using System.Globalization;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Types expressions and keeps them linear. A part with an error makes the whole an error, without another message.</summary>
internal sealed partial class ExpressionBinder(Scope scope, Constants constants, DiagnosticBag diagnostics)
{
    private int _openFactors;

    /// <summary>The variables that some constraint mentions.</summary>
    public HashSet<VariableSymbol> Constrained { get; } = [];

    public BoundExpression Bind(ExpressionSyntax syntax, Place place) => syntax switch
    {
        LiteralSyntax literal => BindLiteral(literal.Token),
        NameSyntax name => BindName(name.Span, name.Name, [], place),
        IndexedSyntax indexed => BindName(indexed.Span, indexed.Name, indexed.Indices, place),
        FieldSyntax field => BindField(field),
        CallSyntax call => BindCall(call, place),
        BracketsSyntax { Items: [var inner] } => Bind(inner, place),
        UnarySyntax { Operator.Value: "-" } negation => BindNegation(negation, place),
        UnarySyntax not => BindNot(not),
        PowerSyntax power => BindPower(power),
        AggregateSyntax aggregate => BindAggregate(aggregate, place),
        ConditionalSyntax conditional => BindConditional(conditional, place),
        ChainSyntax { Kind: ChainKind.Addition } chain => BindAddition(chain, place),
        ChainSyntax { Kind: ChainKind.Product } chain => BindProduct(chain, place),
        ChainSyntax { Kind: ChainKind.Comparison } chain => BindComparison(chain),
        ChainSyntax { Kind: ChainKind.And or ChainKind.Or } chain => BindLogical(chain),
        ChainSyntax => Fail(Rules.TypeMismatch, syntax.Span, "A range is not a value. It follows 'in', or '=' in a set's declaration; an interval is 'interval(a, b)'."),
        _ => Fail(Rules.TypeMismatch, syntax.Span, "A tuple in brackets stands only before 'in'. As an index, write its parts: 'cost[i, j]'."),
    };

    public BoundExpression BindNumber(ExpressionSyntax syntax, Place place) => Require(Bind(syntax, place), ValueKind.Number);

    /// <summary>Passes a value of the given kind, where any numeric value counts as a number.</summary>
    public BoundExpression Require(BoundExpression value, ValueKind kind)
    {
        if (value.Type.IsError || value.Type.Kind == kind || (kind == ValueKind.Number && value.Type.IsNumeric))
        {
            return value;
        }

        var cure = (value.Type.Kind, kind) switch
        {
            (ValueKind.Bool, ValueKind.Number or ValueKind.Whole) => " Write '(if ... then 1 else 0)' to count it.",
            (ValueKind.Number, ValueKind.Whole) when value.Descendants().Any(part => part is BoundProduct { Operator: ProductOperator.Divide }) => " Round it with 'floor' or 'ceil'.",
            (ValueKind.Number, ValueKind.Whole) => " Round it with 'floor' or 'ceil', or declare its parameters as 'int'.",
            (ValueKind.Number or ValueKind.Whole, ValueKind.Bool) => " Compare it with something, as in '... != 0'.",
            (ValueKind.Tuple, _) when value is BoundIndex { Type.Set: RelationSymbol relation } tuple => $" Use a field, such as '{tuple.Index}.{relation.Fields[0].Name}'.",
            _ => "",
        };
        return Fail(Rules.TypeMismatch, value.Span, $"Expected {Describe.Kind(kind)}, but {diagnostics.Quote(value.Span)} is {Describe.Type(value.Type)}.{cure}");
    }

    private static bool AnyError(params IEnumerable<BoundExpression> parts) => parts.Any(part => part.Type.IsError);

    private static ModelType Widest(IEnumerable<BoundExpression> numbers) => numbers.Max(number => number.Type.Kind) switch
    {
        ValueKind.Whole => ModelType.Whole,
        ValueKind.Number => ModelType.Number,
        _ => ModelType.Interval,
    };

    private static BoundExpression BindLiteral(Token token)
    {
        if (token.Kind != TokenKind.Number)
        {
            return token.Kind == TokenKind.Text ? new BoundText(token.Span, token.Value) : new BoundBool(token.Span, token.Is("true"));
        }

        return int.TryParse(token.Value, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
            ? new BoundNumber(token.Span, ModelType.Whole, whole)
            : new BoundNumber(token.Span, ModelType.Number, double.Parse(token.Value, NumberStyles.Float, CultureInfo.InvariantCulture));
    }

    private BoundError Fail(DiagnosticRule rule, TextSpan span, string message)
    {
        diagnostics.Report(rule, span, message);
        return new BoundError(span);
    }

    private BoundExpression BindNegation(UnarySyntax syntax, Place place) =>
        BindNumber(syntax.Operand, place) is { Type.IsError: false } operand ? new BoundNegation(syntax.Span, operand) : new BoundError(syntax.Span);

    private BoundExpression BindAddition(ChainSyntax chain, Place place)
    {
        if (chain.Links.Count >= ModelLimits.Terms)
        {
            var message = $"This chain has more than {Wording.Number(ModelLimits.Terms)} terms. Write it as a sum over a set.";
            return Fail(Rules.TooLarge, chain.Links[ModelLimits.Terms - 1].Operator.Span, message);
        }

        var values = chain.Operands.Select(operand => BindNumber(operand, place)).ToList();
        return AnyError(values)
            ? new BoundError(chain.Span)
            : new BoundAddition(chain.Span, Widest(values), [.. values.Select((value, i) => new BoundTerm(i > 0 && chain.Links[i - 1].Operator.Is("-"), value))]);
    }

    private BoundExpression BindProduct(ChainSyntax chain, Place place)
    {
        // A product becomes a tree as deep as it is long.
        if (_openFactors + chain.Links.Count >= ModelLimits.Factors)
        {
            var message = $"This product, with those around it, has more than {ModelLimits.Factors} factors. Move some into a computed parameter.";
            return Fail(Rules.TooDeep, chain.Links[ModelLimits.Factors - 1 - _openFactors].Operator.Span, message);
        }

        _openFactors += chain.Links.Count;
        var product = BindNumber(chain.First, place);
        foreach (var link in chain.Links)
        {
            product = Multiply(chain.First.Span.Through(link.Operand.Span), product, link.Operator, BindNumber(link.Operand, place));
        }

        _openFactors -= chain.Links.Count;
        return product;
    }

    private BoundExpression Multiply(TextSpan span, BoundExpression left, Token sign, BoundExpression right)
    {
        var op = sign.Value switch { "*" => ProductOperator.Multiply, "/" => ProductOperator.Divide, _ => ProductOperator.Remainder };
        var (divides, isRemainder) = (op != ProductOperator.Multiply, op == ProductOperator.Remainder);
        if (AnyError(left, right))
        {
            return new BoundError(span);
        }

        if ((right.HasVariables && (divides || left.HasVariables)) || (isRemainder && left.HasVariables))
        {
            return Fail(Rules.NonLinear, span, $"{diagnostics.Quote(span)} is not linear: " + op switch
            {
                ProductOperator.Multiply => "both factors hold variables. For two binaries, declare a third, z, with 'z <= x', 'z <= y' and 'z >= x + y - 1'." + RecourseHint,
                ProductOperator.Divide => "it divides by a variable. Multiply both sides by the divisor instead.",
                _ => "'%' does not apply to variables. Declare an integer variable for the quotient.",
            });
        }

        if ((right.HasIntervals && divides) || (isRemainder && left.HasIntervals))
        {
            return Fail(Rules.MisplacedInterval, span, "An interval cannot be a divisor or stand in a remainder. "
                + "If a divisor r is positive and stands nowhere else, multiply by a parameter 'interval(1 / upper(r), 1 / lower(r))'; otherwise give its values by scenario.");
        }

        if (left.HasIntervals && right.HasIntervals)
        {
            return Fail(Rules.IntervalProduct, span, $"{diagnostics.Quote(span)} multiplies two intervals. "
                + "Make one of them a 'number' that depends on a scenario. One interval for their product is the same problem only if no entry of either is used twice, as in two turns of a sum.");
        }

        if (divides && constants.ValueOf(right) == 0)
        {
            return Fail(Rules.DivisionByZero, right.Span, $"The divisor {diagnostics.Quote(right.Span)} is zero, whatever the data.");
        }

        var type = Widest([left, right]);
        return new BoundProduct(span, op == ProductOperator.Divide && type == ModelType.Whole ? ModelType.Number : type, left, op, right);
    }

    private BoundExpression BindAggregate(AggregateSyntax syntax, Place place)
    {
        var (indices, combinations) = (scope.Indices.Count, _combinations);
        var binders = BindBinders(syntax.Binders);
        var body = syntax.Kind.IsQuantifier() ? BindCondition(syntax.Body) : BindNumber(syntax.Body, syntax.Kind == AggregateKind.Sum ? place : Place.Extreme);
        scope.DropIndicesFrom(indices, syntax.Kind);
        _combinations = combinations;
        return binders is null || body.Type.IsError ? new BoundError(syntax.Span)
            : syntax.Kind == AggregateKind.Sum ? new BoundSum(syntax.Span, binders, body)
            : new BoundAggregate(syntax.Span, syntax.Kind, binders, body);
    }

    private BoundExpression BindConditional(ConditionalSyntax syntax, Place place)
    {
        if (place.AllowsVariables && syntax.Else is ChainSyntax { Kind: ChainKind.Comparison } comparison && syntax.Then is not ChainSyntax { Kind: ChainKind.Comparison })
        {
            return Fail(Rules.TypeMismatch, comparison.Span, "The 'else' branch runs on through this comparison. Put brackets round the whole 'if ... then ... else ...'.");
        }

        var condition = BindCondition(syntax.Condition);
        var (then, otherwise) = (Bind(syntax.Then, place), Bind(syntax.Else, place));
        if (then.Type.Kind == ValueKind.Tuple)
        {
            return Fail(Rules.TypeMismatch, then.Span, "An 'if' cannot choose between whole tuples. Choose each field, or move the 'if' outside the index.");
        }

        otherwise = then.Type.IsError ? otherwise : Require(otherwise, then.Type.IsNumeric ? ValueKind.Number : then.Type.Kind);
        if (AnyError(condition, then, otherwise))
        {
            return new BoundError(syntax.Span);
        }

        var type = then.Type == otherwise.Type ? then.Type : then.Type.IsNumeric ? Widest([then, otherwise]) : new ModelType(then.Type.Kind);
        return new BoundConditional(syntax.Span, type, condition, then, otherwise);
    }
}
