using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Binding;

/// <summary>
/// Enforces what the worst-case theorem needs: each interval in the objective multiplies one variable, a binary one.
/// Sharing that the model itself shows is an error; sharing that depends on the data is left to a check at run time.
/// </summary>
internal sealed class IntervalRules(Constants constants, DiagnosticBag diagnostics)
{
    private const string SharingCure =
        "The worst case is then no longer at the ends of the intervals, so any answer would be wrong. "
        + "Declare one binary for \"this cost is paid\", put the interval on it alone, and tie it to the others with a constraint.";

    private readonly List<(BoundParameter Entry, TermContext Context)> _unattached = [];
    private readonly List<(BoundVariable Entry, TermContext Context)> _variables = [];
    private readonly Dictionary<(object? Guard, string Entries), BoundVariable> _owners = [];
    private readonly HashSet<ParameterSymbol> _seen = [];
    private readonly HashSet<ParameterSymbol> _toCheck = [];

    /// <summary>Reports the faults of an objective, and gives the intervals that only the data can clear.</summary>
    public static IReadOnlyList<ParameterSymbol> Check(BoundExpression objective, Constants constants, DiagnosticBag diagnostics)
    {
        var rules = new IntervalRules(constants, diagnostics);
        rules.Visit(objective, TermContext.Outermost);
        foreach (var (interval, _) in rules._unattached)
        {
            diagnostics.Report(
                Rules.IntervalWithoutVariable,
                interval.Span,
                $"The interval {diagnostics.Quote(interval.Span)} multiplies no variable. A cost that every plan pays changes no regret: remove it, or multiply it by the binary that incurs it.");
        }

        return [.. rules._toCheck.OrderBy(parameter => parameter.NameSpan.Start)];
    }

    private static IEnumerable<IndexSymbol> PlainIndices(IEnumerable<BoundExpression> indices) => Flatten(indices).OfType<BoundIndex>().Select(index => index.Index);

    private static IEnumerable<BoundExpression> Flatten(IEnumerable<BoundExpression> indices) =>
        indices.SelectMany(index => index is BoundTuple tuple ? tuple.Fields : [index]);

    private static bool DiffersInPlainIndex(BoundVariable one, BoundVariable other) =>
        Flatten(one.Indices).Zip(Flatten(other.Indices), (a, b) => a is BoundIndex i && b is BoundIndex j && i.Index.Name != j.Index.Name).Contains(true);

    /// <summary>Collects the intervals and variables of an expression, and tells whether it has a term without a variable.</summary>
    private bool Visit(BoundExpression expression, TermContext context)
    {
        switch (expression)
        {
            case { HasVariables: false, HasIntervals: false }:
                return constants.ValueOf(expression) != 0;
            case BoundParameter interval:
                _unattached.Add((interval, context));
                return true;
            case BoundVariable variable:
                _variables.Add((variable, context));
                return false;
            case BoundSum sum:
                return Visit(sum.Body, context.Inside(sum.Binders, constants));
            case BoundConditional choice:
                return Visit(choice.Then, context.Given(choice.Condition)) | Visit(choice.Else, context.Given(choice.Condition));
            case BoundProduct { Left: { HasIntervals: true } cost, Right: { HasVariables: true } decision }:
                return Attach(cost, decision, context);
            case BoundProduct { Left: { HasVariables: true } decision, Right: { HasIntervals: true } cost }:
                return Attach(cost, decision, context);
            case BoundProduct product:
                return Visit(product.Left, context) & Visit(product.Right, context);
            default:
                return expression.Children().Aggregate(false, (hasConstant, child) => hasConstant | Visit(child, context));
        }
    }

    private bool Attach(BoundExpression cost, BoundExpression decision, TermContext context)
    {
        var (firstInterval, firstVariable) = (_unattached.Count, _variables.Count);
        Visit(cost, context);
        var hasConstant = Visit(decision, context);
        var intervals = _unattached.GetRange(firstInterval, _unattached.Count - firstInterval);
        var variables = _variables.GetRange(firstVariable, _variables.Count - firstVariable);
        _unattached.RemoveRange(firstInterval, intervals.Count);

        var first = intervals[0].Entry;
        if (variables.Find(use => use.Entry.Variable.Domain != VariableDomain.Binary).Entry is { } amount)
        {
            diagnostics.Report(
                Rules.IntervalOnNonBinary,
                first.Span,
                $"The interval '{first.Parameter}' multiplies '{amount.Variable}', which is not binary. The worst case is known only for yes-or-no decisions: make '{amount.Variable}' binary, or '{first.Parameter}' a 'number'.");
        }
        else if (hasConstant)
        {
            diagnostics.Report(
                Rules.IntervalWithoutVariable,
                first.Span,
                $"Multiplied out, {diagnostics.Quote(decision.Span)} leaves the interval '{first.Parameter}' on a term with no variable. Declare a binary that equals it, and put the interval on that.");
        }
        else if (DistinctPair(variables) is var (one, other))
        {
            ReportShared(first, $"both {diagnostics.Quote(one.Span)} and {diagnostics.Quote(other.Span)}");
        }
        else
        {
            intervals.ForEach(interval => CheckSharing(interval.Entry, interval.Context, variables));
        }

        return hasConstant;
    }

    /// <summary>Two variables that are written differently and always appear together.</summary>
    private (BoundVariable One, BoundVariable Other)? DistinctPair(List<(BoundVariable Entry, TermContext Context)> variables)
    {
        foreach (var together in variables.GroupBy(use => use.Context.Guard, use => use.Entry))
        {
            var one = together.First();
            if (together.FirstOrDefault(other => other.Variable != one.Variable || DiffersInConstantIndex(one, other) || DiffersInPlainIndex(one, other)) is { } other)
            {
                return (one, other);
            }
        }

        return null;
    }

    private bool DiffersInConstantIndex(BoundVariable one, BoundVariable other) => Flatten(one.Indices)
        .Zip(Flatten(other.Indices), (a, b) => a is BoundText s && b is BoundText t ? s.Value != t.Value : constants.ValueOf(a) - constants.ValueOf(b) is not (null or 0))
        .Contains(true);

    private void CheckSharing(BoundParameter interval, TermContext context, List<(BoundVariable Entry, TermContext Context)> variables)
    {
        var (variable, variableContext) = variables[0];
        var held = new HashSet<IndexSymbol>(interval.MentionedIndices().Concat(context.Restricted));
        if (variableContext.FreeOf(held).Intersect(PlainIndices(variable.Indices)).FirstOrDefault() is { } free)
        {
            ReportShared(interval, $"{diagnostics.Quote(variable.Span)} for every '{free}'");
        }
        else if (EntriesOf(interval, context) is { } entries && context.Guard == variableContext.Guard)
        {
            if (!_owners.TryGetValue((context.Guard, entries), out var owner))
            {
                _owners.Add((context.Guard, entries), variable);
            }
            else if (owner.Variable != variable.Variable || DiffersInConstantIndex(owner, variable))
            {
                ReportShared(interval, $"both {diagnostics.Quote(owner.Span)} and {diagnostics.Quote(variable.Span)}");
            }
        }

        // An entry is met only once if its own indices tell every turn of the sums round it apart.
        var isMetOnce = _seen.Add(interval.Parameter) && variables.Count == 1
            && !context.Indices.Concat(variableContext.Indices).Except(PlainIndices(interval.Indices)).Any();
        if (!isMetOnce)
        {
            _toCheck.Add(interval.Parameter);
        }
    }

    /// <summary>Names the entries that an occurrence runs through, if it takes no data to tell.</summary>
    private static string? EntriesOf(BoundParameter interval, TermContext context)
    {
        var parts = Flatten(interval.Indices).Select(index => index switch
        {
            BoundIndex { Index: var own } => context.Binders.First(binder => binder.Indices.Contains(own)) switch
            {
                BoundSetBinder members => members.Set.Name,
                BoundTupleBinder tuples => $"{tuples.Relation}.{tuples.Fields.First(pattern => pattern.Index == own).Field.Name}",
                _ => $"@{own.NameSpan.Start}",
            },
            BoundNumber number => Wording.Number(number.Value),
            BoundText text => $"{text.Value.Length}\"{text.Value}",
            _ => null,
        }).ToList();
        return parts.Contains(null) ? null : $"{interval.Parameter} {string.Join(" ", parts)}";
    }

    private void ReportShared(BoundParameter interval, string variables) =>
        diagnostics.Report(Rules.SharedInterval, interval.Span, $"The one interval {diagnostics.Quote(interval.Span)} multiplies {variables}. {SharingCure}");
}
