namespace RegretDsl.Compiler.Formulation;

/// <summary>A term that runs in loops of its own and sends each value to some row of a family.</summary>
/// <param name="Scattered">The term in its own loops. Without a variable it is a constant.</param>
/// <param name="Keys">The row that it goes to, in those loops.</param>
/// <param name="Gathered">What arrives at the generic row.</param>
/// <param name="IsDirect">Whether <paramref name="Gathered"/> can be evaluated without a search.</param>
/// <param name="IsRight">Whether it stands on the right side.</param>
internal sealed record Inflow(Term Scattered, IReadOnlyList<Scalar> Keys, Term Gathered, bool IsDirect, bool IsRight)
{
    /// <summary>Sends a term to the rows that are indexed like <paramref name="target"/>.</summary>
    public static Inflow To(Use target, Term term, bool isRight = false)
    {
        (Term gathered, bool isDirect) = Gathering.CoefficientIn(term with { Variable = target }, term.Variable);
        return new Inflow(term, target.Keys, gathered, isDirect, isRight);
    }
}
