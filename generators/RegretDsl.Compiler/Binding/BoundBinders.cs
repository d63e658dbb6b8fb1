using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Nested loops, the first outermost, and a condition tested inside the last.</summary>
public sealed record BoundBinderList(IReadOnlyList<BoundBinder> Binders, BoundExpression? Condition)
{
    public static BoundBinderList Empty { get; } = new([], null);

    /// <summary>The indices that the binders introduce, in order.</summary>
    public IEnumerable<IndexSymbol> Indices => Binders.SelectMany(binder => binder.Indices);
}

public abstract record BoundBinder(TextSpan Span)
{
    public abstract IEnumerable<IndexSymbol> Indices { get; }
}

/// <summary><c>i in S</c>, or <c>a in Arcs</c> for whole tuples.</summary>
public sealed record BoundSetBinder(TextSpan Span, IndexSymbol Index, SetSymbol Set) : BoundBinder(Span)
{
    public override IEnumerable<IndexSymbol> Indices => [Index];
}

/// <summary><c>t in 2..n</c></summary>
public sealed record BoundRangeBinder(TextSpan Span, IndexSymbol Index, BoundRange Range) : BoundBinder(Span)
{
    public override IEnumerable<IndexSymbol> Indices => [Index];
}

/// <summary><c>(i, j) in Arcs</c>, with one pattern for each of the relation's two or more fields.</summary>
public sealed record BoundTupleBinder(TextSpan Span, RelationSymbol Relation, IReadOnlyList<FieldPattern> Fields) : BoundBinder(Span)
{
    public override IEnumerable<IndexSymbol> Indices => Fields.Select(pattern => pattern.Index).OfType<IndexSymbol>();
}

/// <summary>What a tuple binder does with a field. Exactly one of the two is set.</summary>
/// <param name="Field">The field.</param>
/// <param name="Index">A new index that takes the field's value; an implicit one for <c>_</c>.</param>
/// <param name="Selector">A value from outside this binder that the field must equal. One outside the field's set matches nothing.</param>
public sealed record FieldPattern(RelationField Field, IndexSymbol? Index, BoundExpression? Selector);

/// <summary>The integers from one end to the other, both included.</summary>
public sealed record BoundRange(BoundExpression From, BoundExpression To);
