using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>Transposes the classical matrix number by number, and compares the result with the LPH that the compiler derived.</summary>
internal sealed class TranspositionOracle(ClassicalFormulation classical, Formulation lph)
{
    private readonly int sense = classical.Sense == ObjectiveSense.Minimize ? 1 : -1;
    private readonly Dictionary<string, int> columns = Enumerable.Range(0, lph.ColumnCount).ToDictionary(lph.ColumnName);
    private readonly Dictionary<int, double>[] rows = [.. Enumerable.Range(0, classical.ColumnCount).Select(_ => new Dictionary<int, double>())];
    private int duals;

    public void Check()
    {
        foreach (Family family in classical.Constraints)
        {
            for (int row = family.First; row < family.First + family.Count; row++)
            {
                PriceRow(family, row);
            }
        }

        foreach (Family family in classical.Variables)
        {
            for (int column = family.First; column < family.First + family.Count; column++)
            {
                CheckColumn(family, column);
            }
        }

        Assert.Equal((classical.ColumnCount + duals, classical.RowCount + classical.ColumnCount, 0.0), (lph.ColumnCount, lph.RowCount, lph.ObjectiveOffset));
    }

    private static string DualName(Family family, int at, string suffix) => family.Index.Describe($"dual_{family.Name}{suffix}", at - family.First);

    private void PriceRow(Family family, int row)
    {
        (double lower, double upper) = (classical.RowLower[row], classical.RowUpper[row]);
        (int, double)[] terms = [.. classical.ColumnsOf(row).ToArray().Zip(classical.CoefficientsOf(row).ToArray())];
        if (double.IsInfinity(lower) || double.IsInfinity(upper))
        {
            Price(DualName(family, row, ""), double.IsFinite(lower) ? sense : -sense, double.IsFinite(lower) ? lower : upper, terms);
        }
        else if (lower == upper && columns.ContainsKey(DualName(family, row, "")))
        {
            Price(DualName(family, row, ""), 1, lower, terms, double.NegativeInfinity);
        }
        else
        {
            Price(DualName(family, row, "_lower"), sense, lower, terms);
            Price(DualName(family, row, "_upper"), -sense, upper, terms);
        }
    }

    private void Price(string name, int sign, double side, (int Column, double Coefficient)[] terms, double lowerBound = 0)
    {
        int dual = columns[name];
        duals++;
        Assert.Equal((lowerBound, double.PositiveInfinity, false), (lph.ColumnLower[dual], lph.ColumnUpper[dual], lph.IsInteger[dual]));
        Assert.Equal(-sense * sign * side, lph.Objective[dual], 1e-7);
        foreach ((int column, double coefficient) in terms)
        {
            rows[column][dual] = sign * coefficient;
        }
    }

    private void CheckColumn(Family family, int column)
    {
        bool startsAtZero = classical.ColumnLower[column] == 0 && !columns.ContainsKey(DualName(family, column, "_lower"));
        if (!startsAtZero && double.IsFinite(classical.ColumnLower[column]))
        {
            Price(DualName(family, column, "_lower"), sense, classical.ColumnLower[column], [(column, 1)]);
        }

        if (!classical.IsRelaxed[column] && double.IsFinite(classical.ColumnUpper[column]))
        {
            Price(DualName(family, column, "_upper"), -sense, classical.ColumnUpper[column], [(column, 1)]);
        }

        Interval cost = classical.Costs[column];
        rows[column][column] = -sense * cost.Width;
        int row = classical.RowCount + column;
        Assert.Equal(
            rows[column].Where(term => term.Value != 0).Select(term => (term.Key, Math.Round(term.Value, 7))).Order(),
            lph.ColumnsOf(row).ToArray().Zip(lph.CoefficientsOf(row).ToArray(), (at, coefficient) => (at, Math.Round(coefficient, 7))).Order());

        double side = sense > 0 ? cost.Lower : cost.Upper;
        Assert.Equal(startsAtZero && sense > 0 ? double.NegativeInfinity : side, lph.RowLower[row]);
        Assert.Equal(startsAtZero && sense < 0 ? double.PositiveInfinity : side, lph.RowUpper[row]);
        Assert.Equal(sense > 0 ? cost.Upper : -cost.Lower, lph.Objective[column]);
    }
}
