namespace RegretDsl.Solvers.Numerics;

/// <summary>The rows whose big M dwarfs every other number of the program. No solver can be trusted with them while their switches are free.</summary>
internal sealed class LooseRows
{
    private const double Dwarfs = 1e4;

    private readonly SparseProgram program;

    public LooseRows(SparseProgram program)
    {
        this.program = program;
        if (!BigM.IsSuspectedIn(program))
        {
            return;
        }

        var switched = new List<(int Row, double Size)>();
        for (int row = 0; row < program.RowCount; row++)
        {
            (double bigM, double ordinary, double unit) = Measure(row);
            Reach += ordinary / unit;
            if (bigM > 0)
            {
                switched.Add((row, bigM / unit));
            }
        }

        Reach += program.ColumnLower.Sum(bound => Math.Max(0, bound)) + program.ColumnUpper.Sum(bound => Math.Max(0, -bound));
        Rows = [.. switched.Where(entry => Reach > 0 && entry.Size > Dwarfs * Reach).Select(entry => entry.Row)];
    }

    public int[] Rows { get; } = [];

    public bool Any => Rows.Length > 0;

    /// <summary>A guess, not a bound: how large a value the ordinary numbers can add up to.</summary>
    public double Reach { get; }

    /// <summary>The relaxation that leaves these rows out.</summary>
    public SparseProgram Without() => Any ? RowList.Rewrite(program, Enumerable.Range(0, program.RowCount).Except(Rows), []) : program;

    /// <summary>The part of the program in which no value exceeds the limit, with the big M that this allows.</summary>
    public SparseProgram Within(double limit)
    {
        var ranges = new ImpliedRanges(program);
        for (int column = 0; column < program.ColumnCount; column++)
        {
            ranges.Narrow(column, Math.Min(-limit, ranges.Upper[column]), Math.Max(limit, ranges.Lower[column]));
        }

        return BigM.Tighten(program, ranges);
    }

    /// <summary>The row's M, if its big coefficients are all of one size; the sum of its other constants; and its smallest coefficient on an amount.</summary>
    private (double BigM, double Ordinary, double Unit) Measure(int row)
    {
        double threshold = BigM.ThresholdOf(program, row), big = 0, bigSum = 0, ordinary = 0;
        bool isOneSize = true, hasAmount = false;
        for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
        {
            double size = Math.Abs(program.Coefficients[entry]);
            bool isBinary = Feasibility.IsBinary(program, program.Columns[entry]);
            hasAmount |= !isBinary;
            if (BigM.IsSwitch(program, entry, threshold))
            {
                isOneSize &= big == 0 || Math.Abs(size - big) <= 1e-4 * big;
                (big, bigSum) = (size, bigSum + size);
            }
            else if (isBinary)
            {
                ordinary += size;
            }
        }

        double lower = program.RowLower[row], upper = program.RowUpper[row];
        double Constant(double side) => double.IsInfinity(side) ? 0 : Math.Abs(big > 0 && isOneSize ? Math.IEEERemainder(side, big) + program.LostFromSide(row) : side);
        return !hasAmount ? (0, 0, 1)
            : isOneSize && lower != upper ? (big, ordinary + Math.Max(Constant(lower), Constant(upper)), threshold / BigM.Ratio)
            : (0, ordinary + bigSum + Math.Max(Constant(lower), Constant(upper)), threshold / BigM.Ratio);
    }
}
