using RegretDsl.Solvers;

namespace RegretDsl.Import;

/// <summary>
/// Takes out the columns that a writer adds because a format lacks a constant or a two-sided row.
/// They are no decisions: they would stand in every plan, take an interval from a spread, and hide the model's structure.
/// </summary>
internal static class WritersColumns
{
    // Those of Pyomo, OR-Tools, this library and PuLP.
    private static readonly string[] ConstantNames = ["ONE_VAR_CONSTANT", "Constant", "constant", "__dummy"];

    // GLPK's, for the room between the sides of a row.
    private const string SlackPrefix = "~r_";

    /// <summary>The same model without them, and without the rows that then say nothing.</summary>
    public static MatrixModel Remove(MatrixModel model)
    {
        SparseProgram program = model.Program;
        Dictionary<int, Interval> removed = Find(model);
        int[] kept = [.. Enumerable.Range(0, program.ColumnCount).Where(column => !removed.ContainsKey(column))];
        if (removed.Count == 0 || kept.Length == 0)
        {
            return model;
        }

        var rows = new RowList();
        List<string> rowNames = [];
        for (int row = 0; row < program.RowCount; row++)
        {
            (double lower, double upper) = (program.RowLower[row], program.RowUpper[row]);
            List<int> columns = [];
            List<double> coefficients = [];
            for (int term = program.RowStarts[row]; term < program.RowStarts[row + 1]; term++)
            {
                double coefficient = program.Coefficients[term];
                if (removed.TryGetValue(program.Columns[term], out Interval range))
                {
                    lower -= Math.Max(coefficient * range.Lower, coefficient * range.Upper);
                    upper -= Math.Min(coefficient * range.Lower, coefficient * range.Upper);
                }
                else
                {
                    columns.Add(Array.BinarySearch(kept, program.Columns[term]));
                    coefficients.Add(coefficient);
                }
            }

            if (columns.Count > 0 || lower > 0 || upper < 0)
            {
                rows.Add([.. columns], [.. coefficients], lower, upper);
                rowNames.Add(model.Rows[row]);
            }
        }

        T[] Kept<T>(T[] values) => Array.ConvertAll(kept, column => values[column]);
        double offset = program.Offset + removed.Sum(column => program.Costs[column.Key] * column.Value.Lower);
        SparseProgram smaller = rows.ToProgram(Kept(program.Costs), Kept(program.ColumnLower), Kept(program.ColumnUpper), Kept(program.IsInteger)) with { Offset = offset };
        return new(model.Sense, smaller, Kept(model.Columns), [.. rowNames]);
    }

    private static Dictionary<int, Interval> Find(MatrixModel model)
    {
        SparseProgram program = model.Program;
        int[] uses = new int[program.ColumnCount];
        Array.ForEach(program.Columns, column => uses[column]++);
        Dictionary<int, Interval> found = [];
        for (int column = 0; column < program.ColumnCount; column++)
        {
            var range = new Interval(program.ColumnLower[column], program.ColumnUpper[column]);
            if (ConstantNames.Contains(model.Columns[column]) && (range.Width == 0 ? range.Lower : FixedByARow(program, column)) is double value and (0 or 1))
            {
                found[column] = value;
            }
            else if (model.Columns[column].StartsWith(SlackPrefix, StringComparison.Ordinal)
                && uses[column] == 1 && program.Costs[column] == 0 && !program.IsInteger[column] && double.IsFinite(range.Width))
            {
                found[column] = range;
            }
        }

        return found;
    }

    private static double? FixedByARow(SparseProgram program, int column) =>
        program.ColumnLower[column] <= 1 && program.ColumnUpper[column] >= 1 && Enumerable.Range(0, program.RowCount).Any(row =>
            program.ColumnsOf(row) is [int only] && only == column && program.CoefficientsOf(row)[0] == 1 && program.RowLower[row] == 1 && program.RowUpper[row] == 1)
            ? 1
            : null;
}
