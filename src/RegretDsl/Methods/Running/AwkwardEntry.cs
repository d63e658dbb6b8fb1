using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Names the number most likely to have defeated the solvers.</summary>
internal static class AwkwardEntry
{
    /// <summary>A sentence on the coefficient that stands out most in its row, or nothing if none does.</summary>
    public static string In(ClassicalFormulation classical)
    {
        SparseProgram program = classical.Program;
        (double Ratio, int Row, int Entry) worst = (BigM.Ratio, -1, -1);
        for (int row = 0; row < program.RowCount; row++)
        {
            double smallest = program.CoefficientsOf(row).ToArray().Select(Math.Abs).DefaultIfEmpty().Min();
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                double ratio = Math.Abs(program.Coefficients[entry]) / smallest;
                worst = ratio > worst.Ratio ? (ratio, row, entry) : worst;
            }
        }

        return worst.Row < 0 ? ""
            : Invariant($" The likely cause is the coefficient {Math.Abs(program.Coefficients[worst.Entry]):G6} of {classical.ColumnName(program.Columns[worst.Entry])} in {classical.RowName(worst.Row)}: ")
                + "make it smaller, or give the other variables there bounds.";
    }
}
