using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Import;

/// <summary>A certain model as another tool wrote it: its numbers, and a name for each column and row.</summary>
internal sealed record MatrixModel(ObjectiveSense Sense, SparseProgram Program, string[] Columns, string[] Rows)
{
    /// <summary>Modelling tools write a bound or a side of this size to say that there is none.</summary>
    public const double Unlimited = 1e20;

    /// <summary>The same model with whole bounds on its integers, and infinity where there is no limit.</summary>
    /// <exception cref="RegretDataException">A name repeats, or a number makes no sense.</exception>
    public MatrixModel Checked(string? place)
    {
        if (FirstFault() is { } fault)
        {
            throw Refusal.Because(fault, place);
        }

        static double Limit(double value) => Math.Abs(value) >= Unlimited ? value * double.PositiveInfinity : value + 0.0;
        SparseProgram program = Regret.Instance.WithWholeBounds(Program with
        {
            ColumnLower = Array.ConvertAll(Program.ColumnLower, Limit),
            ColumnUpper = Array.ConvertAll(Program.ColumnUpper, Limit),
            RowLower = Array.ConvertAll(Program.RowLower, Limit),
            RowUpper = Array.ConvertAll(Program.RowUpper, Limit),
        });
        return this with { Program = program };
    }

    private static bool IsRange(double lower, double upper) => lower <= upper && lower < Unlimited && upper > -Unlimited;

    private FormattableString? FirstFault()
    {
        HashSet<string> seen = [];
        for (int column = 0; column < Columns.Length; column++)
        {
            (string name, double lower, double upper) = (Columns[column], Program.ColumnLower[column], Program.ColumnUpper[column]);
            if (!seen.Add(name))
            {
                return $"Two variables are named {name}, so neither a cost nor a plan could say which is meant. Give each its own name.";
            }

            if (!double.IsFinite(Program.Costs[column]))
            {
                return $"The cost of {name} is {Program.Costs[column]}, but must be finite.";
            }

            if (!IsRange(lower, upper))
            {
                return $"No value of {name} lies between its bounds {lower} and {upper}.{(lower == 0 ? " A variable that may be negative needs a lower bound that says so." : "")}";
            }
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            if (!IsRange(Program.RowLower[row], Program.RowUpper[row]))
            {
                return $"No value lies between the sides {Program.RowLower[row]} and {Program.RowUpper[row]} of the constraint {Rows[row]}.";
            }

            for (int term = Program.RowStarts[row]; term < Program.RowStarts[row + 1]; term++)
            {
                if (!double.IsFinite(Program.Coefficients[term]))
                {
                    return $"In {Rows[row]}, the coefficient of {Columns[Program.Columns[term]]} is {Program.Coefficients[term]}, but must be finite.";
                }
            }
        }

        return Columns.Length == 0 ? $"The model has no variables."
            : !double.IsFinite(Program.Offset) ? $"The constant in the objective is {Program.Offset}, but must be finite."
            : (FormattableString?)null;
    }
}
