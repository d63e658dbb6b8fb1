using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Where a declaration stands and what it says.</summary>
/// <param name="Span">From its keyword to its semicolon.</param>
/// <param name="Line">The line of its keyword, from 1.</param>
/// <param name="Text">The text of <paramref name="Span"/>, inner comments included, with "\n" line breaks. Not escaped.</param>
/// <param name="Documentation">Its <c>///</c> lines without the slashes, joined by "\n". Not escaped.</param>
public sealed record DeclarationSource(TextSpan Span, int Line, string Text, string? Documentation);

/// <summary>Something with a name. Symbols are compared by reference.</summary>
public abstract class Symbol(string name, TextSpan nameSpan)
{
    public string Name { get; } = name;

    public TextSpan NameSpan { get; } = nameSpan;

    public override string ToString() => Name;
}

/// <summary>What a declaration names. No two in a model have the same name.</summary>
public abstract class DeclaredSymbol(string name, TextSpan nameSpan, DeclarationSource source) : Symbol(name, nameSpan)
{
    public DeclarationSource Source { get; } = source;
}

/// <summary>The <c>i</c> of <c>i in S</c>. Its name differs from every index in scope, but may equal a later declaration's.</summary>
public sealed class IndexSymbol(string name, TextSpan nameSpan, ModelType type) : Symbol(name, nameSpan)
{
    public ModelType Type { get; } = type;

    /// <summary>The model gave no name, as in <c>cost[Items]</c>, so the binder chose one.</summary>
    public bool IsImplicit { get; init; }

    /// <summary>The declaration by which nature, and no binder, gives it its value.</summary>
    public ScenarioSymbol? Scenario { get; init; }
}

/// <summary><c>scenario future in Futures;</c></summary>
public sealed class ScenarioSymbol : DeclaredSymbol
{
    public ScenarioSymbol(string name, TextSpan nameSpan, DeclarationSource source, SetSymbol set)
        : base(name, nameSpan, source) => (Set, Index) = (set, new IndexSymbol(name, nameSpan, set.MemberType) { Scenario = this });

    public SetSymbol Set { get; }

    /// <summary>What its name stands for in expressions.</summary>
    public IndexSymbol Index { get; }
}

/// <summary>One index position of a parameter or variable. A relation is one dimension, whatever its fields.</summary>
public sealed record Dimension(IndexSymbol Index, SetSymbol Set);

/// <summary>A parameter or variable. Its bounds, default and value may use the indices of its dimensions.</summary>
public abstract class IndexedSymbol(string name, TextSpan nameSpan, DeclarationSource source) : DeclaredSymbol(name, nameSpan, source)
{
    /// <summary>Empty for a scalar.</summary>
    public required IReadOnlyList<Dimension> Dimensions { get; init; }

    /// <summary>The scenarios that it has a value for each of: those that a formula depends on, or all of them for a recourse variable.</summary>
    public IReadOnlyList<ScenarioSymbol> Scenarios { get; internal set; } = [];

    /// <summary>The dimensions as written, then the scenarios, which a reference in the model leaves out.</summary>
    public IReadOnlyList<Dimension> AllDimensions => [.. Dimensions, .. Scenarios.Select(scenario => new Dimension(scenario.Index, scenario.Set))];

    /// <summary>A certain number. On an interval it applies to both ends. A binary variable has none.</summary>
    public BoundExpression? LowerBound { get; init; }

    /// <inheritdoc cref="LowerBound"/>
    public BoundExpression? UpperBound { get; init; }
}

public sealed class ParameterSymbol(string name, TextSpan nameSpan, DeclarationSource source) : IndexedSymbol(name, nameSpan, source)
{
    /// <summary>Never a tuple. With a set, as in <c>param origin: Nodes</c>, each value must be a member of it.</summary>
    public required ModelType Type { get; init; }

    /// <summary>The value of entries that the data leaves out. It is certain, even for an interval parameter.</summary>
    public BoundExpression? Default { get; init; }

    /// <summary>The formula of a computed parameter; null when the values come from data.</summary>
    public BoundExpression? Value { get; init; }

    /// <summary>Whether it is a formula of other intervals. It then has no values of its own, and each use stands for the formula.</summary>
    public bool IsInlined => Value is { HasIntervals: true } and not BoundInterval;

    /// <summary>Whether nature picks a value for each entry.</summary>
    public bool IsInterval => Type.Kind == ValueKind.Interval && !IsInlined;
}

public enum VariableDomain
{
    Binary,

    /// <summary>The language's <c>integer</c>.</summary>
    Integral,
    Continuous,
}

public sealed class VariableSymbol(string name, TextSpan nameSpan, DeclarationSource source) : IndexedSymbol(name, nameSpan, source)
{
    public required VariableDomain Domain { get; init; }

    /// <summary>Whether it is chosen once the scenario is known.</summary>
    public bool IsRecourse { get; init; }

    /// <summary>Whether it only spells out a graph constraint, and is no part of a plan.</summary>
    internal bool IsAuxiliary { get; set; }

    /// <summary>The <c>relax</c> declaration that leaves this binary's upper bound out of the LP relaxation, if any.</summary>
    public DeclarationSource? Relaxation { get; internal set; }

    public bool IsRelaxed => Relaxation is not null;
}

/// <summary>Something that must hold for each combination of <see cref="Binders"/>. No expression uses its name.</summary>
public abstract class StatementSymbol(string name, TextSpan nameSpan, DeclarationSource source) : DeclaredSymbol(name, nameSpan, source)
{
    /// <summary>Without binders if it is stated once.</summary>
    public required BoundBinderList Binders { get; init; }
}

/// <summary>A claim about the data.</summary>
public sealed class CheckSymbol(string name, TextSpan nameSpan, DeclarationSource source) : StatementSymbol(name, nameSpan, source)
{
    public required BoundExpression Condition { get; init; }
}

/// <summary>What stands before <c>-&gt;</c>: the row holds if the binary is 1, or with <c>not</c>, if it is 0.</summary>
public sealed record BoundTrigger(BoundVariable Binary, bool IsNegated);

/// <summary>A family of rows. It involves no interval.</summary>
public sealed class ConstraintSymbol(string name, TextSpan nameSpan, DeclarationSource source) : RowSymbol(name, nameSpan, source)
{
    /// <summary>Null if the rows always hold.</summary>
    public BoundTrigger? Trigger { get; init; }
}

/// <summary>A family of rows on the intervals' values, which nature must obey. It involves no variable.</summary>
public sealed class AssumptionSymbol(string name, TextSpan nameSpan, DeclarationSource source) : RowSymbol(name, nameSpan, source);

/// <summary>A linear comparison for each combination of some binders.</summary>
public abstract class RowSymbol(string name, TextSpan nameSpan, DeclarationSource source) : StatementSymbol(name, nameSpan, source)
{
    public required BoundExpression Left { get; init; }

    /// <summary>LessOrEqual, GreaterOrEqual or Equal; not Equal in a two-sided row.</summary>
    public required ComparisonOperator Operator { get; init; }

    public required BoundExpression Right { get; init; }

    /// <summary>For a two-sided row, <c>Left op Right op Limit</c>. Any of the three may have variables.</summary>
    public BoundExpression? Limit { get; init; }

    public IReadOnlyList<BoundExpression> Sides => Limit is null ? [Left, Right] : [Left, Right, Limit];
}

/// <summary>A declaration with an error. Its uses draw no further errors, and it never occurs in a <see cref="BoundModel"/>.</summary>
public sealed class BrokenSymbol(string name, TextSpan nameSpan, DeclarationSource source, string keyword) : DeclaredSymbol(name, nameSpan, source)
{
    /// <summary>The declaration's first word.</summary>
    public string Keyword { get; } = keyword;
}
