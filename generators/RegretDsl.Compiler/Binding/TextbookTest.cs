using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Binding;

/// <summary>Tells whether each interval in an objective multiplies one variable, a binary one, as the paper's formulations need.</summary>
/// <remarks>Where the text alone shows neither that nor the opposite, the data decides.</remarks>
internal sealed class TextbookTest(Constants constants)
{
    private readonly List<(BoundParameter Entry, TermContext Context)> _unattached = [];
    private readonly List<(BoundVariable Entry, TermContext Context)> _variables = [];
    private readonly Dictionary<(object? Guard, string Entries), BoundVariable> _owners = [];
    private readonly HashSet<ParameterSymbol> _seen = [];
    private bool _isGeneral;
    private bool _isUpToData;

    public static UncertaintyForm FormOf(BoundExpression objective, Constants constants)
    {
        var test = new TextbookTest(constants);
        test.Visit(objective, TermContext.Outermost);
        return test._isGeneral || test._unattached.Count > 0 ? UncertaintyForm.General : test._isUpToData ? UncertaintyForm.UpToData : UncertaintyForm.Textbook;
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
                _isGeneral |= interval.Parameter.IsInlined;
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

        _isGeneral = _isGeneral || hasConstant || variables.Exists(use => use.Entry.Variable.Domain != VariableDomain.Binary) || HasDistinctPair(variables);
        if (!_isGeneral)
        {
            intervals.ForEach(interval => CheckSharing(interval.Entry, interval.Context, variables));
        }

        return hasConstant;
    }

    /// <summary>Whether two variables are written differently and always appear together.</summary>
    private bool HasDistinctPair(List<(BoundVariable Entry, TermContext Context)> variables) => variables.GroupBy(use => use.Context.Guard, use => use.Entry).Any(together =>
        together.First() is var one && together.Any(other => other.Variable != one.Variable || DiffersInConstantIndex(one, other) || DiffersInPlainIndex(one, other)));

    private bool DiffersInConstantIndex(BoundVariable one, BoundVariable other) => Flatten(one.Indices)
        .Zip(Flatten(other.Indices), (a, b) => a is BoundText s && b is BoundText t ? s.Value != t.Value : constants.ValueOf(a) - constants.ValueOf(b) is not (null or 0))
        .Contains(true);

    private void CheckSharing(BoundParameter interval, TermContext context, List<(BoundVariable Entry, TermContext Context)> variables)
    {
        var (variable, variableContext) = variables[0];
        var held = new HashSet<IndexSymbol>(interval.MentionedIndices().Concat(context.Restricted));
        if (variableContext.FreeOf(held).Intersect(PlainIndices(variable.Indices)).Any())
        {
            _isGeneral = true;
        }
        else if (EntriesOf(interval, context) is { } entries && context.Guard == variableContext.Guard)
        {
            if (!_owners.TryGetValue((context.Guard, entries), out var owner))
            {
                _owners.Add((context.Guard, entries), variable);
            }
            else if (owner.Variable != variable.Variable || DiffersInConstantIndex(owner, variable))
            {
                _isGeneral = true;
            }
        }

        // An entry is met only once if its own indices tell every turn of the sums round it apart.
        var isMetOnce = _seen.Add(interval.Parameter) && variables.Count == 1
            && !context.Indices.Concat(variableContext.Indices).Except(PlainIndices(interval.Indices)).Any();
        _isUpToData |= !isMetOnce;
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
}
