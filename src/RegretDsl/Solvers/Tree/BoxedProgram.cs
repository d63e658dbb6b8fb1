namespace RegretDsl.Solvers.Tree;

/// <summary>
/// A program in which every column and row has a finite range that holds all solutions below a cutoff.
/// Any basis of it can be made dual feasible, and any multipliers of its rows give a bound.
/// </summary>
internal sealed class BoxedProgram
{
    private const double LargestBound = 1e5;

    // Powers of two. A column that stands for a cost is counted in the size of the costs beside it.
    private readonly double[] units;

    private BoxedProgram(SparseProgram source, double[] units, double[] lower, double[] upper)
    {
        (this.units, Lower, Upper, IsInteger, Offset) = (units, lower, upper, source.IsInteger, source.Offset);
        Costs = [.. source.Costs.Select((cost, column) => cost * units[column])];
        Rows = [.. Enumerable.Range(0, source.RowCount).Select(row => Box(new([.. source.ColumnsOf(row)], [.. source.CoefficientsOf(row)], source.RowLower[row], source.RowUpper[row]), 0))];
    }

    public double[] Costs { get; }

    public double Offset { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public bool[] IsInteger { get; }

    public BoxedRow[] Rows { get; }

    public int ColumnCount => Costs.Length;

    /// <summary>Null if the rows and the cutoff leave some column without a range of moderate size.</summary>
    public static BoxedProgram? Of(SparseProgram source, double cutoff)
    {
        int[] paid = [.. Enumerable.Range(0, source.ColumnCount).Where(column => source.Costs[column] != 0)];
        var ranges = new ImpliedRanges(RowList.Append(source, [new(paid, Array.ConvertAll(paid, column => source.Costs[column]), double.NegativeInfinity, cutoff - source.Offset)]));
        double[] units = UnitsOf(source), lower = [.. source.ColumnLower], upper = [.. source.ColumnUpper];
        for (int column = 0; column < units.Length; column++)
        {
            lower[column] = double.IsFinite(lower[column]) ? lower[column] / units[column] : Math.Floor(ranges.Lower[column] / units[column]) - 1;
            upper[column] = double.IsFinite(upper[column]) ? upper[column] / units[column] : Math.Ceiling(ranges.Upper[column] / units[column]) + 1;
            if (source.IsInteger[column])
            {
                (lower[column], upper[column]) = (Math.Ceiling(lower[column] - Feasibility.IntegralityTolerance), Math.Floor(upper[column] + Feasibility.IntegralityTolerance));
            }

            if (!(lower[column] >= -LargestBound && lower[column] <= upper[column] && upper[column] <= LargestBound))
            {
                return null;
            }
        }

        return new(source, units, lower, upper);
    }

    public double[] InSourceUnits(double[] point)
    {
        var values = new double[point.Length];
        for (int column = 0; column < values.Length; column++)
        {
            values[column] = point[column] * units[column];
        }

        return values;
    }

    public BoxedRow Cut(SparseRow row) => Box(row, double.IsFinite(row.Upper) ? 1 : -1);

    private BoxedRow Box(SparseRow row, int cutSign)
    {
        var coefficients = new double[row.Columns.Length];
        double largest = 0, least = 0, most = 0;
        for (int k = 0; k < coefficients.Length; k++)
        {
            int column = row.Columns[k];
            double coefficient = coefficients[k] = row.Coefficients[k] * units[column];
            largest = Math.Max(largest, Math.Abs(coefficient));
            least += coefficient * (coefficient > 0 ? Lower[column] : Upper[column]);
            most += coefficient * (coefficient > 0 ? Upper[column] : Lower[column]);
        }

        double factor = largest == 0 ? 1 : Math.ScaleB(1, -Math.ILogB(largest));
        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] *= factor;
        }

        return new()
        {
            Columns = row.Columns,
            Coefficients = coefficients,
            Lower = Math.Max(row.Lower * factor, (Math.Min(least, row.Upper) * factor) - 1),
            Upper = Math.Min(row.Upper * factor, (Math.Max(most, row.Lower) * factor) + 1),
            CutSign = cutSign,
        };
    }

    private static double[] UnitsOf(SparseProgram source)
    {
        double[] units = [.. source.Costs.Select(_ => 1.0)];
        for (int row = 0; row < source.RowCount; row++)
        {
            double largest = 0;
            foreach (double coefficient in source.CoefficientsOf(row))
            {
                largest = Math.Max(largest, Math.Abs(coefficient));
            }

            for (int entry = source.RowStarts[row]; entry < source.RowStarts[row + 1]; entry++)
            {
                int column = source.Columns[entry];
                if (!source.IsInteger[column] && double.IsInfinity(source.ColumnUpper[column] - source.ColumnLower[column]))
                {
                    units[column] = Math.Max(units[column], Math.ScaleB(1, Math.ILogB(largest / source.Coefficients[entry])));
                }
            }
        }

        return units;
    }
}
