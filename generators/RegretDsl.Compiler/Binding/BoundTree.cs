namespace RegretDsl.Compiler.Binding;

/// <summary>Walks bound expressions.</summary>
public static class BoundTree
{
    public static IEnumerable<BoundExpression> Children(this BoundExpression expression) => expression switch
    {
        BoundField field => [field.Tuple],
        BoundTuple tuple => tuple.Fields,
        BoundParameter parameter => parameter.Indices,
        BoundIntervalPart part => [part.Entry],
        BoundInterval interval => [interval.Lower, interval.Upper],
        BoundVariable variable => variable.Indices,
        BoundNegation negation => [negation.Operand],
        BoundAddition addition => addition.Terms.Select(term => term.Value),
        BoundProduct product => [product.Left, product.Right],
        BoundSum sum => [.. Inputs(sum.Binders), sum.Body],
        BoundAggregate aggregate => [.. Inputs(aggregate.Binders), aggregate.Body],
        BoundOrder { Member: { } member } => [member],
        BoundConditional conditional => [conditional.Condition, conditional.Then, conditional.Else],
        BoundComparison comparison => [comparison.Left, comparison.Right],
        BoundMembership membership => [membership.Member],
        BoundRangeMembership membership => [membership.Member, membership.Range.From, membership.Range.To],
        BoundLogical logical => logical.Operands,
        BoundNot not => [not.Operand],
        BoundCall call => call.Arguments,
        _ => [],
    };

    /// <summary>The values that a binder needs: the ends of its range, or its selectors.</summary>
    public static IEnumerable<BoundExpression> Inputs(this BoundBinder binder) => binder switch
    {
        BoundRangeBinder counter => [counter.Range.From, counter.Range.To],
        BoundTupleBinder tuples => tuples.Fields.Select(pattern => pattern.Selector).OfType<BoundExpression>(),
        _ => [],
    };

    /// <summary>The expression and everything in it, in no particular order.</summary>
    public static IEnumerable<BoundExpression> Descendants(this BoundExpression expression)
    {
        var pending = new Stack<BoundExpression>([expression]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            yield return next;
            foreach (var child in next.Children())
            {
                pending.Push(child);
            }
        }
    }

    public static IEnumerable<IndexSymbol> MentionedIndices(this BoundExpression expression) =>
        expression.Descendants().OfType<BoundIndex>().Select(index => index.Index);

    /// <summary>The scenarios that some expressions depend on, also through parameters and recourse, in the order of the model.</summary>
    public static IReadOnlyList<ScenarioSymbol> Scenarios(this IEnumerable<BoundExpression> expressions) =>
    [
        .. expressions.SelectMany(Descendants).SelectMany(part => part switch
        {
            BoundIndex { Index.Scenario: { } scenario } => [scenario],
            BoundParameter entry => entry.Parameter.Scenarios,
            BoundVariable entry => entry.Variable.Scenarios,
            _ => [],
        }).Distinct().OrderBy(scenario => scenario.NameSpan.Start),
    ];

    /// <summary>The values that some binders and their condition need.</summary>
    public static IEnumerable<BoundExpression> Inputs(this BoundBinderList list) => list.Binders.SelectMany(Inputs).Append(list.Condition).OfType<BoundExpression>();
}
