using System.Globalization;

namespace RegretDsl.Solvers.Numerics;

/// <summary>Shrinks the huge numbers that modellers write for "no limit": a big M on a binary column, a side or a bound.</summary>
internal static class BigM
{
    /// <summary>A binary column that solvers take for 0 can carry a whole unit through a coefficient this much larger than its neighbours.</summary>
    public const double Ratio = 1 / Feasibility.IntegralityTolerance;

    private const double Limitless = 1e9;
    private const double WorthwhileGain = 16;
    private const double LimitGain = 1e4;

    /// <summary>A quick test, which ordinary programs fail.</summary>
    public static bool IsSuspectedIn(SparseProgram program)
    {
        for (int row = 0; row < program.RowCount; row++)
        {
            if (IsLimitless(program.RowLower[row]) || IsLimitless(program.RowUpper[row]) || HasSwitch(program, row))
            {
                return true;
            }
        }

        return Array.Exists(program.ColumnLower, IsLimitless) || Array.Exists(program.ColumnUpper, IsLimitless);
    }

    /// <summary>The size above which a binary column's coefficient in a row counts as a big M.</summary>
    public static double ThresholdOf(SparseProgram program, int row)
    {
        double smallest = double.PositiveInfinity, smallestAmount = double.PositiveInfinity;
        for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
        {
            double size = Math.Abs(program.Coefficients[entry]);
            smallest = Math.Min(smallest, size);
            smallestAmount = Feasibility.IsBinary(program, program.Columns[entry]) ? smallestAmount : Math.Min(smallestAmount, size);
        }

        return Ratio * (double.IsFinite(smallestAmount) ? smallestAmount : smallest);
    }

    public static bool IsSwitch(SparseProgram program, int entry, double threshold) =>
        Math.Abs(program.Coefficients[entry]) > threshold && Feasibility.IsBinary(program, program.Columns[entry]);

    /// <summary>A program with the same solutions; the same object if nothing can be gained.</summary>
    public static SparseProgram Tighten(SparseProgram program) => IsSuspectedIn(program) ? Tighten(program, new ImpliedRanges(program)) : program;

    /// <summary>A program that keeps every solution within the ranges, and has no new one.</summary>
    public static SparseProgram Tighten(SparseProgram program, ImpliedRanges ranges)
    {
        if (ranges.IsEmpty)
        {
            return program;
        }

        SparseProgram tight = program with
        {
            ColumnLower = [.. program.ColumnLower.Select((bound, column) => -Limit(-bound, -ranges.Lower[column], column))],
            ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => Limit(bound, ranges.Upper[column], column))],
            Coefficients = [.. program.Coefficients],
            RowLower = [.. program.RowLower],
            RowUpper = [.. program.RowUpper],
            LostFromSides = program.LostFromSides?.ToArray(),
        };
        for (int row = 0; row < program.RowCount; row++)
        {
            bool isOneSided = double.IsInfinity(program.RowLower[row]) || double.IsInfinity(program.RowUpper[row]);
            tight.RowUpper[row] = TightenSide(tight, ranges, row, 1, isOneSided);
            tight.RowLower[row] = 0 - TightenSide(tight, ranges, row, -1, isOneSided);
            if (tight.LostFromSide(row) != 0 && (tight.RowLower[row], tight.RowUpper[row]) != (program.RowLower[row], program.RowUpper[row]))
            {
                tight.LostFromSides![row] = 0;
            }
        }

        return tight.Coefficients.SequenceEqual(program.Coefficients) && tight.RowLower.SequenceEqual(program.RowLower) && tight.RowUpper.SequenceEqual(program.RowUpper)
            && tight.ColumnLower.SequenceEqual(program.ColumnLower) && tight.ColumnUpper.SequenceEqual(program.ColumnUpper) ? program : tight;

        double Limit(double bound, double implied, int column) =>
            ranges.Lower[column] == ranges.Upper[column] ? implied : Nearer(bound, implied);
    }

    /// <summary>
    /// What is left of a side once big terms have been taken from it. Their rounding error stays behind in the rest, so of the
    /// numbers that it could stand for, the one with the fewest decimals is taken, unless that error is known.
    /// </summary>
    public static double Remainder(double side, double taken, double lost = 0)
    {
        if (lost != 0)
        {
            return side - taken + lost;
        }

        double rest = side - taken, largest = Math.Max(Math.Abs(side), Math.Abs(taken));
        double error = (Math.BitIncrement(largest) - largest) * (taken == Math.Round(taken) ? 0.5 : 2);
        for (int decimals = 0; taken != 0 && decimals < 15; decimals++)
        {
            if (double.Parse(rest.ToString($"F{decimals}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) is var rounded && Math.Abs(rounded - rest) <= error)
            {
                return rounded;
            }
        }

        return rest;
    }

    /// <summary>
    /// One row as a program of its own, with the switches at their given values moved to its side, if that all but cancels the side.
    /// A tolerance in proportion to the terms would otherwise forgive any miss.
    /// </summary>
    public static SparseProgram? WithoutCancellingSwitches(SparseProgram program, int row, ReadOnlySpan<double> values)
    {
        if (!HasSwitch(program, row))
        {
            return null;
        }

        double threshold = ThresholdOf(program, row);
        ILookup<bool, int> entries = Enumerable.Range(program.RowStarts[row], program.ColumnsOf(row).Length).ToLookup(entry => IsSwitch(program, entry, threshold));
        double taken = 0;
        foreach (int entry in entries[true])
        {
            taken += program.Coefficients[entry] * values[program.Columns[entry]];
        }

        if (taken != Math.Round(taken) || !(Math.Min(Math.Abs(program.RowLower[row] - taken), Math.Abs(program.RowUpper[row] - taken)) < Math.Abs(taken) / LimitGain))
        {
            return null;
        }

        double Rest(double side) => double.IsFinite(side) ? Remainder(side, taken, program.LostFromSide(row)) : side;
        int[] kept = [.. entries[false]];
        return RowList.Rewrite(
            program,
            [],
            [new(Array.ConvertAll(kept, entry => program.Columns[entry]), Array.ConvertAll(kept, entry => program.Coefficients[entry]), Rest(program.RowLower[row]), Rest(program.RowUpper[row]))]);
    }

    private static bool IsLimitless(double limit) => Math.Abs(limit) is >= Limitless and < double.PositiveInfinity;

    private static bool HasSwitch(SparseProgram program, int row)
    {
        double threshold = ThresholdOf(program, row);
        for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
        {
            if (IsSwitch(program, entry, threshold))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An upper limit just past what can be reached, in place of one that is far beyond it.</summary>
    private static double Nearer(double limit, double reached) =>
        double.IsFinite(limit) && double.IsFinite(reached) && limit > LimitGain * (1 + Math.Abs(reached)) ? Math.Floor(reached) + 1 : limit;

    /// <summary>Shrinks the switches of <c>sign * row ≤ side</c> to the most by which the row can be broken, and returns its new side.</summary>
    private static double TightenSide(SparseProgram tight, ImpliedRanges ranges, int row, double sign, bool mayChangeCoefficients)
    {
        double side = sign > 0 ? tight.RowUpper[row] : -tight.RowLower[row];
        if (double.IsInfinity(side))
        {
            return side;
        }

        double threshold = mayChangeCoefficients ? ThresholdOf(tight, row) : double.PositiveInfinity, rest = 0, restSize = 0, taken = 0;
        var switches = new List<int>();
        for (int entry = tight.RowStarts[row]; entry < tight.RowStarts[row + 1]; entry++)
        {
            double coefficient = sign * tight.Coefficients[entry];
            if (IsSwitch(tight, entry, threshold))
            {
                switches.Add(entry);
                taken += Math.Max(0, coefficient);
            }
            else
            {
                double most = ranges.Most(coefficient, tight.Columns[entry]);
                (rest, restSize) = (rest + most, restSize + Math.Abs(most));
            }
        }

        if (switches.Count == 0 || double.IsInfinity(rest))
        {
            return Nearer(side, rest);
        }

        // The unit keeps a switch from vanishing where the row can never be broken.
        double whenBinding = Remainder(side, taken, sign * tight.LostFromSide(row)), unit = threshold / Ratio;
        double excess = unit * Math.Max(1, Math.Ceiling(((rest - whenBinding) / unit) + (1e-9 * restSize / unit)));
        if (!switches.Exists(entry => Math.Abs(tight.Coefficients[entry]) > WorthwhileGain * excess))
        {
            return side;
        }

        foreach (int entry in switches)
        {
            tight.Coefficients[entry] = Math.Clamp(tight.Coefficients[entry], -excess, excess);
        }

        return Nearer(whenBinding, rest) + switches.Sum(entry => Math.Max(0, sign * tight.Coefficients[entry]));
    }
}
