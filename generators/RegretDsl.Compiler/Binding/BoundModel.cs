using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>A model without errors: every name resolved, every expression typed and linear.</summary>
public sealed class BoundModel
{
    /// <summary>The last part of the name after <c>model</c>.</summary>
    public required string Name { get; init; }

    /// <summary>The parts before the last; empty when the model names no namespace.</summary>
    public required IReadOnlyList<string> Namespace { get; init; }

    /// <summary>The <c>model</c> declaration.</summary>
    public required DeclarationSource Source { get; init; }

    /// <summary>The whole file, for the line of any span.</summary>
    public required SourceText Text { get; init; }

    /// <summary>In the order of the file; each uses only earlier ones.</summary>
    public required IReadOnlyList<DeclaredSymbol> Declarations { get; init; }

    public required BoundObjective Objective { get; init; }

    public IEnumerable<SetSymbol> Sets => Declarations.OfType<SetSymbol>();

    public IEnumerable<ParameterSymbol> Parameters => Declarations.OfType<ParameterSymbol>();

    public IEnumerable<VariableSymbol> Variables => Declarations.OfType<VariableSymbol>();

    public IEnumerable<ConstraintSymbol> Constraints => Declarations.OfType<ConstraintSymbol>();

    public IEnumerable<CheckSymbol> Checks => Declarations.OfType<CheckSymbol>();
}

/// <summary>The objective. Multiplied out, each term with an interval is a certain factor, one interval and one binary variable.</summary>
/// <param name="Sense">Whether to minimise or maximise.</param>
/// <param name="Expression">It may have constant terms, and may lack variables or intervals altogether.</param>
/// <param name="Source">The declaration.</param>
/// <param name="IntervalsToCheck">
/// The interval parameters of which one entry might occur in several terms. With the data at hand, such an entry must be
/// refused on two variables, and on one variable its factors must be added before their sign chooses the ends.
/// </param>
public sealed record BoundObjective(
    ObjectiveSense Sense, BoundExpression Expression, DeclarationSource Source, IReadOnlyList<ParameterSymbol> IntervalsToCheck);
