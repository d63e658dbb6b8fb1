using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Everything derived from a model. Both the C# and the explanation are printed from this.</summary>
internal sealed class Formulations
{
    public Formulations(BoundModel model)
    {
        Model = model;
        Names = new NamePool(model.Declarations.Select(declaration => declaration.Name));
        Claims = [.. model.Checks.Select(check => Claim.Of(model, check))];
        Scenarios = new ScenarioLoops(model);
        Primal = Classical.Of(model, Scenarios, Names);
        Assumptions = Classical.AssumptionsOf(model, Scenarios, Names);

        if (HasLazyRows)
        {
            return;
        }

        // A model that has both kinds builds only one of them from any data, so the two may share names.
        UncertaintyForm form = model.Objective.Form;
        General = form == UncertaintyForm.Textbook ? null : new GeneralFormulations(this, form == UncertaintyForm.General ? Names : Names.Copy());
        Textbook = form == UncertaintyForm.General ? null : new TextbookFormulations(Primal, Names);
    }

    public BoundModel Model { get; }

    /// <summary>The names of the model's declarations and of all derived families.</summary>
    public NamePool Names { get; }

    public IReadOnlyList<Claim> Claims { get; }

    public IndexedProgram Primal { get; }

    public ScenarioLoops Scenarios { get; }

    public IReadOnlyList<RowFamily> Assumptions { get; }

    /// <summary>Null if the model's text rules the paper's form out.</summary>
    public TextbookFormulations? Textbook { get; }

    /// <summary>Null if the model's text ensures the paper's form.</summary>
    public GeneralFormulations? General { get; }

    /// <summary>Whether graph constraints keep rows back. Nothing is then derived, since that takes every row.</summary>
    public bool HasLazyRows => Model.Graphs.Any(graph => graph.ListedRows is not null);

    public bool Minimizes => Primal.Sense == ObjectiveSense.Minimize;
}
