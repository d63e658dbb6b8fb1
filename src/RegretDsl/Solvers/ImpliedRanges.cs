namespace RegretDsl.Solvers;

/// <summary>The range of each column that the bounds and the listed rows imply, one row at a time. Every solution lies within them.</summary>
internal sealed class ImpliedRanges
{
    private const int MaxPasses = 30;

    // Rows are read as if their numbers were off by this share, so that rounding error never cuts off a solution.
    private const double Allowance = 1e-12;

    // A chain of rows can shrink a range for ever, so small gains start no further pass.
    private const double WorthwhileGain = 0.05;

    private readonly SparseProgram program;
    private readonly double allowance;

    public ImpliedRanges(SparseProgram program, double allowance = Allowance)
    {
        (this.program, this.allowance) = (program, allowance);
        (Lower, Upper) = ([.. program.ColumnLower], [.. program.ColumnUpper]);
        Propagate();
    }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>Whether some column is left without a value. The ranges mean nothing then.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>Takes in a range that is known by other means, and returns whether it gains much. <see cref="Propagate"/> draws the consequences.</summary>
    public bool Narrow(int column, double lower, double upper)
    {
        if (program.IsInteger[column])
        {
            (lower, upper) = (Math.Ceiling(lower - Feasibility.IntegralityTolerance) + 0.0, Math.Floor(upper + Feasibility.IntegralityTolerance));
        }

        (double oldLower, double oldUpper) = (Lower[column], Upper[column]);
        (lower, upper) = (lower > oldLower ? lower : oldLower, upper < oldUpper ? upper : oldUpper);
        if (lower > upper)
        {
            IsEmpty |= program.IsInteger[column] || lower - upper > Feasibility.Tolerance(Math.Abs(lower), isIntegral: false);
            return false;
        }

        (Lower[column], Upper[column]) = (lower, upper);
        return double.IsFinite(lower) != double.IsFinite(oldLower) || double.IsFinite(upper) != double.IsFinite(oldUpper)
            || upper - lower < (1 - WorthwhileGain) * (oldUpper - oldLower);
    }

    public void Propagate()
    {
        bool hasGained = true;
        for (int pass = 0; pass < MaxPasses && hasGained && !IsEmpty; pass++)
        {
            // Alternating the direction carries a bound along a chain of periods in one pass, whichever way it runs.
            hasGained = false;
            for (int k = 0; k < program.RowCount; k++)
            {
                int row = pass % 2 == 0 ? k : program.RowCount - 1 - k;
                hasGained |= Apply(row, 1, program.RowUpper[row]) | Apply(row, -1, -program.RowLower[row]);
            }
        }
    }

    /// <summary>The least value of <c>coefficient * column</c>.</summary>
    public double Least(double coefficient, int column) => coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? Lower[column] : Upper[column]);

    /// <summary>The greatest value of <c>coefficient * column</c>.</summary>
    public double Most(double coefficient, int column) => -Least(-coefficient, column);

    /// <summary>Draws the consequences of <c>sign * row ≤ side</c>.</summary>
    private bool Apply(int row, double sign, double side)
    {
        if (double.IsInfinity(side))
        {
            return false;
        }

        // The largest term is kept out of the sum, since taking it out again would leave only its rounding error.
        ReadOnlySpan<int> columns = program.ColumnsOf(row);
        ReadOnlySpan<double> coefficients = program.CoefficientsOf(row);
        int largestAt = -1;
        double largest = 0, others = 0, size = Math.Abs(side);
        for (int k = 0; k < columns.Length; k++)
        {
            double term = Least(sign * coefficients[k], columns[k]);
            if (Math.Abs(term) > Math.Abs(largest))
            {
                (largestAt, largest, term) = (k, term, largest);
            }

            others += term;
            size += Math.Abs(term);
        }

        bool hasGained = false;
        for (int k = 0; k < columns.Length && double.IsFinite(others); k++)
        {
            double coefficient = sign * coefficients[k];
            double room = k == largestAt
                ? side - others + (allowance * size)
                : side - largest - (others - Least(coefficient, columns[k])) + (allowance * (size + Math.Abs(largest)));
            if (double.IsFinite(room))
            {
                hasGained |= coefficient > 0
                    ? Narrow(columns[k], double.NegativeInfinity, room / coefficient)
                    : Narrow(columns[k], room / coefficient, double.PositiveInfinity);
            }
        }

        return hasGained;
    }
}
