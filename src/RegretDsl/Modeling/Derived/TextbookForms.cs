namespace RegretDsl.Modeling;

/// <summary>Formulations that follow from the numbers alone, where a plan's worst case is the bad end of each cost that it pays.</summary>
internal static class TextbookForms
{
    public static Formulation Adversary(ClassicalFormulation classical, IReadOnlyList<double> plan, string name)
    {
        DerivedBuilder adversary = new Extension(classical).Begin();
        for (int column = 0; column < classical.ColumnCount; column++)
        {
            Interval range = CostOf(classical, column);
            double cost = plan[column] > 0.5 ? range.Upper : range.Lower;
            adversary.AddConstant(cost * plan[column]);
            adversary.AddCost(-cost, column);
        }

        return adversary.Build(name, ObjectiveSense.Maximize);
    }

    /// <summary>LPH for a model that only its data makes a textbook one, so that the compiler wrote no such dual.</summary>
    public static Formulation Lph(ClassicalFormulation classical, string name)
    {
        var layout = new Extension(classical);
        var taken = new HashSet<string>(classical.Variables.Concat(classical.Constraints).Select(family => family.Name));
        string Fresh(string wanted) => taken.Add(wanted) ? wanted : Fresh(wanted + "_");
        (Family Priced, Family Lower, Family Upper) Duals(Family priced) =>
            (priced, layout.NonNegative(Fresh($"dual_{priced.Name}_lower"), priced.Index), layout.NonNegative(Fresh($"dual_{priced.Name}_upper"), priced.Index));

        (Family Priced, Family Lower, Family Upper)[] ofRows = [.. classical.Constraints.Select(Duals)], ofColumns = [.. classical.Variables.Select(Duals)];
        foreach (Family variable in classical.Variables)
        {
            layout.Constraint(Fresh($"price_{variable.Name}"), variable.Index);
        }

        DerivedBuilder lph = layout.Begin();
        WritePlanCost(classical, lph);
        foreach ((Family rows, Family lower, Family upper) in ofRows)
        {
            for (int position = 0, row = rows.First; position < rows.Count; position++, row++)
            {
                Price(lower[position], 1, classical.RowLower[row], classical.ColumnsOf(row), classical.CoefficientsOf(row));
                Price(upper[position], -1, classical.RowUpper[row], classical.ColumnsOf(row), classical.CoefficientsOf(row));
            }
        }

        foreach ((Family columns, Family lower, Family upper) in ofColumns)
        {
            for (int position = 0, column = columns.First; position < columns.Count; position++, column++)
            {
                Price(lower[position], 1, classical.ColumnLower[column], [column], [1]);
                Price(upper[position], -1, classical.IsRelaxed[column] ? double.PositiveInfinity : classical.ColumnUpper[column], [column], [1]);
                Row row = lph.Row(classical.RowCount + column);
                row.Add(-CostOf(classical, column).Width, column);
                row.EqualTo(CostOf(classical, column).Lower);
            }
        }

        return lph.Build(name);

        void Price(int dual, double sign, double side, ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients)
        {
            if (!double.IsFinite(side))
            {
                lph.SetUpper(dual, 0);
                return;
            }

            lph.AddCost(-sign * side, dual);
            for (int term = 0; term < columns.Length; term++)
            {
                lph.Row(classical.RowCount + columns[term]).Add(sign * coefficients[term], dual);
            }
        }
    }

    public static void WritePlanCost(ClassicalFormulation classical, FormulationBuilder model)
    {
        for (int column = 0; column < classical.ColumnCount; column++)
        {
            model.AddCost(CostOf(classical, column).Upper, column);
        }
    }

    public static void WriteCut(ClassicalFormulation classical, CutBuilder cut, ReadOnlySpan<double> rival)
    {
        // A rival may lack the columns of flows, which cost nothing.
        for (int column = 0; column < Math.Min(classical.ColumnCount, rival.Length); column++)
        {
            cut.AddConstant(CostOf(classical, column).Lower * rival[column]);
            cut.Add(CostOf(classical, column).Width * rival[column], column);
        }
    }

    /// <summary>A profit counts as a negative cost.</summary>
    private static Interval CostOf(ClassicalFormulation classical, int column) =>
        default(Interval).Plus(classical.Sense == ObjectiveSense.Maximize ? -1 : 1, classical.Costs[column]);
}
