using static RegretDsl.Solvers.Highs.HighsApi;

namespace RegretDsl.Solvers.Highs;

/// <summary>One HiGHS instance with a program loaded in bulk.</summary>
internal sealed class HighsModel : IDisposable
{
    public HighsModel(SparseProgram program, bool keepIntegers)
    {
        Handle = Highs_create();
        try
        {
            Set("output_flag", false);

            // HiGHS keeps one task scheduler per calling thread. With one thread it starts no workers, so solves never meet.
            Set("threads", 1);
            Set("small_matrix_value", 1e-12);
            int[]? integrality = keepIntegers ? Array.ConvertAll(program.IsInteger, isInteger => isInteger ? 1 : 0) : null;
            Check(
                Highs_passMip(
                    Handle, program.ColumnCount, program.RowCount, program.NonZeroCount, RowWise, Minimize, program.Offset, program.Costs,
                    program.ColumnLower, program.ColumnUpper, program.RowLower, program.RowUpper, program.RowStarts, program.Columns,
                    program.Coefficients, integrality),
                "load the model");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public nint Handle { get; private set; }

    public static void Check(int status, string action)
    {
        if (status == StatusError)
        {
            throw new SolverException($"HiGHS could not {action}.");
        }
    }

    public void Set(string option, bool value) => Check(Highs_setBoolOptionValue(Handle, option, value ? 1 : 0), $"set {option}");

    public void Set(string option, int value) => Check(Highs_setIntOptionValue(Handle, option, value), $"set {option}");

    public void Set(string option, double value) => Check(Highs_setDoubleOptionValue(Handle, option, value), $"set {option}");

    public void Set(string option, string value) => Check(Highs_setStringOptionValue(Handle, option, value), $"set {option}");

    /// <summary>Solves, and returns the model status; 0 after an error.</summary>
    public int Run() => Highs_run(Handle) == StatusError ? 0 : Highs_getModelStatus(Handle);

    public void Dispose()
    {
        if (Handle != 0)
        {
            Highs_destroy(Handle);
            Handle = 0;
        }
    }
}
