using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Builds scalars in their simplest form. No rule here changes a value, not even by rounding.</summary>
internal static class Algebra
{
    public static Scalar Negate(Scalar value) => value switch
    {
        Number { Value: 0 } => value,
        Negation negation => negation.Operand,
        _ => new Negation(value),
    };

    public static Scalar Add(IEnumerable<Scalar> operands) => operands.Where(operand => operand is not Number { Value: 0 }).ToList() switch
    {
        [] => Number.Zero,
        [var only] => only,
        var several => new Addition(several),
    };

    /// <summary>The product of two factors, where null stands for 1.</summary>
    public static Scalar? Multiply(Scalar? left, Scalar? right) =>
        left is null ? right : right is null ? left : new Product(left, ProductOperator.Multiply, right);

    /// <summary>A value as a term with its sign pulled out; no term for zero.</summary>
    public static IEnumerable<Term> AsTerm(Scalar value) => value switch
    {
        Number { Value: 0 } => [],
        Number { Value: 1 } => [new Term([], IsNegative: false, Factor: null, Variable: null)],
        Negation negation => AsTerm(negation.Operand).Select(term => term.NegatedIf(true)),
        _ => [new Term([], IsNegative: false, value, Variable: null)],
    };

    /// <summary>The sum of terms that have no variable.</summary>
    public static Scalar ValueOf(IEnumerable<Term> constants) => Add(constants.Select(term =>
    {
        Scalar body = Multiply(term.Factor, term.Interval) ?? Number.One;
        Scalar value = term.Scope.Count == 0 ? body : new Total(term.Scope, body);
        return term.IsNegative ? Negate(value) : value;
    }));

    /// <summary>Reads <c>t</c>, <c>t + 1</c>, <c>1 + t</c> or <c>t - 1</c>.</summary>
    public static (LoopIndex Index, double Offset)? AsShift(Scalar value) => value switch
    {
        LoopIndex index => (index, 0),
        Addition { Operands: [var left, var right] } when AsShift(left) is var (index, offset) && SmallInteger(right) is { } step => (index, offset + step),
        Addition { Operands: [var left, LoopIndex index] } when SmallInteger(left) is { } step => (index, step),
        _ => null,
    };

    public static Scalar Shift(LoopIndex index, double offset) =>
        Add([index, offset < 0 ? new Negation(new Number(-offset)) : new Number(Math.Abs(offset))]);

    private static double? SmallInteger(Scalar value) => value switch
    {
        Number { Value: <= int.MaxValue and var number } when number == Math.Floor(number) => number,
        Negation negation => -SmallInteger(negation.Operand),
        _ => null,
    };
}
