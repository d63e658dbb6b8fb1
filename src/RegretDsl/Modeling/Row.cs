using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: one row of a formulation that is being built.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Row
{
    private readonly FormulationBuilder builder;
    private readonly int row;

    internal Row(FormulationBuilder builder, int row) => (this.builder, this.row) = (builder, row);

    internal int Number => row;

    /// <summary>Adds a term. The coefficients of a repeated column add up.</summary>
    public void Add(double coefficient, int column) => builder.AddTerm(row, coefficient, column);

    /// <summary>Adds a constant to the terms, by taking it from the sides that are set.</summary>
    public void AddConstant(double constant) => builder.ShiftSides(row, -constant);

    /// <summary>Sets the lower side.</summary>
    public void AtLeast(double side) => builder.SetRowLower(row, side);

    /// <summary>Sets the upper side.</summary>
    public void AtMost(double side) => builder.SetRowUpper(row, side);

    /// <summary>Sets the lower side, the only one, to a sum whose small terms must survive beside a huge one.</summary>
    public void AtLeast(ReadOnlySpan<double> terms) => AtLeast(builder.SumForSide(row, terms));

    /// <summary>Sets the upper side, the only one, to a sum whose small terms must survive beside a huge one.</summary>
    public void AtMost(ReadOnlySpan<double> terms) => AtMost(builder.SumForSide(row, terms));

    /// <summary>Sets both sides.</summary>
    public void EqualTo(double side)
    {
        AtLeast(side);
        AtMost(side);
    }
}
