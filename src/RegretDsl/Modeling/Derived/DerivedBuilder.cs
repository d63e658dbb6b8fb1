using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the numbers that the adversary or LPH adds to the classical columns and rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DerivedBuilder : FormulationBuilder
{
    private double offset;

    internal DerivedBuilder(Formulation basis, IReadOnlyList<ColumnFamily> newColumns, IReadOnlyList<Family> newRows)
        : base(basis, newColumns, newRows)
    {
    }

    /// <summary>Adds a constant to the objective.</summary>
    public void AddConstant(double constant) => offset += constant;

    internal Formulation Build(string name, ObjectiveSense sense) =>
        new(name, sense, BuildProgram(double.IsFinite(offset) ? offset : throw NotFinite("In the objective, the constant term", offset)), Variables, Constraints);
}
