using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Binding;

/// <summary>Refuses an expression that would be huge once its products are multiplied out and its formulas of intervals are written in.</summary>
internal sealed class Expansion(DiagnosticBag diagnostics)
{
    private const int DeepestFormula = 8;
    private const int MostTerms = 2 * ModelLimits.Terms;

    private readonly Dictionary<ParameterSymbol, (double Terms, int Depth)> _formulas = [];

    public void Check(DeclaredSymbol symbol)
    {
        if (symbol is ParameterSymbol { IsInlined: true, Value: { } formula } parameter)
        {
            _formulas[parameter] = Check(formula);
        }
        else if (symbol is AssumptionSymbol assumption)
        {
            foreach (var side in assumption.Sides)
            {
                Check(side);
            }
        }
    }

    /// <returns>Its size; that of a single term after an error, so that its uses draw no more.</returns>
    public (double Terms, int Depth) Check(BoundExpression expression)
    {
        var depth = 1 + expression.Descendants().OfType<BoundParameter>().Select(entry => SizeOf(entry).Depth).DefaultIfEmpty().Max();
        var terms = TermsOf(expression);
        if (depth > DeepestFormula)
        {
            diagnostics.Report(Rules.TooDeep, expression.Span, $"Formulas of intervals are nested more than {DeepestFormula} deep here. Write some of them out.");
        }
        else if (terms > MostTerms)
        {
            diagnostics.Report(Rules.TooLarge, expression.Span, $"Multiplied out, this has more than {Wording.Number(MostTerms)} terms. Write them as sums over sets.");
        }
        else
        {
            return (terms, depth);
        }

        return (1, 0);
    }

    private (double Terms, int Depth) SizeOf(BoundParameter entry) => _formulas.TryGetValue(entry.Parameter, out var size) ? size : (1, 0);

    private double TermsOf(BoundExpression expression) => expression switch
    {
        { HasVariables: false, HasIntervals: false } => 1,
        BoundParameter entry => SizeOf(entry).Terms,
        BoundProduct product => TermsOf(product.Left) * TermsOf(product.Right),
        BoundSum sum => TermsOf(sum.Body),
        BoundConditional choice => TermsOf(choice.Then) + TermsOf(choice.Else),
        BoundAddition or BoundNegation => expression.Children().Sum(TermsOf),
        _ => 1,
    };
}
