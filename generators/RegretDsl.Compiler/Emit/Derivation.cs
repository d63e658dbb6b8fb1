using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit;

/// <summary>For editors: what single declarations become in a model beyond the paper's form, in the words of the explanation.</summary>
public sealed class Derivation
{
    private readonly Formulations all;
    private readonly GeneralFormulations general;
    private readonly Explanation explanation;

    private Derivation(Formulations all) => (this.all, general, explanation) = (all, all.General!, new Explanation(all, new TextNotation()));

    /// <summary>The Benders master's cut.</summary>
    public string Cut => Text([explanation.Cut(general)]);

    /// <summary>Null for a model that is explained in the paper's form.</summary>
    public static Derivation? Of(BoundModel model) => model.Objective.Form == UncertaintyForm.General ? new Derivation(new Formulations(model)) : null;

    /// <summary>The adversary's variables and rows for an interval or an assumption; empty for any other declaration.</summary>
    public string InAdversary(DeclaredSymbol symbol) => Text(
    [
        .. general.Adversary.Added.Unknowns.Where(unknown => unknown.Origin == symbol).Select(explanation.DerivedDeclaration),
        .. general.Adversary.Added.Rows.Where(rows => rows.Origin == symbol).Select(explanation.DerivedRows),
    ]);

    /// <summary>Whether a declaration has values or rows for each scenario.</summary>
    public bool IsPerScenario(DeclaredSymbol symbol) => symbol is IndexedSymbol indexed
        ? indexed.Scenarios.Count > 0
        : all.Primal.Rows.Concat(all.Assumptions).Any(rows => rows.Origin == symbol && all.Scenarios.AreIn(rows.Domain));

    private static string Text(IReadOnlyList<Statement> statements) => TextNotation.Formulas(new Section("", "", statements)).TrimEnd('\n');
}
