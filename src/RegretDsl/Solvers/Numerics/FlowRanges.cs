namespace RegretDsl.Solvers.Numerics;

/// <summary>Bounds flows that could circulate without end, by all that the network takes in and gives out.</summary>
internal static class FlowRanges
{
    /// <summary>
    /// Keeps an optimum for every choice of the other columns, if the unbounded ones are flows: none earns anything, and apart from rows
    /// that only limit them, each has ±1 in at most two rows. Taking out what circulates then leaves a mix of vertices of those rows.
    /// </summary>
    public static void KeepWhatIsDelivered(SparseProgram program, ImpliedRanges ranges)
    {
        bool[] isFlow = [.. Enumerable.Range(0, program.ColumnCount).Select(column => ranges.Upper[column] > BigM.Ratio)];
        var entries = new (int Count, double Sum)[program.ColumnCount];
        double total = 0;
        for (int row = 0; row < program.RowCount; row++)
        {
            ILookup<bool, (int Column, double Coefficient)> terms = program.ColumnsOf(row).ToArray().Zip(program.CoefficientsOf(row).ToArray()).ToLookup(term => isFlow[term.First]);
            (double lower, double upper) = (program.RowLower[row], program.RowUpper[row]);
            if (terms[true].All(term => double.IsInfinity(term.Coefficient > 0 ? lower : upper)))
            {
                continue;
            }

            foreach ((int column, double coefficient) in terms[true])
            {
                entries[column] = (entries[column].Count + (Math.Abs(coefficient) == 1 ? 1 : 3), entries[column].Sum + coefficient);
            }

            total += Math.Max(double.IsFinite(lower) ? Math.Abs(lower) : 0, double.IsFinite(upper) ? Math.Abs(upper) : 0)
                + terms[false].Sum(term => Math.Max(ranges.Most(term.Coefficient, term.Column), -ranges.Least(term.Coefficient, term.Column)));
        }

        // Whole amounts stay whole only if cycles can be cancelled unit by unit, which needs every flow to leave one row and enter another.
        int[] flows = [.. Enumerable.Range(0, program.ColumnCount).Where(column => isFlow[column])];
        bool isDirected = Array.TrueForAll(flows, column => Math.Abs(entries[column].Sum) < 2);
        if (Array.TrueForAll(flows, column => entries[column].Count <= 2 && program.Costs[column] >= 0 && program.ColumnLower[column] == 0 && (isDirected || !program.IsInteger[column]))
            && flows.DistinctBy(column => program.IsInteger[column]).Count() == 1)
        {
            // The inverse of such a matrix has no entry above 2.
            Array.ForEach(flows, column => ranges.Narrow(column, 0, Math.Ceiling(2 * total) + (program.IsInteger[column] ? program.RowCount : 0)));
            ranges.Propagate();
        }
    }
}
