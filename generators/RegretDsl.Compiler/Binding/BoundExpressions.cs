using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>
/// A typed expression without brackets, linear in the variables. Only variables, additions, products, negations, sums
/// and the branches of conditionals can have variables or intervals. An integer stands wherever a number may.
/// </summary>
public abstract record BoundExpression(TextSpan Span, ModelType Type)
{
    public bool HasVariables { get; protected init; }

    public bool HasIntervals => Type.Kind == ValueKind.Interval;
}

/// <summary>Stands for something already reported. It never occurs in a <see cref="BoundModel"/>.</summary>
internal sealed record BoundError(TextSpan Span) : BoundExpression(Span, ModelType.Error);

/// <summary>A finite literal that is not negative; its type is Whole or Number.</summary>
public sealed record BoundNumber(TextSpan Span, ModelType Type, double Value) : BoundExpression(Span, Type);

public sealed record BoundText(TextSpan Span, string Value) : BoundExpression(Span, ModelType.Text);

public sealed record BoundBool(TextSpan Span, bool Value) : BoundExpression(Span, ModelType.Bool);

public sealed record BoundIndex(TextSpan Span, IndexSymbol Index) : BoundExpression(Span, Index.Type);

/// <summary><c>a.tail</c></summary>
public sealed record BoundField(TextSpan Span, BoundIndex Tuple, RelationField Field) : BoundExpression(Span, Field.Set.MemberType);

/// <summary>The <c>i, j</c> of <c>cost[i, j]</c> or <c>(i, j) in Arcs</c>. Only the data tells whether the relation holds it.</summary>
public sealed record BoundTuple(TextSpan Span, RelationSymbol Relation, IReadOnlyList<BoundExpression> Fields)
    : BoundExpression(Span, Relation.MemberType);

/// <summary>
/// An entry of a parameter, with one index for each dimension. For a relation that is a <see cref="BoundTuple"/>, or a
/// <see cref="BoundIndex"/> over that same relation. Any index but a <see cref="BoundIndex"/> whose type names the
/// dimension's own set may be missing from the data.
/// </summary>
public sealed record BoundParameter(TextSpan Span, ParameterSymbol Parameter, IReadOnlyList<BoundExpression> Indices)
    : BoundExpression(Span, Parameter.Type);

public enum IntervalPart
{
    /// <summary>Whatever value nature picks.</summary>
    Value,
    Lower,
    Upper,
    Width,

    /// <summary>How far the value lies above the lower end, as a share of the width; 0 without a width.</summary>
    Rise,

    /// <summary>The same below the upper end.</summary>
    Fall,
}

/// <summary><c>upper(cost[i])</c> or <c>rise(cost[i])</c>. The ends are certain numbers.</summary>
public sealed record BoundIntervalPart(TextSpan Span, BoundParameter Entry, IntervalPart Part)
    : BoundExpression(Span, Part is IntervalPart.Rise or IntervalPart.Fall ? ModelType.Interval : ModelType.Number);

/// <summary><c>interval(a, b)</c>, which is only ever the whole value of a computed parameter.</summary>
public sealed record BoundInterval(TextSpan Span, BoundExpression Lower, BoundExpression Upper) : BoundExpression(Span, ModelType.Interval);

/// <summary>An entry of a variable, indexed as a <see cref="BoundParameter"/> is.</summary>
public sealed record BoundVariable : BoundExpression
{
    public BoundVariable(TextSpan span, VariableSymbol variable, IReadOnlyList<BoundExpression> indices)
        : base(span, ModelType.Number) => (Variable, Indices, HasVariables) = (variable, indices, true);

    public VariableSymbol Variable { get; }

    public IReadOnlyList<BoundExpression> Indices { get; }
}

public sealed record BoundNegation : BoundExpression
{
    public BoundNegation(TextSpan span, BoundExpression operand)
        : base(span, new ModelType(operand.Type.Kind)) => (Operand, HasVariables) = (operand, operand.HasVariables);

    public BoundExpression Operand { get; }
}

public readonly record struct BoundTerm(bool IsSubtracted, BoundExpression Value);

/// <summary>A whole chain of <c>+</c> and <c>-</c>, which can be thousands long. The first term is never subtracted.</summary>
public sealed record BoundAddition : BoundExpression
{
    public BoundAddition(TextSpan span, ModelType type, IReadOnlyList<BoundTerm> terms)
        : base(span, type) => (Terms, HasVariables) = (terms, terms.Any(term => term.Value.HasVariables));

    public IReadOnlyList<BoundTerm> Terms { get; }
}

/// <summary>At most one side has variables and at most one has intervals; a divisor has neither.</summary>
public sealed record BoundProduct : BoundExpression
{
    public BoundProduct(TextSpan span, ModelType type, BoundExpression left, ProductOperator op, BoundExpression right)
        : base(span, type) => (Left, Operator, Right, HasVariables) = (left, op, right, left.HasVariables || right.HasVariables);

    public BoundExpression Left { get; }

    public ProductOperator Operator { get; }

    public BoundExpression Right { get; }
}

public sealed record BoundSum : BoundExpression
{
    public BoundSum(TextSpan span, BoundBinderList binders, BoundExpression body)
        : base(span, new ModelType(body.Type.Kind)) => (Binders, Body, HasVariables) = (binders, body, body.HasVariables);

    public BoundBinderList Binders { get; }

    public BoundExpression Body { get; }
}

/// <summary>Only the chosen branch is evaluated. The branches are never tuples.</summary>
public sealed record BoundConditional : BoundExpression
{
    public BoundConditional(TextSpan span, ModelType type, BoundExpression condition, BoundExpression then, BoundExpression otherwise)
        : base(span, type) =>
        (Condition, Then, Else, HasVariables) = (condition, then, otherwise, then.HasVariables || otherwise.HasVariables);

    public BoundExpression Condition { get; }

    public BoundExpression Then { get; }

    public BoundExpression Else { get; }
}

/// <summary>Of two numbers, or (equal and not equal only) two bools, or two strings in ordinal order. Tuples are compared by field.</summary>
public sealed record BoundComparison(TextSpan Span, BoundExpression Left, ComparisonOperator Operator, BoundExpression Right)
    : BoundExpression(Span, ModelType.Bool);

/// <summary><c>x in S</c>. For a relation, the member is shaped like the index of a <see cref="BoundParameter"/>.</summary>
public sealed record BoundMembership(TextSpan Span, BoundExpression Member, SetSymbol Set) : BoundExpression(Span, ModelType.Bool);

/// <summary><c>t in 2..n</c> as a condition.</summary>
public sealed record BoundRangeMembership(TextSpan Span, BoundExpression Member, BoundRange Range) : BoundExpression(Span, ModelType.Bool);

/// <summary>A whole chain of <c>and</c> or of <c>or</c>, evaluated from the left only as far as needed.</summary>
public sealed record BoundLogical(TextSpan Span, LogicalOperator Operator, IReadOnlyList<BoundExpression> Operands)
    : BoundExpression(Span, ModelType.Bool);

public sealed record BoundNot(TextSpan Span, BoundExpression Operand) : BoundExpression(Span, ModelType.Bool);

/// <summary><c>count(S)</c></summary>
public sealed record BoundCount(TextSpan Span, SetSymbol Set) : BoundExpression(Span, ModelType.Whole);

/// <summary>A function of certain numbers, as <see cref="Functions"/> lists it.</summary>
public sealed record BoundCall(TextSpan Span, ModelType Type, BuiltInFunction Function, IReadOnlyList<BoundExpression> Arguments)
    : BoundExpression(Span, Type);

/// <summary>A least or greatest certain number, or a quantifier. A sum is a <see cref="BoundSum"/>, since it may hold variables.</summary>
public sealed record BoundAggregate(TextSpan Span, AggregateKind Kind, BoundBinderList Binders, BoundExpression Body)
    : BoundExpression(Span, new ModelType(Body.Type.Kind));

/// <summary>A member that a set's order picks, or a member's position. A tuple is a <see cref="BoundTuple"/> with one of these for each field.</summary>
/// <param name="Span">The whole call.</param>
/// <param name="Type">The type of the member, the field or the position.</param>
/// <param name="Function">What is picked.</param>
/// <param name="Set">The set whose order counts.</param>
/// <param name="Member">The member to start from, shaped like the index of a <see cref="BoundParameter"/>; null for the first and the last.</param>
/// <param name="Field">The field that is taken of a tuple.</param>
public sealed record BoundOrder(TextSpan Span, ModelType Type, OrderFunction Function, SetSymbol Set, BoundExpression? Member, RelationField? Field = null)
    : BoundExpression(Span, Type);
