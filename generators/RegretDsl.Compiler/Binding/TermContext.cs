using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>The sums and conditions round a term of the objective.</summary>
/// <param name="Binders">The binders in force.</param>
/// <param name="Restricted">The indices that a condition or another binder may hold to a single value.</param>
/// <param name="Guard">Identifies the innermost construct that may leave the term out; null if nothing does.</param>
internal sealed record TermContext(IReadOnlyList<BoundBinder> Binders, HashSet<IndexSymbol> Restricted, object? Guard)
{
    public static TermContext Outermost => new([], [], null);

    public IEnumerable<IndexSymbol> Indices => Binders.SelectMany(binder => binder.Indices);

    public TermContext Inside(BoundBinderList list, Constants constants)
    {
        var restricted = new HashSet<IndexSymbol>(Restricted);
        var isPartial = false;
        foreach (var binder in list.Binders)
        {
            var inputs = binder.Inputs().SelectMany(input => input.MentionedIndices()).ToList();
            var selects = binder is BoundTupleBinder && binder.Inputs().Any();
            var size = binder switch
            {
                BoundRangeBinder counter => constants.SizeOf(counter.Range),
                BoundSetBinder members => constants.SizeOf(members.Set),
                _ => null,
            };
            if (selects || inputs.Count > 0 || size <= 1)
            {
                restricted.UnionWith(inputs.Concat(binder.Indices));
            }

            isPartial |= selects || binder is BoundRangeBinder;
        }

        var inner = new TermContext([.. Binders, .. list.Binders], restricted, isPartial ? new object() : Guard);

        // "where i != j" leaves one value out; it does not single one out.
        return list.Condition is BoundComparison { Operator: ComparisonOperator.NotEqual, Left: BoundIndex, Right: BoundIndex } ? inner with { Guard = new object() }
            : list.Condition is { } condition ? inner.Given(condition)
            : inner;
    }

    public TermContext Given(BoundExpression condition) =>
        new(Binders, [.. Restricted, .. condition.MentionedIndices().Intersect(Indices)], new object());

    /// <summary>The indices that run through several values while the given ones stand still.</summary>
    public IEnumerable<IndexSymbol> FreeOf(HashSet<IndexSymbol> held) => Binders
        .Where(binder => !binder.Indices.Any(index => held.Contains(index) || Restricted.Contains(index)))
        .SelectMany(binder => binder.Indices);
}
