using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

// Scenarios, computed intervals, and the parts of an interval.
internal sealed partial class ExpressionBinder
{
    private const string WholeFormula =
        "'interval' is the whole formula of a parameter, as in 'param npv[p in P] = interval(0.8 * guess[p], 1.2 * guess[p]);'. Declare one, and use its name here.";

    /// <summary>Why the declaration being bound is fixed before nature picks a scenario, with a cure; null if it may depend on one.</summary>
    public string? ScenarioBar { get; set; }

    /// <summary>For a cure that declares a variable: without <c>recourse</c> it would have one value for all scenarios, which is another problem.</summary>
    private string RecourseHint => scope.Declarations.Exists(symbol => symbol is ScenarioSymbol or VariableSymbol { IsRecourse: true })
        ? " If its value differs between scenarios, declare it 'recourse'."
        : "";

    /// <summary>Binds the formula of a computed parameter, which may be <c>interval(a, b)</c>, also in the branches of an <c>if</c>.</summary>
    public BoundExpression BindFormula(ExpressionSyntax syntax)
    {
        if (!MakesInterval(syntax))
        {
            return Bind(syntax, Place.Formula);
        }

        var (lower, upper) = BindEnds(syntax);
        return AnyError(lower, upper) ? new BoundError(syntax.Span) : new BoundInterval(syntax.Span, lower, upper);
    }

    private static bool MakesInterval(ExpressionSyntax syntax) => syntax.Unbracketed switch
    {
        ConditionalSyntax choice => MakesInterval(choice.Then) || MakesInterval(choice.Else),
        var other => other is CallSyntax { Name.Value: "interval" },
    };

    private (BoundExpression Lower, BoundExpression Upper) BindEnds(ExpressionSyntax syntax)
    {
        switch (syntax.Unbracketed)
        {
            case CallSyntax { Name.Value: "interval", Arguments: [var from, var to] }:
                return (BindNumber(from, Place.End), BindNumber(to, Place.End));
            case CallSyntax { Name.Value: "interval" } call:
                var error = Fail(Rules.InvalidCall, call.Span, "'interval' takes two numbers: the lower end, then the upper end.");
                return (error, error);
            case ConditionalSyntax choice when MakesInterval(choice):
                var (condition, then, otherwise) = (BindCondition(choice.Condition), BindEnds(choice.Then), BindEnds(choice.Else));
                return (Either(then.Lower, otherwise.Lower), Either(then.Upper, otherwise.Upper));

                BoundExpression Either(BoundExpression first, BoundExpression second) => AnyError(condition, first, second)
                    ? new BoundError(choice.Span)
                    : new BoundConditional(choice.Span, Widest([first, second]), condition, first, second);
            default:
                var certain = BindNumber(syntax, Place.End);
                return (certain, certain);
        }
    }

    private BoundExpression BindPart(CallSyntax call, IntervalPart part, Place place)
    {
        var name = call.Name.Value;
        var isShare = part is IntervalPart.Rise or IntervalPart.Fall;
        if (isShare && place != Place.Assumption)
        {
            return Fail(Rules.MisplacedInterval, call.Span, $"'{name}' stands only in an 'assume', as a term of one of its sides. It cannot stand in {place.Description}.");
        }

        var argument = call.Arguments is [{ Unbracketed: NameSyntax or IndexedSyntax } only] ? Bind(only, Place.Part) : null;
        return argument switch
        {
            BoundError => argument,
            BoundParameter { Parameter.IsInlined: true } entry => Fail(
                Rules.InvalidCall, call.Span, $"'{entry.Parameter}' is a formula of other intervals, and '{name}' applies only to those. Apply it to each of them."),
            BoundParameter { HasIntervals: true } entry => new BoundIntervalPart(call.Span, entry, part),

            // A certain number is an interval without a width.
            BoundParameter { Type.IsNumeric: true } when !isShare => argument,
            _ => Fail(Rules.InvalidCall, call.Span, $"'{name}' takes one entry of an interval parameter, as in '{name}(cost[i])'."),
        };
    }

    private BoundExpression BindScenario(TextSpan span, ScenarioSymbol scenario) =>
        ScenarioBar is null ? new BoundIndex(span, scenario.Index) : Fail(Rules.MisplacedScenario, span, $"The scenario '{scenario}' cannot stand here: {ScenarioBar}");

    /// <summary>The error for a parameter that is too uncertain for its place, if it is.</summary>
    private BoundError? RefuseUncertain(TextSpan span, ParameterSymbol parameter, Place place)
    {
        if (parameter.Scenarios is [var scenario, ..] && ScenarioBar is not null)
        {
            return Fail(Rules.MisplacedScenario, span, $"'{parameter}' depends on the scenario '{scenario}', so it cannot stand here: {ScenarioBar}");
        }

        if (parameter.Type.Kind != ValueKind.Interval || place.AllowsIntervals)
        {
            return null;
        }

        var entry = diagnostics.Quote(span).Trim('\'');
        var ends = parameter.IsInlined ? "Write its formula out with 'upper' or 'lower' of each interval" : $"Write 'upper({entry})' or 'lower({entry})'";
        var cure = place == Place.Constraint
            ? $"{ends}, whichever is safe. If the best plan in hindsight should profit from the true value, make it a 'number' that depends on a scenario."
            : $"{ends} for a certain number.";
        return Fail(Rules.MisplacedInterval, span, $"The interval '{parameter}' cannot stand in {place.Description}. {cure}");
    }
}
