using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Tells the models, such as capital budgeting, on which a MIP solver's cuts gain little and its nodes cost a hundred times ours.</summary>
internal static class FewRows
{
    private const int MostLongRows = 30;
    private const int MostRows = 120;

    public static bool Describes(SparseProgram program) =>
        program.RowCount <= MostRows && program.IsInteger.Count(isInteger => !isInteger) <= 1 && Enumerable.Range(0, program.RowCount).Count(row => IsLong(program, row)) <= MostLongRows
        && (program.RowCount <= MostLongRows || Budgets(program) > 0);

    /// <summary>A short row is a side condition, such as a prerequisite.</summary>
    public static bool IsLong(SparseProgram program, int row) => program.ColumnsOf(row).Length > 3;

    /// <summary>How many inequalities give real weights to most of the columns.</summary>
    public static int Budgets(SparseProgram program) => Enumerable.Range(0, program.RowCount).Count(row =>
        program.RowLower[row] < program.RowUpper[row] && 2 * program.ColumnsOf(row).Length > program.ColumnCount && program.CoefficientsOf(row).ContainsAnyExcept(1.0, -1.0));
}
