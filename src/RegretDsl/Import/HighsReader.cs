using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Highs;
using static RegretDsl.Solvers.Highs.HighsApi;

namespace RegretDsl.Import;

/// <summary>Has HiGHS turn a checked file into a matrix.</summary>
internal static class HighsReader
{
    public static MatrixModel Read(PlainModel plain, ObjectiveSense sense)
    {
        if (plain.Columns.Count == 0)
        {
            throw new RegretDataException(plain.Path, "The model has no variables.");
        }

        if (!NativeLibraries.AreAvailable)
        {
            throw new SolverException("LP and MPS files are read by the HiGHS 1.12 that Google.OrTools ships, which could not be loaded.");
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory("regret-");
        nint highs = Highs_create();
        try
        {
            string file = Path.Join(folder.FullName, "model" + plain.Extension);
            using (var writer = new StreamWriter(file))
            {
                writer.Write(plain.Text);
            }

            HighsModel.Check(Highs_setBoolOptionValue(highs, "output_flag", 0), "set output_flag");
            foreach ((string option, double value) in new[] { ("small_matrix_value", PlainModel.Negligible), ("large_matrix_value", double.PositiveInfinity), ("infinite_cost", double.PositiveInfinity) })
            {
                HighsModel.Check(Highs_setDoubleOptionValue(highs, option, value), $"set {option}");
            }

            return Highs_readModel(highs, file) != StatusError && Highs_getNumCol(highs) == plain.Columns.Count && Highs_getNumRow(highs) == plain.Rows.Count
                ? new(sense, ProgramIn(highs, plain), [.. plain.Columns], [.. plain.Rows])
                : throw new RegretDataException(plain.Path, "HiGHS refuses the model. Look for a lower bound or side of 1e20 or more, or an upper one of -1e20 or less.");
        }
        finally
        {
            Highs_destroy(highs);
            folder.Delete(recursive: true);
        }
    }

    private static SparseProgram ProgramIn(nint highs, PlainModel plain)
    {
        (int columns, int rows, int nonZeros) = (plain.Columns.Count, plain.Rows.Count, Highs_getNumNz(highs));
        var program = new SparseProgram
        {
            Costs = new double[columns],
            Offset = plain.Constant,
            ColumnLower = new double[columns],
            ColumnUpper = new double[columns],
            IsInteger = [.. Enumerable.Range(0, columns).Select(plain.Integers.Contains)],
            RowLower = new double[rows],
            RowUpper = new double[rows],
            RowStarts = new int[rows + 1],
            Columns = new int[nonZeros],
            Coefficients = new double[nonZeros],
        };
        HighsModel.Check(
            Highs_getLp(
                highs, RowWise, out _, out _, out _, out _, out _, program.Costs, program.ColumnLower, program.ColumnUpper,
                program.RowLower, program.RowUpper, program.RowStarts, program.Columns, program.Coefficients, new int[columns]),
            "hand over the model");
        program.RowStarts[rows] = nonZeros;
        foreach (int column in plain.Binaries)
        {
            (program.ColumnLower[column], program.ColumnUpper[column]) = (Math.Max(0, program.ColumnLower[column]), Math.Min(1, program.ColumnUpper[column]));
        }

        return program;
    }
}
