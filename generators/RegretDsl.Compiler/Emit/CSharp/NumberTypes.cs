using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>How generated code holds a number. Arithmetic that may meet a fraction is in <c>Real</c>; that of integers stays in plain doubles.</summary>
internal enum NumberType
{
    Int,

    /// <summary>A double that holds an integer, and so neither overflows nor rounds down unseen.</summary>
    Whole,

    /// <summary>A double as the model or the data gives it.</summary>
    Double,
    Real,
}

internal static class NumberTypes
{
    /// <summary>The type of a value's spelling. Texts and conditions count as <see cref="NumberType.Int"/>, which is never converted.</summary>
    public static NumberType TypeOf(Scalar value) => value switch
    {
        Number number => number.Value <= int.MaxValue && number.Value == Math.Floor(number.Value) ? NumberType.Int : NumberType.Double,
        Entry entry => TypeOf(entry.Parameter),
        Negation { Operand: Number number } => TypeOf(number),
        Negation negation => Widest([negation.Operand], NumberType.Whole),
        Choice choice => Widest([choice.Then, choice.Else], NumberType.Int),
        Product { Right: RivalValue or PlanValue } or Cost or RivalValue or PlanValue or BigM or ColumnEnd or ExposureEnd => NumberType.Double,
        Product { Operator: ProductOperator.Divide } => NumberType.Real,
        Product product => Arithmetic([product.Left, product.Right]),
        Addition addition => Arithmetic(addition.Operands),
        Total total => Arithmetic([total.Body]),
        Aggregate aggregate when !aggregate.Kind.IsQuantifier() => Widest([aggregate.Body], NumberType.Whole),
        FunctionCall call => Functions.Of(call.Function).Gives is not { } type ? Widest(call.Arguments, NumberType.Whole)
            : type == ModelType.Whole ? NumberType.Whole
            : NumberType.Real,
        _ => NumberType.Int,
    };

    public static NumberType TypeOf(ParameterSymbol parameter) => (parameter.Type.Kind, IsComputed: parameter.Value is not null) switch
    {
        (ValueKind.Number, var isComputed) => isComputed ? NumberType.Real : NumberType.Double,
        (ValueKind.Interval, _) => NumberType.Double,
        (ValueKind.Whole, true) => NumberType.Whole,
        _ => NumberType.Int,
    };

    public static bool IsText(Scalar value) => value switch
    {
        Choice choice => IsText(choice.Then),
        _ => value is Text or LoopIndex { IsText: true } or Entry { Parameter.Type.Kind: ValueKind.Text } or Ordered { Home.MemberKind: ValueKind.Text },
    };

    public static string Spelling(this NumberType type) => type == NumberType.Real ? "Real" : "double";

    private static NumberType Widest(IEnumerable<Scalar> values, NumberType atLeast) => values.Select(TypeOf).Append(atLeast).Max();

    private static NumberType Arithmetic(IEnumerable<Scalar> operands) => Widest(operands, NumberType.Whole) == NumberType.Whole ? NumberType.Whole : NumberType.Real;
}
