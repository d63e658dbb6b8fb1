using System.Text.RegularExpressions;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Turns the bound expressions and binders of one declaration into scalars and steps.</summary>
internal sealed class Lowering(SourceText text, string owner, ScenarioLoops? scenarios = null)
{
    private const int LongestReference = 120;

    private static readonly Regex Spaces = new(@"\s+", RegexOptions.CultureInvariant);

    private readonly Dictionary<IndexSymbol, IReadOnlyList<Scalar>> indices = scenarios?.ByIndex.ToDictionary(loop => loop.Key, loop => loop.Value.Keys) ?? [];

    public Domain DomainOf(IndexedSymbol symbol) => new([.. symbol.AllDimensions.Select(dimension => LoopOver(dimension.Index, dimension.Set))]);

    /// <summary>The entries of a parameter that belong to the scenario at hand, and the keys of the generic one.</summary>
    public (Domain Domain, IReadOnlyList<Scalar> Keys) InOneScenario(ParameterSymbol parameter)
    {
        Domain whole = DomainOf(parameter);
        return (new Domain([.. whole.Steps.Take(parameter.Dimensions.Count)]), whole.Indices);
    }

    /// <summary>What lowers the formula that an entry stands for, and the steps that fail if the entry does not exist.</summary>
    public (Lowering Formula, IReadOnlyList<Step> Lookups) Inline(BoundParameter entry)
    {
        var formula = new Lowering(text, entry.Parameter.Name, scenarios);
        var lookups = new List<Step>();
        foreach ((Dimension dimension, BoundExpression member) in entry.Parameter.Dimensions.Zip(entry.Indices, (dimension, member) => (dimension, member)))
        {
            IReadOnlyList<Scalar> keys = formula.indices[dimension.Index] = KeysOf([member]);
            if (member is BoundTuple || member.Type.Set?.AndSupersets().Contains(dimension.Set) != true)
            {
                lookups.Add(new Guard(new Comparison(new Ordered(OrderFunction.Position, dimension.Set, keys, null, SiteOf(entry, keys)), ComparisonOperator.Greater, Number.Zero)));
            }
        }

        return (formula, lookups);
    }

    /// <summary>The product of a relation's fields, which its condition selects from.</summary>
    public Domain DomainOf(RelationSymbol relation) => new([.. relation.Fields.Select(field => LoopOver(field.Index, field.Set))]);

    public IReadOnlyList<Step> StepsOf(BoundBinderList binders)
    {
        List<Step> steps = [.. binders.Binders.Select(StepOf)];
        if (binders.Condition is not null)
        {
            steps.Add(new Guard(ValueOf(binders.Condition)));
        }

        return steps;
    }

    public Scalar? ValueOrNull(BoundExpression? expression) => expression is null ? null : ValueOf(expression);

    public Scalar ValueOf(BoundExpression expression) => expression switch
    {
        BoundNumber number => new Number(number.Value),
        BoundText literal => new Text(literal.Value),
        BoundBool literal => new Truth(literal.Value),
        BoundIndex index => indices[index.Index][0],
        BoundField field => indices[field.Tuple.Index][field.Field.Position],
        BoundParameter parameter => EntryOf(parameter),
        BoundIntervalPart part => EntryOf(part.Entry) with { Part = part.Part },
        BoundInterval interval => new IntervalOf(ValueOf(interval.Lower), ValueOf(interval.Upper)),
        BoundNegation negation => Algebra.Negate(ValueOf(negation.Operand)),
        BoundAddition addition => new Addition([.. addition.Terms.Select(term => term.IsSubtracted ? new Negation(ValueOf(term.Value)) : ValueOf(term.Value))]),
        BoundProduct product => new Product(ValueOf(product.Left), product.Operator, ValueOf(product.Right)),
        BoundSum sum => new Total(StepsOf(sum.Binders), ValueOf(sum.Body)),
        BoundConditional choice => new Choice(ValueOf(choice.Condition), ValueOf(choice.Then), ValueOf(choice.Else)),
        BoundComparison comparison => ComparisonOf(comparison),
        BoundMembership membership => new Membership(KeysOf([membership.Member]), membership.Set),
        BoundRangeMembership range => new RangeMembership(ValueOf(range.Member), ValueOf(range.Range.From), ValueOf(range.Range.To)),
        BoundLogical logical => new Logical(logical.Operator, [.. logical.Operands.Select(ValueOf)]),
        BoundNot not => new Not(ValueOf(not.Operand)),
        BoundCount count => new SetSize(count.Set),
        BoundCall call => CallOf(call),
        BoundAggregate aggregate => AggregateOf(aggregate),
        BoundOrder order => OrderOf(order),
        _ => throw new InvalidOperationException($"{expression.GetType().Name} is not a single value."),
    };

    public Entry EntryOf(BoundParameter parameter)
    {
        IReadOnlyList<Scalar> keys = [.. KeysOf(parameter.Indices), .. ScenarioKeys(parameter.Parameter)];
        return new Entry(parameter.Parameter, keys, SiteOf(parameter, keys));
    }

    public Use UseOf(BoundVariable variable, Unknown unknown)
    {
        IReadOnlyList<Scalar> keys = [.. KeysOf(variable.Indices), .. ScenarioKeys(variable.Variable)];
        return new Use(unknown, keys, SiteOf(variable, keys));
    }

    /// <summary>Where an expression stands, with the indices that some values depend on.</summary>
    public Site SiteOf(BoundExpression reference, IEnumerable<Scalar> keys) => new(
        owner,
        Shortened(Spaces.Replace(text[reference.Span], " ")),
        text.PositionOf(reference.Span.Start).Line,
        [.. Substitution.FreeIndices(keys).Select(index => (index, (Scalar)index))]);

    private static string Shortened(string source) => source.Length <= LongestReference ? source : source.Substring(0, LongestReference) + "...";

    private IEnumerable<Scalar> ScenarioKeys(IndexedSymbol symbol) => symbol.Scenarios.SelectMany(scenario => indices[scenario.Index]);

    private FunctionCall CallOf(BoundCall call)
    {
        List<Scalar> arguments = [.. call.Arguments.Select(ValueOf)];
        return new FunctionCall(call.Function, arguments, Functions.Of(call.Function).CanFail ? SiteOf(call, arguments) : null);
    }

    private Aggregate AggregateOf(BoundAggregate aggregate)
    {
        IReadOnlyList<Step> scope = StepsOf(aggregate.Binders);

        // Whether it is empty depends on the binders alone.
        return new Aggregate(aggregate.Kind, scope, ValueOf(aggregate.Body), SiteOf(aggregate, [new Total(scope, Number.One)]));
    }

    private Ordered OrderOf(BoundOrder order)
    {
        IReadOnlyList<Scalar> keys = KeysOf(order.Member is null ? [] : [order.Member]);
        return new Ordered(order.Function, order.Set, keys, order.Field, SiteOf(order, keys));
    }

    private IReadOnlyList<Scalar> KeysOf(IEnumerable<BoundExpression> members) => [.. members.SelectMany(member => member switch
    {
        BoundIndex index => indices[index.Index],
        BoundTuple tuple => KeysOf(tuple.Fields),
        _ => [ValueOf(member)],
    })];

    private Scalar ComparisonOf(BoundComparison comparison)
    {
        List<Scalar> parts = [.. KeysOf([comparison.Left]).Zip(KeysOf([comparison.Right]), (left, right) => new Comparison(left, comparison.Operator, right))];
        return parts.Count == 1 ? parts[0] : new Logical(comparison.Operator == ComparisonOperator.Equal ? LogicalOperator.And : LogicalOperator.Or, parts);
    }

    private Step StepOf(BoundBinder binder)
    {
        switch (binder)
        {
            case BoundRangeBinder range:
                (Scalar from, Scalar to) = (ValueOf(range.Range.From), ValueOf(range.Range.To));
                return new RangeLoop(Introduce(range.Index), from, to);
            case BoundTupleBinder tuple when !tuple.Indices.Any():
                return new Guard(new Membership([.. tuple.Fields.Select(pattern => ValueOf(pattern.Selector!))], tuple.Relation));
            case BoundTupleBinder tuple:
                return new SetLoop(tuple.Relation, [.. tuple.Fields.Select(pattern =>
                    pattern.Index is null ? new Slot(ValueOf(pattern.Selector!), IsSelector: true) : new Slot(Introduce(pattern.Index)))]);
            default:
                var members = (BoundSetBinder)binder;
                return LoopOver(members.Index, members.Set);
        }
    }

    public SetLoop LoopOver(IndexSymbol index, SetSymbol set)
    {
        if (index.Scenario is not null && scenarios is not null)
        {
            return scenarios.ByIndex[index];
        }

        if (set is not RelationSymbol { IsSubset: false } relation)
        {
            return new SetLoop(set, [new Slot(Introduce(index))]);
        }

        indices[index] = [.. relation.Fields.Select(field => new LoopIndex(field.Name, field.Set.MemberKind == ValueKind.Text, index.Name))];
        return new SetLoop(set, [.. indices[index].Select(field => new Slot(field))]);
    }

    private LoopIndex Introduce(IndexSymbol index) => (LoopIndex)(indices[index] = [new LoopIndex(index.Name, index.Type.Kind == ValueKind.Text)])[0];
}
