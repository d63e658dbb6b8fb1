using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

public abstract class SetSymbol(string name, TextSpan nameSpan, DeclarationSource source) : DeclaredSymbol(name, nameSpan, source)
{
    /// <summary>Whole, Text or Tuple.</summary>
    public abstract ValueKind MemberKind { get; }

    public ModelType MemberType => new(MemberKind, this);

    /// <summary>The set that this one is a subset of, through any number of one-field relations; else itself.</summary>
    public virtual SetSymbol Root => this;
}

/// <summary><c>set S: int;</c> or <c>set S: string;</c></summary>
public sealed class DataSetSymbol(string name, TextSpan nameSpan, DeclarationSource source, ValueKind memberKind)
    : SetSymbol(name, nameSpan, source)
{
    public override ValueKind MemberKind { get; } = memberKind;
}

/// <summary><c>set S = 1..n;</c> with both ends included, possibly empty.</summary>
public sealed class RangeSetSymbol(string name, TextSpan nameSpan, DeclarationSource source, BoundRange range)
    : SetSymbol(name, nameSpan, source)
{
    public BoundRange Range { get; } = range;

    public override ValueKind MemberKind => ValueKind.Whole;
}

/// <summary><c>set S = {"early", "late"};</c> The members are all strings or all ints, at least one, and no two alike.</summary>
public sealed class LiteralSetSymbol(string name, TextSpan nameSpan, DeclarationSource source, IReadOnlyList<object> members)
    : SetSymbol(name, nameSpan, source)
{
    public IReadOnlyList<object> Members { get; } = members;

    public override ValueKind MemberKind => Members[0] is string ? ValueKind.Text : ValueKind.Whole;
}

/// <summary>
/// <c>set R(a in S, b in T);</c> With one field it is a subset of <c>S</c>, and its members are plain members, not tuples.
/// </summary>
public sealed class RelationSymbol(string name, TextSpan nameSpan, DeclarationSource source, IReadOnlyList<RelationField> fields)
    : SetSymbol(name, nameSpan, source)
{
    public IReadOnlyList<RelationField> Fields { get; } = fields;

    /// <summary>The condition of a computed relation, over the indices of its fields; null when the tuples come from data.</summary>
    public BoundExpression? Condition { get; init; }

    public bool IsSubset => Fields.Count == 1;

    public override ValueKind MemberKind { get; } = fields.Count == 1 ? fields[0].Set.MemberKind : ValueKind.Tuple;

    public override SetSymbol Root => Superset ?? this;

    private SetSymbol? Superset { get; } = fields.Count == 1 ? fields[0].Set.Root : null;
}

/// <summary>A field of a relation. The members of its set are never tuples.</summary>
public sealed record RelationField(IndexSymbol Index, SetSymbol Set, int Position)
{
    public string Name => Index.Name;
}
