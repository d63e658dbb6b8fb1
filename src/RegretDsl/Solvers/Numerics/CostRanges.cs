namespace RegretDsl.Solvers.Numerics;

/// <summary>Narrows ranges by what the objective implies. Unlike the rows' own consequences, that keeps only the solutions worth having.</summary>
internal static class CostRanges
{
    /// <summary>An amount that, times its <see cref="Leverage"/>, moves no row by more than its tolerance.</summary>
    public const double Negligible = 1e-6;

    /// <summary>By column, how many units of any other column of its rows one unit of it can stand in for.</summary>
    public static double[] Leverage(SparseProgram program)
    {
        double[] leverage = Array.ConvertAll(program.Costs, _ => 1.0);
        for (int row = 0; row < program.RowCount; row++)
        {
            double smallest = program.CoefficientsOf(row).ToArray().Select(Math.Abs).DefaultIfEmpty().Min();
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                leverage[program.Columns[entry]] = Math.Max(leverage[program.Columns[entry]], Math.Abs(program.Coefficients[entry]) / smallest);
            }
        }

        return leverage;
    }

    /// <summary>The most that any solution within the ranges can save against the given one.</summary>
    public static double MostSaved(ImpliedRanges ranges, double[] costs, double[] solution)
    {
        double saved = 0;
        for (int column = 0; column < costs.Length; column++)
        {
            double cheapest = costs[column] > 0 ? ranges.Lower[column] : ranges.Upper[column];
            saved += costs[column] == 0 ? 0 : Math.Max(0, costs[column] * (solution[column] - cheapest));
        }

        return saved;
    }

    /// <summary>Keeps the solutions that cost no more than the given one.</summary>
    public static void KeepNoDearerThan(double[] solution, double[] costs, ImpliedRanges ranges)
    {
        double saved = MostSaved(ranges, costs, solution) * (1 + 1e-6);
        for (int column = 0; column < costs.Length && double.IsFinite(saved); column++)
        {
            if (costs[column] > 0)
            {
                ranges.Narrow(column, double.NegativeInfinity, Math.Max(solution[column], ranges.Lower[column] + (saved / costs[column])));
            }
            else if (costs[column] < 0)
            {
                ranges.Narrow(column, Math.Min(solution[column], ranges.Upper[column] + (saved / costs[column])), double.PositiveInfinity);
            }
        }

        ranges.Propagate();
    }

    /// <summary>
    /// Keeps an optimum for every choice of the binary columns: an amount that earns nothing need not exceed what its rows can ask of it.
    /// Binary columns are left alone, so lazy rows and uncertain costs do not matter.
    /// </summary>
    public static void KeepWhatIsNeeded(SparseProgram program, ImpliedRanges ranges)
    {
        // By row and side: the sum of the finite greatest terms, and how many are infinite.
        var greatest = new (double Sum, double Size, int Endless)[program.RowCount, 2];
        for (int row = 0; row < program.RowCount; row++)
        {
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                Count(ref greatest[row, 0], ranges.Most(program.Coefficients[entry], program.Columns[entry]));
                Count(ref greatest[row, 1], ranges.Most(-program.Coefficients[entry], program.Columns[entry]));
            }
        }

        var view = new ColumnView(program);
        for (int column = 0; column < program.ColumnCount; column++)
        {
            if (program.Costs[column] >= 0 && double.IsFinite(ranges.Lower[column]) && !Feasibility.IsBinary(program, column))
            {
                ranges.Narrow(column, double.NegativeInfinity, Math.Ceiling(Needed(column)));
            }
        }

        ranges.Propagate();
        FlowRanges.KeepWhatIsDelivered(program, ranges);

        double Needed(int column)
        {
            double needed = ranges.Lower[column];
            for (int k = 0; k < view.RowsOf(column).Length; k++)
            {
                (int row, double coefficient) = (view.RowsOf(column)[k], view.CoefficientsOf(column)[k]);
                double side = coefficient < 0 ? program.RowUpper[row] : -program.RowLower[row];
                (double sum, double size, int endless) = greatest[row, coefficient < 0 ? 0 : 1];
                if (double.IsFinite(side))
                {
                    double shortfall = endless > 0 ? double.PositiveInfinity : sum - side + (1e-12 * (size + Math.Abs(side)));
                    needed = Math.Max(needed, ranges.Lower[column] + (shortfall / Math.Abs(coefficient)));
                }
            }

            return needed;
        }
    }

    private static void Count(ref (double Sum, double Size, int Endless) total, double term) =>
        total = double.IsFinite(term) ? (total.Sum + term, total.Size + Math.Abs(term), total.Endless) : total with { Endless = total.Endless + 1 };
}
