using System.ComponentModel;

namespace RegretDsl.Data;

/// <summary>For generated code: the sets and parameters of a model, in the order of their declarations.</summary>
/// <remarks>
/// <c>uses</c> names the declarations that a range, condition, formula, default or bound reads. While one of
/// them has an error the expression is not evaluated, so that one error does not breed others.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DataSchema
{
    private readonly List<Declaration> declarations = [];
    private readonly Dictionary<string, Declaration> byName = [];

    internal IReadOnlyList<Declaration> Declarations => declarations;

    /// <summary>The one parameter of a model that takes no other data, so that its table needs no name.</summary>
    internal string? SubjectOfEveryTable { get; init; }

    internal Declaration this[string name] => byName[name];

    /// <summary>Declares a set of integers from data.</summary>
    public DataSchema IntSet(string name) => Add(new(name, DeclarationKind.Set, ValueKind.WholeNumber));

    /// <summary>Declares a set of strings from data.</summary>
    public DataSchema TextSet(string name) => Add(new(name, DeclarationKind.Set, ValueKind.Text));

    /// <summary>Declares a range of integers.</summary>
    public DataSchema Range(string name, string[]? uses = null) =>
        Add(new(name, DeclarationKind.Set, ValueKind.WholeNumber) { IsComputed = true, Uses = uses ?? [] });

    /// <summary>Declares a set whose members the model lists.</summary>
    public DataSchema Listed(string name, ValueKind type) => Add(new(name, DeclarationKind.Set, type) { IsComputed = true });

    /// <summary>Declares a relation, from data or computed from a condition.</summary>
    public DataSchema Relation(string name, (string Name, string Set)[] fields, bool computed = false, string[]? uses = null) =>
        Add(new(name, DeclarationKind.Relation, this[fields[0].Set].Type)
        {
            Fields = [.. fields.Select(field => field.Name)],
            Domains = [.. fields.Select(field => this[field.Set])],
            IsComputed = computed,
            Uses = uses ?? [],
        });

    /// <summary>Declares a parameter from data, indexed by the sets and relations <paramref name="over"/>.</summary>
    public DataSchema Parameter(string name, ValueKind type, string[]? over = null, bool hasDefault = false, string[]? uses = null) =>
        AddParameter(name, type, null, over, hasDefault, uses);

    /// <summary>Declares a parameter from data whose values are members of a set, or of a relation with one field.</summary>
    public DataSchema Parameter(string name, string memberOf, string[]? over = null, bool hasDefault = false, string[]? uses = null) =>
        AddParameter(name, this[memberOf].Type, this[memberOf], over, hasDefault, uses);

    /// <summary>Declares a computed parameter.</summary>
    public DataSchema Computed(string name, string[]? over = null, string[]? uses = null) =>
        Add(new(name, DeclarationKind.Parameter, ValueKind.Number) { Domains = Find(over), IsComputed = true, Uses = uses ?? [] });

    private DataSchema AddParameter(string name, ValueKind type, Declaration? memberOf, string[]? over, bool hasDefault, string[]? uses) =>
        Add(new(name, DeclarationKind.Parameter, type) { Domains = Find(over), MemberOf = memberOf, HasDefault = hasDefault, Uses = uses ?? [] });

    private Declaration[] Find(string[]? names) => [.. (names ?? []).Select(name => this[name])];

    private DataSchema Add(Declaration declaration)
    {
        byName.Add(declaration.Name, declaration);
        declarations.Add(declaration);
        return this;
    }
}
