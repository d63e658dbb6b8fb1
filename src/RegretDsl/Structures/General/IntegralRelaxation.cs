using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Proves, where it can, that the LP relaxation which LPH dualises has the adversary's own optimum in every scenario.</summary>
internal static class IntegralRelaxation
{
    public static bool HasWholeVertices(Instance instance, ClassicalFormulation classical)
    {
        SparseProgram program = classical.Program;
        bool isWhole = program.RowLower.Concat(program.RowUpper).Concat(program.ColumnLower).Concat(program.ColumnUpper).All(side => side == Math.Round(side));
        return isWhole && program.LazyRows.Count == 0 && IsTotallyUnimodular(instance);
    }

    /// <summary>Whether the bounds that <c>relax</c> leaves out change no optimum.</summary>
    public static bool RelaxedBoundsAreRedundant(Instance instance, ClassicalFormulation classical) =>
        Enumerable.Range(0, instance.ColumnCount).All(column => !classical.IsRelaxed[column] || NeverExceedsOne(instance, column) || GainsNothingAboveOne(instance, column));

    private static bool IsTotallyUnimodular(Instance instance)
    {
        SparseProgram program = instance.Program;
        if (program.Coefficients.Take(program.NonZeroCount).Any(coefficient => Math.Abs(coefficient) != 1))
        {
            return false;
        }

        // A row of one entry is a bound, which never spoils total unimodularity.
        bool[] counts = [.. Enumerable.Range(0, program.RowCount).Select(row => program.ColumnsOf(row).Length > 1)];
        return RowSigns.Orient(program, instance.Columns, counts) is not null
            || Enumerable.Range(0, program.ColumnCount).All(column => IsUnbrokenRun(instance.Columns.RowsOf(column), instance.Columns.CoefficientsOf(column)))
            || Enumerable.Range(0, program.RowCount).All(row => IsUnbrokenRun(program.ColumnsOf(row), program.CoefficientsOf(row)));
    }

    private static bool IsUnbrokenRun(ReadOnlySpan<int> places, ReadOnlySpan<double> coefficients)
    {
        int[] all = [.. places];
        return all.Length == 0 || (!coefficients.ContainsAnyExcept(coefficients[0]) && all.Max() - all.Min() == all.Length - 1);
    }

    private static bool NeverExceedsOne(Instance instance, int column) =>
        instance.Columns.RowsOf(column).ToArray().Any(row => instance.Program.RowUpper[row] <= 1 && HasOnlyNonNegativeTerms(instance.Program, row));

    private static bool GainsNothingAboveOne(Instance instance, int column) =>
        instance.Lower[column] >= 0
        && instance.Columns.RowsOf(column).ToArray().All(row => instance.Program.RowLower[row] <= 1 && HasOnlyNonNegativeTerms(instance.Program, row));

    private static bool HasOnlyNonNegativeTerms(SparseProgram program, int row) =>
        !program.CoefficientsOf(row).ContainsAnyExcept(1.0) && program.ColumnsOf(row).ToArray().All(column => program.ColumnLower[column] >= 0);
}
