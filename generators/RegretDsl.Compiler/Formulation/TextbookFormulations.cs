namespace RegretDsl.Compiler.Formulation;

/// <summary>The paper's formulations, for a model in which a plan's worst case follows from the plan alone.</summary>
internal sealed class TextbookFormulations
{
    public TextbookFormulations(IndexedProgram primal, NamePool names)
    {
        WorstCase = new WorstCase(primal);
        Dual = new Dual(primal, names);
        Lph = new Lph(WorstCase, Dual);
        Benders = new Benders(WorstCase, names);
    }

    public WorstCase WorstCase { get; }

    public Dual Dual { get; }

    public Lph Lph { get; }

    public Benders Benders { get; }
}
