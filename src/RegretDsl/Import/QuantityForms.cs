using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Import;

/// <summary>The adversary and LPH where some intervals fall on columns that are not binary, each on one column.</summary>
/// <remarks>
/// On such a column, with range [L, U] and an interval of width w, a plan x loses <c>cheap end * (x - y) + w * max(0, x - y)</c> to a rival y.
/// The textbook formulations hold the first term, as if that cost were certain; the second is added here.
/// </remarks>
internal sealed class QuantityForms
{
    private readonly ClassicalFormulation classical;
    private readonly ClassicalFormulation atCheapEnds;
    private readonly int[] quantities;
    private readonly NameList names;

    /// <exception cref="RegretDataException">Such a column has no range.</exception>
    public QuantityForms(ClassicalFormulation classical)
    {
        this.classical = classical;
        SparseProgram program = classical.Program;
        Interval[] costs = classical.Costs.ToArray();
        quantities = [.. Enumerable.Range(0, costs.Length).Where(column => costs[column].Width > 0 && !Feasibility.IsBinary(program, column))];
        names = new NameList("", CostTable.Key, Array.ConvertAll(quantities, classical.ColumnName));

        var ranges = new RivalRanges(classical);
        program = program with { ColumnLower = [.. program.ColumnLower], ColumnUpper = [.. program.ColumnUpper] };
        foreach (int column in quantities)
        {
            costs[column] = classical.Sense == ObjectiveSense.Maximize ? costs[column].Upper : costs[column].Lower;
            (program.ColumnLower[column], program.ColumnUpper[column]) = ranges.OfColumn(column);
        }

        atCheapEnds = new ClassicalFormulation(classical.Name, classical.Sense, program, classical.Variables, classical.Constraints, costs);
    }

    /// <summary>A binary says whether the cost is at its dear end, and only then does the plan's excess over the rival count.</summary>
    public Formulation Adversary(IReadOnlyList<double> plan, string name)
    {
        Formulation basis = TextbookForms.Adversary(atCheapEnds, plan, name);
        var layout = new Extension(basis);
        (Family isDear, Family excess) = (layout.Binary("is_dear", names), layout.Free("excess", names));
        (Family ifCheap, Family ifDear) = (layout.Constraint("excess_if_cheap", names), layout.Constraint("excess_if_dear", names));
        DerivedBuilder adversary = Continue(layout, basis);
        for (int k = 0; k < quantities.Length; k++)
        {
            int column = quantities[k];
            (double lower, double upper) = (atCheapEnds.ColumnLower[column], atCheapEnds.ColumnUpper[column]);
            adversary.AddCost(classical.Costs[column].Width, excess[k]);
            AtMost(adversary.Row(ifCheap[k]), 0, (1, excess[k]), (lower - plan[column], isDear[k]));
            AtMost(adversary.Row(ifDear[k]), upper, (1, excess[k]), (1, column), (upper - plan[column], isDear[k]));
        }

        return adversary.Build(name, ObjectiveSense.Maximize);
    }

    /// <summary>
    /// The dual of the adversary with McCormick's rows. One multiplier b is the dual of the column's upper bound, which the textbook has;
    /// the other is new, and at least <c>w (x - L) - (U - L) b</c>.
    /// </summary>
    public Formulation Lph(string name)
    {
        Formulation basis = TextbookForms.Lph(atCheapEnds, name);
        Family ofUpperBound = basis.Variables.Single(family => family.Name == $"dual_{classical.Variables[0].Name}_upper");
        var layout = new Extension(basis);
        (Family ofRise, Family prices) = (layout.NonNegative("dual_rise", names), layout.Constraint("price_rise", names));
        DerivedBuilder lph = Continue(layout, basis);
        for (int k = 0; k < quantities.Length; k++)
        {
            int column = quantities[k];
            (double lower, double upper, double width) = (atCheapEnds.ColumnLower[column], atCheapEnds.ColumnUpper[column], classical.Costs[column].Width);
            lph.AddCost(1, ofRise[k]);
            AtMost(lph.Row(prices[k]), width * lower, (width, column), (lower - upper, ofUpperBound[column]), (-1, ofRise[k]));
        }

        return lph.Build(name, ObjectiveSense.Minimize);
    }

    private static DerivedBuilder Continue(Extension layout, Formulation basis)
    {
        DerivedBuilder builder = layout.Begin();
        builder.AddConstant(basis.ObjectiveOffset);
        for (int column = 0; column < basis.ColumnCount; column++)
        {
            builder.AddCost(basis.Objective[column], column);
        }

        return builder;
    }

    private static void AtMost(Row row, double side, params (double Coefficient, int Column)[] terms)
    {
        Array.ForEach(terms, term => row.Add(term.Coefficient, term.Column));
        row.AtMost(side);
    }
}
