using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>Our own test of a solution, computed from the data. Solvers' tolerances would let a heavy knapsack be overfull.</summary>
internal static class Feasibility
{
    public const double IntegralityTolerance = 1e-6;

    /// <summary>By how much a row may be missed, given the total size of its terms. Among whole numbers, only by rounding error.</summary>
    public static double Tolerance(double size, bool isIntegral) =>
        isIntegral ? (1e-9 * Math.Min(1, size)) + (1e-13 * size) : 2e-6 * Math.Max(1, size);

    public static bool RowHolds(SparseProgram program, int row, ReadOnlySpan<double> values, out double activity) => RowHolds(program, row, values, 2e-6, out activity);

    /// <summary>The stricter test for solutions that we make ourselves: among large amounts, what <see cref="Tolerance"/> forgives is worth money.</summary>
    public static bool RowHoldsClosely(SparseProgram program, int row, ReadOnlySpan<double> values) => RowHolds(program, row, values, 0, out _);

    public static bool RowsHold(SparseProgram program, ReadOnlySpan<double> values) => RowsHold(program, values, 2e-6);

    public static bool RowsHoldClosely(SparseProgram program, ReadOnlySpan<double> values) => RowsHold(program, values, 0);

    /// <summary>Whether the values satisfy the bounds as well as the rows.</summary>
    public static bool Holds(SparseProgram program, double[] values) =>
        RowsHold(program, values) && Enumerable.Range(0, program.ColumnCount).All(column => IsWithinBounds(program, column, values[column]));

    public static bool IsWithinBounds(SparseProgram program, int column, double value) =>
        Tolerance(Math.Abs(value), program.IsInteger[column]) is var slack && value >= program.ColumnLower[column] - slack && value <= program.ColumnUpper[column] + slack;

    public static SparseProgram WithIntegersFixed(SparseProgram program, double[] values) => program with
    {
        ColumnLower = [.. program.ColumnLower.Select((bound, column) => program.IsInteger[column] ? values[column] : bound)],
        ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => program.IsInteger[column] ? values[column] : bound)],
    };

    /// <summary>The values with integers rounded, noise around zero removed, and everything within its bounds.</summary>
    public static double[] Rounded(SparseProgram program, ReadOnlySpan<double> values)
    {
        var rounded = new double[program.ColumnCount];
        double[]? weights = null;
        for (int column = 0; column < rounded.Length; column++)
        {
            // Under a huge coefficient, a tiny value is no noise.
            double nearest = Math.Round(values[column]), distance = Math.Abs(values[column] - nearest);
            bool isWhole = program.IsInteger[column] || distance <= 5e-16 * Math.Abs(nearest)
                || (distance < 1e-11 && distance * (weights ??= LargestCoefficients(program))[column] < 1e-7);
            double value = isWhole ? nearest : values[column];
            rounded[column] = Math.Min(Math.Max(value, program.ColumnLower[column]), program.ColumnUpper[column]) + 0.0;
        }

        return rounded;
    }

    public static bool IsBinary(SparseProgram program, int column) =>
        program.IsInteger[column] && program.ColumnLower[column] >= 0 && program.ColumnUpper[column] <= 1;

    /// <summary>The row that makes a solution differ from the given one in so many of the given binary columns.</summary>
    public static SparseRow Distance(int[] binaries, double[] values, double atLeast, double atMost)
    {
        int ones = binaries.Count(column => values[column] > 0.5);
        return new(binaries, Array.ConvertAll(binaries, column => values[column] > 0.5 ? -1.0 : 1.0), atLeast - ones, atMost - ones);
    }

    private static double[] LargestCoefficients(SparseProgram program)
    {
        var largest = new double[program.ColumnCount];
        for (int entry = 0; entry < program.NonZeroCount; entry++)
        {
            largest[program.Columns[entry]] = Math.Max(largest[program.Columns[entry]], Math.Abs(program.Coefficients[entry]));
        }

        return largest;
    }

    private static bool RowsHold(SparseProgram program, ReadOnlySpan<double> values, double shareOfAmounts)
    {
        for (int row = 0; row < program.RowCount; row++)
        {
            if (!RowHolds(program, row, values, shareOfAmounts, out _))
            {
                return false;
            }
        }

        return program.LazyRows.Count == 0 || program.LazyRowsBrokenAt(values).Count == 0;
    }

    private static bool RowHolds(SparseProgram program, int row, ReadOnlySpan<double> values, double shareOfAmounts, out double activity)
    {
        ReadOnlySpan<int> columns = program.ColumnsOf(row);
        ReadOnlySpan<double> coefficients = program.CoefficientsOf(row);
        double size = 0;
        bool isIntegral = true;
        activity = 0;
        for (int k = 0; k < columns.Length; k++)
        {
            double term = coefficients[k] * values[columns[k]];
            activity += term;
            size += Math.Abs(term);
            isIntegral &= program.IsInteger[columns[k]];
        }

        if (size > BigM.Ratio && BigM.WithoutCancellingSwitches(program, row, values) is { } rest)
        {
            return RowHolds(rest, 0, values, shareOfAmounts, out _);
        }

        double slack = isIntegral ? Tolerance(size, isIntegral) : Math.Max(2e-6, shareOfAmounts * size) + (1e-15 * columns.Length * size);
        return activity >= program.RowLower[row] - slack && activity <= program.RowUpper[row] + slack;
    }
}
