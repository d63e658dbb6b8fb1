using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

// Comparisons, membership, and, or, not.
internal sealed partial class ExpressionBinder
{
    public static ComparisonOperator ComparisonOf(Token sign) => sign.Value switch
    {
        "==" => ComparisonOperator.Equal,
        "!=" => ComparisonOperator.NotEqual,
        "<" => ComparisonOperator.Less,
        "<=" => ComparisonOperator.LessOrEqual,
        ">" => ComparisonOperator.Greater,
        _ => ComparisonOperator.GreaterOrEqual,
    };

    public BoundExpression BindCondition(ExpressionSyntax syntax) => Require(Bind(syntax, Place.Condition), ValueKind.Bool);

    /// <summary>The condition of a check, which like a constraint may be <c>lo &lt;= e &lt;= hi</c>.</summary>
    public BoundExpression BindClaim(ExpressionSyntax syntax)
    {
        if (syntax is not ChainSyntax { Kind: ChainKind.Comparison, Links: [var first, var second] } chain
            || first.Operator.Value[0] is not ('<' or '>') || second.Operator.Value[0] != first.Operator.Value[0])
        {
            return BindCondition(syntax);
        }

        var sides = chain.Operands.Select(side => BindNumber(side, Place.Condition)).ToList();
        return new BoundLogical(
            chain.Span, LogicalOperator.And, [.. chain.Links.Select((link, i) => new BoundComparison(chain.Span, sides[i], ComparisonOf(link.Operator), sides[i + 1]))]);
    }

    private BoundExpression BindNot(UnarySyntax syntax) =>
        BindCondition(syntax.Operand) is { Type.IsError: false } operand ? new BoundNot(syntax.Span, operand) : new BoundError(syntax.Span);

    private BoundExpression BindLogical(ChainSyntax chain)
    {
        if (chain.Links.Count >= ModelLimits.Conditions)
        {
            var message = $"This chain has more than {ModelLimits.Conditions} conditions. List the cases in a set, and test with 'in'.";
            return Fail(Rules.TooLarge, chain.Links[ModelLimits.Conditions - 1].Operator.Span, message);
        }

        var operands = chain.Operands.Select(BindCondition).ToList();
        return AnyError(operands)
            ? new BoundError(chain.Span)
            : new BoundLogical(chain.Span, chain.Kind == ChainKind.And ? LogicalOperator.And : LogicalOperator.Or, operands);
    }

    private BoundExpression BindComparison(ChainSyntax chain)
    {
        if (chain.Links is not [var (sign, second)])
        {
            return Fail(Rules.TypeMismatch, chain.Links[1].Operator.Span, "A condition compares two values. Write 'a <= b and b <= c' for three.");
        }

        if (sign.Is("in"))
        {
            return BindMembership(chain.Span, chain.First, second);
        }

        var op = ComparisonOf(sign);
        var (left, right) = (Bind(chain.First, Place.Condition), Bind(second, Place.Condition));
        right = left.Type.IsError ? right : Require(right, left.Type.IsNumeric ? ValueKind.Number : left.Type.Kind);
        if (left.Type.Kind == ValueKind.Text && op is ComparisonOperator.Equal or ComparisonOperator.NotEqual)
        {
            (left, right) = (RequireListed(left, right.Type.Set), RequireListed(right, left.Type.Set));
        }

        if (AnyError(left, right))
        {
            return new BoundError(chain.Span);
        }

        if (left.Type.Kind is ValueKind.Bool or ValueKind.Tuple && op is not (ComparisonOperator.Equal or ComparisonOperator.NotEqual))
        {
            return Fail(Rules.TypeMismatch, sign.Span, $"'{sign.Value}' does not apply to {Describe.Type(left.Type)}. Use '==' or '!='.");
        }

        return left.Type.Kind == ValueKind.Tuple ? CompareTuples(chain.Span, left, op, right) : new BoundComparison(chain.Span, left, op, right);
    }

    private BoundExpression CompareTuples(TextSpan span, BoundExpression left, ComparisonOperator op, BoundExpression right)
    {
        var (ours, theirs) = (FieldsOf(left), FieldsOf(right));
        if (!ours.Select(field => field.Type.Kind).SequenceEqual(theirs.Select(field => field.Type.Kind)))
        {
            return Fail(Rules.TypeMismatch, span, $"The tuples of '{left.Type}' and '{right.Type}' have different fields. Compare single fields instead.");
        }

        var comparisons = ours.Zip(theirs, (a, b) => new BoundComparison(span, a, op, b));
        return new BoundLogical(span, op == ComparisonOperator.Equal ? LogicalOperator.And : LogicalOperator.Or, [.. comparisons]);
    }

    private BoundExpression BindMembership(TextSpan span, ExpressionSyntax member, ExpressionSyntax source)
    {
        if (source.Unbracketed is ChainSyntax { Kind: ChainKind.Range })
        {
            var whole = Require(Bind(member, Place.Condition), ValueKind.Whole);
            return BindRange(source, isListed: false) is { } range && !whole.Type.IsError ? new BoundRangeMembership(span, whole, range) : new BoundError(span);
        }

        var parts = member.Unbracketed is BracketsSyntax tuple ? tuple.Items : [member];
        var values = parts.Select(part => Bind(part, Place.Condition)).ToList();
        if (BindSet(source) is not { } set || AnyError(values))
        {
            return new BoundError(span);
        }

        // Asking whether a member of one set is in another is fair; a tuple with its fields mixed up is not.
        if (set.MemberKind != ValueKind.Tuple && values.Count == 1)
        {
            return Require(values[0], set.MemberKind) is { Type.IsError: false } value ? new BoundMembership(span, value, set) : new BoundError(span);
        }

        if (WidthOf(values) != WidthOf(set))
        {
            return Fail(Rules.IndexCount, member.Span, $"A member of '{set}' has {Wording.Count(WidthOf(set), "part", "parts")}, but this has {WidthOf(values)}.");
        }

        return Arrange(values, [set], set.Name) is [var key] ? new BoundMembership(span, key, set) : new BoundError(span);
    }
}
