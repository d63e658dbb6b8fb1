namespace RegretDsl.Data;

/// <summary>The type of a parameter's values or of a set's members.</summary>
public enum ValueKind
{
    /// <summary><c>number</c>, held as <see cref="double"/>.</summary>
    Number,

    /// <summary><c>int</c>, held as <see cref="int"/>.</summary>
    WholeNumber,

    /// <summary><c>interval</c>, held as <see cref="RegretDsl.Interval"/>.</summary>
    Interval,

    /// <summary><c>bool</c>, held as <see cref="bool"/>.</summary>
    Boolean,

    /// <summary><c>string</c>, held as <see cref="string"/>.</summary>
    Text,
}

internal enum DeclarationKind
{
    Set,
    Relation,
    Parameter,
}

/// <summary>One key of an entry.</summary>
/// <param name="Name">The field's name, or else the set's.</param>
/// <param name="Set">The plain set or range that the key finally comes from.</param>
internal sealed record KeyField(string Name, Declaration Set)
{
    public bool IsText => Set.Type == ValueKind.Text;
}

/// <summary>A set, relation or parameter of a model.</summary>
internal sealed class Declaration(string name, DeclarationKind kind, ValueKind type)
{
    private KeyField[]? keys;

    public string Name => name;

    public DeclarationKind Kind => kind;

    public ValueKind Type => type;

    /// <summary>The sets of a relation's fields, or those that index a parameter.</summary>
    public IReadOnlyList<Declaration> Domains { get; init; } = [];

    /// <summary>A relation's field names.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>The set that a parameter's values are members of.</summary>
    public Declaration? MemberOf { get; init; }

    public bool IsComputed { get; init; }

    public bool HasDefault { get; init; }

    /// <summary>The declarations that its expressions read.</summary>
    public IReadOnlyList<string> Uses { get; init; } = [];

    /// <summary>The keys of one entry, relations spelt out.</summary>
    public KeyField[] Keys => keys ??= Kind switch
    {
        DeclarationKind.Set => [new KeyField(Name, this)],
        DeclarationKind.Relation => [.. Domains.Zip(Fields).SelectMany(pair => pair.First.Keys.Select(
            key => key with { Name = pair.First.Keys.Length == 1 ? pair.Second : $"{pair.Second}_{key.Name}" }))],
        _ => [.. Domains.SelectMany(domain => domain.Keys)],
    };
}
