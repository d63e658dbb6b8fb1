namespace RegretDsl.Solvers.Numerics;

/// <summary>
/// A program with its rows, continuous columns and objective multiplied by powers of two, which changes no digit.
/// Solvers' tolerances are absolute, and suit only numbers of moderate size.
/// </summary>
internal sealed class Scaling
{
    // Binary exponents. Values, and the largest term of each row, are moved no further than into the range from 1 to these.
    private const int LargestValue = 10;
    private const int LargestTerm = 16;
    private const int LargestCost = 24;

    private const double SmallestOrdinary = 1.0 / (1 << 12);
    private const double LargestOrdinaryCoefficient = 1 << 20;
    private const double LargestOrdinarySide = 1 << 25;

    private readonly int[] shifts;
    private readonly int[] magnitudes;

    private Scaling(SparseProgram source, bool scalesObjective)
    {
        int[] guessed = Magnitudes.Of(source);
        magnitudes = Array.ConvertAll(guessed, exponent => Math.Clamp(exponent, 0, LargestValue));
        shifts = [.. guessed.Zip(magnitudes, (exponent, kept) => exponent - kept)];
        var rows = new RowList();
        for (int row = 0; row < source.RowCount; row++)
        {
            rows.Add(Scale(new SparseRow([.. source.ColumnsOf(row)], [.. source.CoefficientsOf(row)], source.RowLower[row], source.RowUpper[row])));
        }

        double[] costs = Unscale(source.Costs);
        int largest = costs.Where(cost => cost != 0).Select(Math.ILogB).DefaultIfEmpty().Max();
        ObjectiveFactor = scalesObjective ? Math.ScaleB(1, Math.Clamp(largest, LargestValue, LargestCost) - largest) : 1;
        Program = rows.ToProgram(Array.ConvertAll(costs, cost => cost * ObjectiveFactor), Scale(source.ColumnLower), Scale(source.ColumnUpper), source.IsInteger) with
        {
            Offset = source.Offset * ObjectiveFactor,
        };
    }

    /// <summary>The listed rows only: lazy ones are dealt with before a solver is reached.</summary>
    public SparseProgram Program { get; }

    /// <summary>What the objective has been multiplied by.</summary>
    public double ObjectiveFactor { get; }

    /// <summary>Null if the program is fine as it stands.</summary>
    public static Scaling? For(SparseProgram program, bool scalesObjective = true) => IsNeededBy(program) ? new(program, scalesObjective) : null;

    public static bool IsNeededBy(SparseProgram program)
    {
        double largestCost = 0;
        for (int column = 0; column < program.ColumnCount; column++)
        {
            double cost = Math.Abs(program.Costs[column]);
            largestCost = Math.Max(largestCost, cost);
            if (!program.IsInteger[column] && (cost is > 0 and < SmallestOrdinary || IsOdd(program.ColumnLower[column]) || IsOdd(program.ColumnUpper[column])))
            {
                return true;
            }
        }

        for (int entry = 0; entry < program.NonZeroCount; entry++)
        {
            double size = Math.Abs(program.Coefficients[entry]);
            if (size > LargestOrdinaryCoefficient || (size < SmallestOrdinary && !program.IsInteger[program.Columns[entry]]))
            {
                return true;
            }
        }

        return IsOdd(largestCost) || Array.Exists(program.RowLower, IsOdd) || Array.Exists(program.RowUpper, IsOdd);
    }

    /// <summary>Turns values or bounds of the source into those of the scaled program, and scaled reduced costs into the source's.</summary>
    public double[] Scale(ReadOnlySpan<double> values) => Shifted(values, -1);

    /// <summary>Turns scaled values into the source's, and costs of the source into scaled ones.</summary>
    public double[] Unscale(ReadOnlySpan<double> values) => Shifted(values, 1);

    public double Scale(double value, int column) => Math.ScaleB(value, -shifts[column]);

    public SparseRow Scale(SparseRow row)
    {
        int largest = row.Columns.Length == 0 ? 0 : int.MinValue;
        for (int k = 0; k < row.Columns.Length; k++)
        {
            largest = Math.Max(largest, Math.ILogB(row.Coefficients[k]) + shifts[row.Columns[k]] + magnitudes[row.Columns[k]]);
        }

        int shift = Math.Clamp(largest, 0, LargestTerm) - largest;
        return new(
            row.Columns,
            [.. row.Coefficients.Select((coefficient, k) => Math.ScaleB(coefficient, shift + shifts[row.Columns[k]]))],
            Math.ScaleB(row.Lower, shift),
            Math.ScaleB(row.Upper, shift));
    }

    // Anything tinier is the rounding error of a sum that should be zero.
    private static bool IsOdd(double value) => Math.Abs(value) is (> 1e-13 and < SmallestOrdinary) or (> LargestOrdinarySide and < double.PositiveInfinity);

    private double[] Shifted(ReadOnlySpan<double> values, int direction)
    {
        var shifted = new double[shifts.Length];
        for (int column = 0; column < shifted.Length; column++)
        {
            shifted[column] = Math.ScaleB(values[column], direction * shifts[column]);
        }

        return shifted;
    }
}
