using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>A family of columns: a variable of the model, or a dual variable.</summary>
internal sealed class Unknown(string name, Domain domain, VariableDomain kind, DeclaredSymbol? origin)
{
    public string Name { get; } = name;

    public Domain Domain { get; } = domain;

    public VariableDomain Kind { get; } = kind;

    /// <summary>The variable, constraint or interval that it comes from.</summary>
    public DeclaredSymbol? Origin { get; } = origin;

    public Scalar? Lower { get; init; }

    public Scalar? Upper { get; init; }

    /// <summary>The entry at the domain's own indices.</summary>
    public Use Generic => new(this, Domain.Indices, Site: null);
}

/// <summary>An entry of a family of columns. Without a <paramref name="Site"/> it is derived, and known to exist.</summary>
internal sealed record Use(Unknown Unknown, IReadOnlyList<Scalar> Keys, Site? Site);

/// <summary>The sum over <paramref name="Scope"/> of ± factor × interval × variable, where any of the three may be absent.</summary>
internal sealed record Term(IReadOnlyList<Step> Scope, bool IsNegative, Scalar? Factor, Use? Variable, Entry? Interval = null)
{
    /// <summary>The factor with its sign.</summary>
    public Scalar Coefficient => IsNegative ? Algebra.Negate(Factor ?? Number.One) : Factor ?? Number.One;

    public Term NegatedIf(bool condition) => condition ? this with { IsNegative = !IsNegative } : this;

    public Term Within(IEnumerable<Step> outer) => this with { Scope = [.. outer, .. Scope] };
}

/// <summary>A family of rows: <c>Lower ≤ Terms ≤ Upper</c>, with <see cref="RightTerms"/> added to the one side that it then has.</summary>
internal sealed record RowFamily(string Name, Domain Domain, IReadOnlyList<Term> Terms, Scalar? Lower, Scalar? Upper, DeclaredSymbol? Origin)
{
    public bool IsEquation { get; init; }

    public IReadOnlyList<Term> RightTerms { get; init; } = [];

    /// <summary>What the rows were before a big M made them linear, if they come from a <c>-&gt;</c>.</summary>
    public Implication? Implication { get; init; }

    /// <summary>Further terms, which run in loops of their own.</summary>
    public IReadOnlyList<Inflow> Inflows { get; init; } = [];

    /// <summary>The same rows with each inflow as a plain term.</summary>
    public RowFamily Gathered() => this with
    {
        Terms = [.. Terms, .. Inflows.Where(inflow => !inflow.IsRight).Select(inflow => inflow.Gathered)],
        RightTerms = [.. RightTerms, .. Inflows.Where(inflow => inflow.IsRight).Select(inflow => inflow.Gathered)],
        Inflows = [],
    };
}

/// <summary>A mixed-integer program on indexed families.</summary>
internal sealed record IndexedProgram(
    ObjectiveSense Sense, IReadOnlyList<Term> Objective, IReadOnlyList<RowFamily> Rows, IReadOnlyList<Unknown> Unknowns);
