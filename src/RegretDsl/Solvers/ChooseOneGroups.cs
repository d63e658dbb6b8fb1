namespace RegretDsl.Solvers;

/// <summary>Finds out from the rows whether at most one of some columns can be 1, as with a job's slots or a customer's depots.</summary>
internal sealed class ChooseOneGroups(SparseProgram program)
{
    private readonly Lazy<ColumnView> view = new(() => new ColumnView(program));
    private readonly Dictionary<int, double> signs = [];

    public bool AtMostOneOf(int[] columns) =>
        Array.TrueForAll(columns, column => Feasibility.IsBinary(program, column))
        && (columns.Length < 2 || Array.Exists(view.Value.RowsOf(columns[0]).ToArray(), row => ExcludesEveryPair(row, columns)));

    private bool ExcludesEveryPair(int row, int[] columns)
    {
        if (program.ColumnsOf(row).Length < columns.Length || SignOf(row) is not (not 0 and double sign))
        {
            return false;
        }

        double WeightOf(int column) => view.Value.RowsOf(column).BinarySearch(row) is >= 0 and int at ? sign * view.Value.CoefficientsOf(column)[at] : 0;
        double[] weights = [.. columns.Select(WeightOf).Order()];
        double limit = sign > 0 ? program.RowUpper[row] : -program.RowLower[row];
        return weights[0] + weights[1] > limit + (2 * Feasibility.Tolerance(weights[0] + weights[1], isIntegral: false));
    }

    /// <summary>The sign that makes every term of the row non-negative; 0 if there is none.</summary>
    private double SignOf(int row)
    {
        if (!signs.TryGetValue(row, out double sign))
        {
            sign = Math.Sign(program.CoefficientsOf(row)[0]);
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                sign = sign * program.Coefficients[entry] > 0 && program.ColumnLower[program.Columns[entry]] >= 0 ? sign : 0;
            }

            signs[row] = sign;
        }

        return sign;
    }
}
