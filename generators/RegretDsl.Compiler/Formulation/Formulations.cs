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
        Primal = Classical.Of(model, Names);
        WorstCase = new WorstCase(Primal);
        Dual = new Dual(Primal, Names);
        Lph = new Lph(WorstCase, Dual);
        Benders = new Benders(WorstCase, Names);
    }

    public BoundModel Model { get; }

    /// <summary>The names of the model's declarations and of all derived families.</summary>
    public NamePool Names { get; }

    public IReadOnlyList<Claim> Claims { get; }

    public IndexedProgram Primal { get; }

    public WorstCase WorstCase { get; }

    public Dual Dual { get; }

    public Lph Lph { get; }

    public Benders Benders { get; }

    public bool Minimizes => Primal.Sense == ObjectiveSense.Minimize;
}
