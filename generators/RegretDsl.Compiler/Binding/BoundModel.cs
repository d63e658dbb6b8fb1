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

    public IEnumerable<ScenarioSymbol> Scenarios => Declarations.OfType<ScenarioSymbol>();

    public IEnumerable<AssumptionSymbol> Assumptions => Declarations.OfType<AssumptionSymbol>();

    public IEnumerable<GraphSymbol> Graphs => Declarations.OfType<GraphSymbol>();

    public IEnumerable<CheckSymbol> Checks => Declarations.OfType<CheckSymbol>();
}

/// <summary>Which formulations a model needs.</summary>
public enum UncertaintyForm
{
    /// <summary>The paper's: there is no scenario and no assumption, and each entry of an interval multiplies one variable, a binary one.</summary>
    Textbook,

    /// <summary>The paper's unless the data lets two variables share an entry, as in <c>cost[kind[i]] * x[i]</c>.</summary>
    UpToData,
    General,
}

/// <summary>The objective. Multiplied out, each term is a certain factor, at most one interval and at most one variable.</summary>
/// <param name="Sense">Whether to minimise or maximise.</param>
/// <param name="Expression">It may have constant terms, and may lack variables or intervals altogether.</param>
/// <param name="Source">The declaration.</param>
/// <param name="Form">How the model's uncertainty bears on it.</param>
public sealed record BoundObjective(ObjectiveSense Sense, BoundExpression Expression, DeclarationSource Source, UncertaintyForm Form = UncertaintyForm.General);
