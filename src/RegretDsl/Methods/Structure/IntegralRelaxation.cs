using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Structure;

/// <summary>Proves, where it can, that the LP relaxation which LPH dualises has the adversary's own optimum in every scenario.</summary>
internal static class IntegralRelaxation
{
    public static bool IsProven(Instance instance, ClassicalFormulation classical)
    {
        SparseProgram program = classical.Program;
        bool isWhole = program.RowLower.Concat(program.RowUpper).Concat(program.ColumnLower).Concat(program.ColumnUpper).All(side => side == Math.Round(side));
        return isWhole && IsTotallyUnimodular(instance) && RelaxedBoundsAreRedundant(instance, classical);
    }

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

    private static bool RelaxedBoundsAreRedundant(Instance instance, ClassicalFormulation classical)
    {
        // An integral unit flow contains a path that costs no more, and a path uses no arc twice.
        bool Redundant(int column) => !classical.IsRelaxed[column] || NeverExceedsOne(instance, column) || GainsNothingAboveOne(instance, column);
        return Enumerable.Range(0, instance.ColumnCount).All(Redundant) || IsPlainPath(instance);
    }

    // The rows are checked again because recognition ignores those that the bounds of 1 make redundant.
    private static bool IsPlainPath(Instance instance) =>
        PathStructure.Recognise(instance) is not null && instance.Program.RowLower.AsSpan().SequenceEqual(instance.Program.RowUpper);

    private static bool NeverExceedsOne(Instance instance, int column) =>
        instance.Columns.RowsOf(column).ToArray().Any(row => instance.Program.RowUpper[row] <= 1 && HasOnlyNonNegativeTerms(instance.Program, row));

    private static bool GainsNothingAboveOne(Instance instance, int column) =>
        instance.Lower[column] >= 0
        && instance.Columns.RowsOf(column).ToArray().All(row => instance.Program.RowLower[row] <= 1 && HasOnlyNonNegativeTerms(instance.Program, row));

    private static bool HasOnlyNonNegativeTerms(SparseProgram program, int row) =>
        !program.CoefficientsOf(row).ContainsAnyExcept(1.0) && program.ColumnsOf(row).ToArray().All(column => program.ColumnLower[column] >= 0);
}
