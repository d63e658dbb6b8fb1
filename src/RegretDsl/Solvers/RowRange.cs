using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>What the column bounds alone say about a row.</summary>
internal readonly record struct RowRange(double Least, double Most, bool AlwaysHolds, bool CannotHold)
{
    public static RowRange Of(SparseProgram program, int row)
    {
        ReadOnlySpan<int> columns = program.ColumnsOf(row);
        ReadOnlySpan<double> coefficients = program.CoefficientsOf(row);
        double least = 0, most = 0, size = 0;
        bool isIntegral = true, isFixed = true;
        for (int k = 0; k < columns.Length; k++)
        {
            double atLower = coefficients[k] * program.ColumnLower[columns[k]];
            double atUpper = coefficients[k] * program.ColumnUpper[columns[k]];
            least += Math.Min(atLower, atUpper);
            most += Math.Max(atLower, atUpper);
            size += Math.Max(double.IsFinite(atLower) ? Math.Abs(atLower) : 0, double.IsFinite(atUpper) ? Math.Abs(atUpper) : 0);
            isIntegral &= program.IsInteger[columns[k]];
            isFixed &= atLower == atUpper;
        }

        double lower = program.RowLower[row], upper = program.RowUpper[row];
        double slack = Feasibility.Tolerance(size, isIntegral);
        bool cannotHold = most < lower - slack || least > upper + slack || lower > upper + slack
            || (isFixed && size > BigM.Ratio && !Feasibility.RowHolds(program, row, program.ColumnLower, out _));

        // Beside a big M, the sums above may have lost the small terms.
        double doubt = size > 1e9 ? 1e-15 * size : 0;
        return new(least, most, !cannotHold && (isFixed || (least >= lower + doubt && most <= upper - doubt)), cannotHold);
    }
}
