using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The rows that a binary switches on, and the least M with which the columns' bounds make each of them linear.</summary>
internal sealed class Implications
{
    private readonly Dictionary<int, (int Binary, int HoldsAt)> triggers = [];
    private readonly Dictionary<int, double> bigMs = [];

    public IEnumerable<int> Rows => triggers.Keys;

    public void Add(int row, int binary, int holdsAt) => triggers.Add(row, (binary, holdsAt));

    public double BigMOf(int row) => bigMs[row];

    /// <summary>Gives each such row its term <c>M * binary</c>, and moves its side, just as the compiler's dual expects.</summary>
    public SparseProgram Linearize(SparseProgram program, IReadOnlyList<Family> variables, IReadOnlyList<Family> constraints, Lazy<Uncertainty>? scenarios)
    {
        if (triggers.Count == 0)
        {
            return program;
        }

        (double[] lower, double[] upper) = BoundsOf(program, scenarios?.Value);
        var terms = new TermBuffer(program.RowCount, basis: null);
        for (int row = 0; row < program.RowCount; row++)
        {
            for (int term = program.RowStarts[row]; term < program.RowStarts[row + 1]; term++)
            {
                terms.Add(row, program.Columns[term], program.Coefficients[term]);
            }

            if (triggers.TryGetValue(row, out (int Binary, int HoldsAt) trigger))
            {
                // With this sign, the row is an upper limit.
                int sign = double.IsFinite(program.RowUpper[row]) ? 1 : -1;
                double[] sides = sign > 0 ? program.RowUpper : program.RowLower;
                double bigM = bigMs[row] = Math.Max(0, MostActivity(row, sign, trigger.Binary, 1 - trigger.HoldsAt) - (sign * sides[row]));
                if (!double.IsFinite(bigM + Math.Abs(sides[row])))
                {
                    throw Refusal.Because($"In {Formulation.NameIn(constraints, row)}, the bounds of the variables are too large for '->'. Tighten them.");
                }

                if (bigM > 0)
                {
                    terms.Add(row, trigger.Binary, trigger.HoldsAt == 1 ? sign * bigM : -sign * bigM);
                    sides[row] = (Real)sides[row] + (trigger.HoldsAt * sign * bigM);
                }
            }
        }

        (int[] starts, int[] columns, double[] coefficients) = terms.ToRows(program.ColumnCount);
        return program with { RowStarts = starts, Columns = columns, Coefficients = coefficients };

        Real MostActivity(int row, int sign, int binary, int offValue)
        {
            Real.Sum most = default;
            for (int term = program.RowStarts[row]; term < program.RowStarts[row + 1]; term++)
            {
                (int column, double coefficient) = (program.Columns[term], sign * program.Coefficients[term]);
                double bound = column == binary ? offValue : coefficient > 0 ? upper[column] : lower[column];
                if (!double.IsFinite(bound))
                {
                    throw NeedsBound(Formulation.NameIn(constraints, row), Formulation.NameIn(variables, column), isUpper: coefficient > 0);
                }

                most.Add((Real)coefficient * bound);
            }

            return most.Value;
        }
    }

    /// <summary>The columns' bounds, tightened by the rows that always hold. A rival obeys the rows of one scenario only, so each scenario may widen them.</summary>
    private (double[] Lower, double[] Upper) BoundsOf(SparseProgram program, Uncertainty? scenarios)
    {
        SparseProgram unconditional = program with
        {
            RowLower = [.. program.RowLower.Select((side, row) => triggers.ContainsKey(row) ? double.NegativeInfinity : side)],
            RowUpper = [.. program.RowUpper.Select((side, row) => triggers.ContainsKey(row) ? double.PositiveInfinity : side)],
        };
        if (scenarios is null)
        {
            return RangesIn(unconditional);
        }

        double[] lower = [.. program.ColumnLower.Select(_ => double.PositiveInfinity)], upper = [.. lower.Select(bound => -bound)];
        foreach (ScenarioSlice slice in ScenarioSlice.All(unconditional, scenarios).Distinct())
        {
            (double[] least, double[] most) = RangesIn(slice.Program);
            foreach (int column in slice.Columns)
            {
                int position = slice.PositionOf(column);
                (lower[column], upper[column]) = (Math.Min(lower[column], least[position]), Math.Max(upper[column], most[position]));
            }
        }

        return (lower, upper);
    }

    private static (double[] Lower, double[] Upper) RangesIn(SparseProgram program)
    {
        // An allowance would show in every M. Without one, an M is off by no more than the row's own rounding error.
        var ranges = new ImpliedRanges(program, allowance: 0);
        for (int column = 0; column < program.ColumnCount; column++)
        {
            // This rounds the declared bounds of integers.
            ranges.Narrow(column, program.ColumnLower[column], program.ColumnUpper[column]);
        }

        // With no plan at all, the ranges mean nothing and any M will do.
        static double[] Finite(double[] bounds) => [.. bounds.Select(bound => double.IsFinite(bound) ? bound : 0)];
        return ranges.IsEmpty ? (Finite(program.ColumnLower), Finite(program.ColumnUpper)) : (ranges.Lower, ranges.Upper);
    }

    private static RegretDataException NeedsBound(string row, string column, bool isUpper) => Refusal.Because(
        $"In {row}, '->' needs {(isUpper ? "an upper" : "a lower")} bound on {column}, and the other constraints imply none. Add '{(isUpper ? "<=" : ">=")} ...' to the variable's declaration.");
}
