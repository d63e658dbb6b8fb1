using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>A value without variables. Tuples are spelt out, one key per field, so that single fields can be substituted.</summary>
internal abstract record Scalar;

internal sealed record Number(double Value) : Scalar
{
    public static Number Zero { get; } = new(0);

    public static Number One { get; } = new(1);
}

internal sealed record Text(string Value) : Scalar;

internal sealed record Truth(bool Value) : Scalar;

/// <summary>An integer or a string that a loop runs over. Two indices are equal only if they are the same object.</summary>
/// <param name="Name">The index's name, or the field's for one field of a whole tuple.</param>
/// <param name="IsText">Whether it is a string.</param>
/// <param name="Tuple">The name of the whole tuple that this is a field of, if any.</param>
internal sealed record LoopIndex(string Name, bool IsText, string? Tuple = null) : Scalar
{
    public bool Equals(LoopIndex? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}

/// <summary>An entry of a parameter. <paramref name="Site"/> is where the model refers to it.</summary>
internal sealed record Entry(ParameterSymbol Parameter, IReadOnlyList<Scalar> Keys, Site Site) : Scalar
{
    /// <summary>What is taken of an interval.</summary>
    public IntervalPart Part { get; init; }
}

/// <summary>The value of a computed interval.</summary>
internal sealed record IntervalOf(Scalar Lower, Scalar Upper) : Scalar;

internal sealed record Negation(Scalar Operand) : Scalar;

/// <summary>A chain of <c>+</c> and <c>-</c>; a subtracted operand is a <see cref="Negation"/>.</summary>
internal sealed record Addition(IReadOnlyList<Scalar> Operands) : Scalar;

internal sealed record Product(Scalar Left, ProductOperator Operator, Scalar Right) : Scalar;

internal sealed record Total(IReadOnlyList<Step> Scope, Scalar Body) : Scalar;

internal sealed record Choice(Scalar Condition, Scalar Then, Scalar Else) : Scalar;

internal sealed record Comparison(Scalar Left, ComparisonOperator Operator, Scalar Right) : Scalar;

internal sealed record Membership(IReadOnlyList<Scalar> Keys, SetSymbol Set) : Scalar;

internal sealed record RangeMembership(Scalar Member, Scalar From, Scalar To) : Scalar;

internal sealed record Logical(LogicalOperator Operator, IReadOnlyList<Scalar> Operands) : Scalar;

internal sealed record Not(Scalar Operand) : Scalar;

internal sealed record SetSize(SetSymbol Set) : Scalar;

/// <summary>A function of numbers. It has a <paramref name="Site"/> if it can fail.</summary>
internal sealed record FunctionCall(BuiltInFunction Function, IReadOnlyList<Scalar> Arguments, Site? Site) : Scalar;

/// <summary>Any aggregate but a sum, which is a <see cref="Total"/>.</summary>
internal sealed record Aggregate(AggregateKind Kind, IReadOnlyList<Step> Scope, Scalar Body, Site Site) : Scalar;

/// <summary>A member that a set's order picks, or one <paramref name="Field"/> of it, or the position of the member <paramref name="Keys"/>.</summary>
internal sealed record Ordered(OrderFunction Function, SetSymbol Set, IReadOnlyList<Scalar> Keys, RelationField? Field, Site Site) : Scalar
{
    /// <summary>The set that the value is a member of; null for a position.</summary>
    public SetSymbol? Home => Function == OrderFunction.Position ? null : Field?.Set ?? Set;
}

/// <summary>The M of one row of an implication: by how much the bounds let it be broken. Only the whole numeric program tells.</summary>
/// <param name="Name">What explanations call it.</param>
/// <param name="Rows">The name of the family of rows.</param>
/// <param name="Domain">The family's index.</param>
/// <param name="Keys">The row.</param>
internal sealed record BigM(string Name, string Rows, Domain Domain, IReadOnlyList<Scalar> Keys) : Scalar;

/// <summary>A number read off the whole objective coefficient of one entry of a variable.</summary>
internal sealed record Cost(Use Of, CostPart Part) : Scalar;

internal enum CostPart
{
    /// <summary>The coefficient of a variable that no interval multiplies.</summary>
    Certain,
    Lower,
    Upper,
    Width,
}

/// <summary>The value that a known rival gives to one entry of a variable.</summary>
internal sealed record RivalValue(Use Of) : Scalar;

/// <summary>The value that a given plan gives to one entry of a variable.</summary>
internal sealed record PlanValue(Use Of) : Scalar;

/// <summary>One end of the range of an entry of a variable, over the rivals of the scenario at hand. Only the whole numeric program tells.</summary>
internal sealed record ColumnEnd(Use Of, CostPart End) : Scalar;

/// <summary>How many binary digits span that range, for an integer variable.</summary>
internal sealed record DigitCount(Use Of) : Scalar;

/// <summary>One end of the range of all that an entry of an interval multiplies, which explanations call <c>Name[Keys]</c>.</summary>
internal sealed record ExposureEnd(string Name, IReadOnlyList<Scalar> Keys, Entry Interval, CostPart End) : Scalar;

/// <summary>A reference such as <c>stock[t - 1]</c>, for the error when the data lacks the member.</summary>
/// <param name="Owner">The declaration that holds it.</param>
/// <param name="Source">Its text, on one line.</param>
/// <param name="Line">Its line in the model.</param>
/// <param name="Indices">The indices that its keys depend on, each with what now stands for it.</param>
internal sealed record Site(string Owner, string Source, int Line, IReadOnlyList<(LoopIndex Index, Scalar Value)> Indices);
