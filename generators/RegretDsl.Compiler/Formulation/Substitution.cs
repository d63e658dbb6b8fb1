namespace RegretDsl.Compiler.Formulation;

/// <summary>Rewrites the uses of indices, leaving the places that introduce them alone.</summary>
internal sealed class Substitution(Func<LoopIndex, Scalar> replace)
{
    /// <summary>The indices that the values use but do not introduce, in order of appearance.</summary>
    public static IReadOnlyList<LoopIndex> FreeIndices(IEnumerable<Scalar> values)
    {
        var used = new List<LoopIndex>();
        var introduced = new HashSet<LoopIndex>();
        var visitor = new Substitution(index =>
        {
            used.Add(index);
            return index;
        })
        { Introduced = introduced };
        visitor.In(values);
        return [.. used.Distinct().Where(index => !introduced.Contains(index))];
    }

    private HashSet<LoopIndex>? Introduced { get; init; }

    public Scalar In(Scalar value) => value switch
    {
        LoopIndex index => replace(index),
        Entry entry => In(entry),
        Negation negation => new Negation(In(negation.Operand)),
        Addition addition => Simplified(new Addition(In(addition.Operands))),
        Product product => new Product(In(product.Left), product.Operator, In(product.Right)),
        Total total => new Total([.. total.Scope.Select(In)], In(total.Body)),
        Choice choice => new Choice(In(choice.Condition), In(choice.Then), In(choice.Else)),
        Comparison comparison => new Comparison(In(comparison.Left), comparison.Operator, In(comparison.Right)),
        Membership membership => new Membership(In(membership.Keys), membership.Set),
        RangeMembership range => new RangeMembership(In(range.Member), In(range.From), In(range.To)),
        Logical logical => new Logical(logical.Operator, In(logical.Operands)),
        Not not => new Not(In(not.Operand)),
        FunctionCall call => new FunctionCall(call.Function, In(call.Arguments), call.Site is null ? null : In(call.Site)),
        Aggregate aggregate => new Aggregate(aggregate.Kind, [.. aggregate.Scope.Select(In)], In(aggregate.Body), In(aggregate.Site)),
        Ordered ordered => ordered with { Keys = In(ordered.Keys), Site = In(ordered.Site) },
        IntervalOf ends => new IntervalOf(In(ends.Lower), In(ends.Upper)),
        ColumnEnd end => end with { Of = end.Of with { Keys = In(end.Of.Keys) } },
        DigitCount digits => new DigitCount(digits.Of with { Keys = In(digits.Of.Keys) }),
        ExposureEnd end => end with { Keys = In(end.Keys), Interval = In(end.Interval) },
        BigM bigM => bigM with { Keys = In(bigM.Keys) },
        _ => value,
    };

    public IReadOnlyList<Scalar> In(IEnumerable<Scalar> values) => [.. values.Select(In)];

    public Entry In(Entry entry) => entry with { Keys = In(entry.Keys), Site = In(entry.Site) };

    public Site In(Site site) => site with { Indices = [.. site.Indices.Select(index => (index.Index, In(index.Value)))] };

    public Step In(Step step)
    {
        Introduced?.UnionWith(step.Indices);
        return step switch
        {
            SetLoop loop => new SetLoop(loop.Set, [.. loop.Slots.Select(slot => slot.IsSelector ? slot with { Key = In(slot.Key) } : slot)]),
            RangeLoop range => new RangeLoop(range.Index, In(range.From), In(range.To)),
            _ => new Guard(In(((Guard)step).Condition)),
        };
    }

    private static Scalar Simplified(Addition addition) => Algebra.AsShift(addition) is var (index, offset) ? Algebra.Shift(index, offset) : addition;
}
