using RegretDsl.Methods.Proof;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Auto;

/// <summary>What holds for one model under any limits on its plans, and so is shared by all searches of it and their threads.</summary>
/// <param name="whole">The model as written, and the pool of rivals. Its ledger is not used.</param>
/// <param name="presolve">When the presolve of the rivals must end.</param>
internal sealed class SharedKnowledge(SolveContext whole, Deadline presolve)
{
    private readonly Lazy<ModelStructure> rivals = new(() => whole.Uses(Parts.Presolve) ? whole.Structure.Reduce(presolve) : whole.Structure);

    public SolveContext Whole => whole;

    /// <summary>Without what no best rival needs, though a limited plan may.</summary>
    public ModelStructure Rivals => rivals.Value;

    public CutPool LiftedCuts { get; } = new();

    /// <summary>For searches in which lifted cuts do not hold.</summary>
    public CutPool PlainCuts { get; } = new();
}
