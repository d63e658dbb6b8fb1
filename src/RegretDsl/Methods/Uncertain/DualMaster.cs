using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The whole problem as one MILP. Where every swing is over a choice of one column, the rival's costs are linear in the plan;
/// where the rival's relaxation is also integral, its dual can stand in for the adversary exactly.
/// </summary>
internal static class DualMaster
{
    // A choice among n columns puts n terms in each of n rows.
    private const int MostTerms = 300_000;

    /// <summary>Null if the model is of another kind. The program begins with the classical columns and minimises the regret.</summary>
    public static SparseProgram? For(UncertainContext context)
    {
        if (context.IsRelative || context.Futures.All is not [{ Nature.Rows.Length: 0, IsCertain: false } future] || !Array.TrueForAll(future.Swings, swing => swing.IsChooseOne)
            || future.Swings.Sum(swing => (double)swing.Columns.Length * swing.Columns.Length) > MostTerms || future.Slice.Program.LazyRows.Count > 0
            || !context.StructureOf(future.Slice).HasIntegralRelaxation(context.Envelope(future.Slice)))
        {
            return null;
        }

        SparseProgram rivals = future.Slice.Program;
        var master = new ProgramBuilder(rivals with { Costs = Array.ConvertAll(future.CostRanges(), cost => cost.Upper) });
        Dictionary<int, double>[] prices = [.. rivals.Costs.Select(_ => new Dictionary<int, double>())];
        double[] sides = [.. future.Costs];
        Array.ForEach(future.Swings, swing => AddRivalsCosts(swing, prices, sides));
        AddRowDuals(rivals, master, prices);
        AddPriceRows(rivals, master, prices, sides);
        return context.Ledger.Limits.Apply(master.Build());
    }

    // By taking a column instead of none, the rival spares the plan some of what the swing would gain.
    private static void AddRivalsCosts(Swing swing, Dictionary<int, double>[] prices, double[] sides)
    {
        foreach ((int taken, double exposure) in swing.Columns.Zip(swing.Factors))
        {
            double Spared(double stake) => Math.Max(0, stake) - Math.Max(0, stake - exposure);
            sides[taken] += Spared(0);
            foreach ((int column, double stake) in swing.Columns.Zip(swing.Factors))
            {
                prices[taken][column] = prices[taken].GetValueOrDefault(column) - (Spared(stake) - Spared(0));
            }
        }
    }

    private static void AddRowDuals(SparseProgram rivals, ProgramBuilder master, Dictionary<int, double>[] prices)
    {
        for (int row = 0; row < rivals.RowCount; row++)
        {
            (double lower, double upper) = (rivals.RowLower[row], rivals.RowUpper[row]);
            (double Side, double Sign)[] duals = lower == upper ? [(lower, 1)] : [(lower, 1), (upper, -1)];
            foreach ((double side, double sign) in duals.Where(dual => double.IsFinite(dual.Side)))
            {
                int dual = master.AddColumn(lower == upper ? double.NegativeInfinity : 0, double.PositiveInfinity, cost: -sign * side);
                for (int entry = rivals.RowStarts[row]; entry < rivals.RowStarts[row + 1]; entry++)
                {
                    prices[rivals.Columns[entry]][dual] = sign * rivals.Coefficients[entry];
                }
            }
        }
    }

    private static void AddPriceRows(SparseProgram rivals, ProgramBuilder master, Dictionary<int, double>[] prices, double[] sides)
    {
        // An upper bound that the rows imply needs no dual of its own.
        double[] implied = new ImpliedRanges(rivals with { ColumnUpper = [.. sides.Select(_ => double.PositiveInfinity)], IsInteger = new bool[sides.Length] }).Upper;
        for (int column = 0; column < sides.Length; column++)
        {
            (double lower, double upper) = (rivals.ColumnLower[column], rivals.ColumnUpper[column]);
            if (implied[column] > upper + 1e-9)
            {
                prices[column][master.AddColumn(0, double.PositiveInfinity, cost: upper)] = -1;
            }

            if (lower != 0 && double.IsFinite(lower))
            {
                prices[column][master.AddColumn(0, double.PositiveInfinity, cost: -lower)] = 1;
            }

            master.Between(lower == 0 ? double.NegativeInfinity : sides[column], sides[column], prices[column].Select(term => (term.Key, term.Value)));
        }
    }
}
