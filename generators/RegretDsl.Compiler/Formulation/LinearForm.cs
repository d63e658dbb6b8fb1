using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Multiplies an expression out into terms, each with at most one variable and one interval.</summary>
internal sealed class LinearForm(Lowering lowering, IReadOnlyDictionary<VariableSymbol, Unknown> unknowns)
{
    public IReadOnlyList<Term> TermsOf(BoundExpression expression) => expression switch
    {
        { HasVariables: false, HasIntervals: false } => [.. Algebra.AsTerm(lowering.ValueOf(expression))],
        BoundVariable variable => [new Term([], IsNegative: false, Factor: null, lowering.UseOf(variable, unknowns[variable.Variable]))],
        BoundParameter { Parameter.IsInlined: true } entry => Inline(entry),
        BoundIntervalPart share => [new Term([], IsNegative: false, Factor: null, Variable: null, (Entry)lowering.ValueOf(share))],
        BoundParameter interval => [new Term([], IsNegative: false, Factor: null, Variable: null, lowering.EntryOf(interval))],
        BoundNegation negation => [.. TermsOf(negation.Operand).Select(term => term.NegatedIf(true))],
        BoundAddition addition => [.. addition.Terms.SelectMany(operand => TermsOf(operand.Value).Select(term => term.NegatedIf(operand.IsSubtracted)))],
        BoundProduct { Operator: ProductOperator.Divide } quotient => Divide(TermsOf(quotient.Left), lowering.ValueOf(quotient.Right)),
        BoundProduct product => Multiply(TermsOf(product.Left), TermsOf(product.Right)),
        BoundSum sum => Within(lowering.StepsOf(sum.Binders), sum.Body),
        BoundConditional choice => Branch(lowering.ValueOf(choice.Condition), choice),
        _ => throw new InvalidOperationException($"{expression.GetType().Name} is not linear."),
    };

    private static IReadOnlyList<Term> Divide(IReadOnlyList<Term> terms, Scalar divisor) =>
        [.. terms.Select(term => term with { Factor = new Product(term.Factor ?? Number.One, ProductOperator.Divide, divisor) })];

    private static IReadOnlyList<Term> Multiply(IReadOnlyList<Term> lefts, IReadOnlyList<Term> rights) =>
    [
        .. from left in lefts
           from right in rights
           select new Term(
               [.. left.Scope, .. right.Scope],
               left.IsNegative != right.IsNegative,
               Algebra.Multiply(left.Factor, right.Factor),
               left.Variable ?? right.Variable,
               left.Interval ?? right.Interval),
    ];

    private IReadOnlyList<Term> Inline(BoundParameter entry)
    {
        (Lowering formula, IReadOnlyList<Step> lookups) = lowering.Inline(entry);
        return new LinearForm(formula, unknowns).Within(lookups, entry.Parameter.Value!);
    }

    private IReadOnlyList<Term> Within(IReadOnlyList<Step> steps, BoundExpression body) => [.. TermsOf(body).Select(term => term.Within(steps))];

    private IReadOnlyList<Term> Branch(Scalar condition, BoundConditional choice) =>
        [.. Within([new Guard(condition)], choice.Then), .. Within([new Guard(new Not(condition))], choice.Else)];
}
