using RegretDsl.Modeling;

namespace RegretDsl.Methods.Structure;

/// <summary>Finds the columns that do nothing but cover rows, in any model.</summary>
internal static class CoverStructure
{
    /// <summary>Whether each column is a free binary of non-negative cost, all of whose rows ask only that one of their columns be chosen.</summary>
    public static bool[] CoveringColumns(Instance instance)
    {
        SparseProgram program = instance.Program;
        bool[] isCovering = [.. Enumerable.Range(0, instance.ColumnCount).Select(column => instance.IsFreeBinary(column) && instance.Lower[column] >= 0)];
        for (int row = 0; row < program.RowCount; row++)
        {
            if (!IsCoverRow(instance, row))
            {
                foreach (int column in program.ColumnsOf(row))
                {
                    isCovering[column] = false;
                }
            }
        }

        return isCovering;
    }

    private static bool IsCoverRow(Instance instance, int row)
    {
        SparseProgram program = instance.Program;
        double sign = program.RowLower[row] > 0 ? 1 : -1;
        (double demand, double limit) = sign > 0 ? (program.RowLower[row], program.RowUpper[row]) : (-program.RowUpper[row], -program.RowLower[row]);
        bool isCover = demand > 0 && double.IsPositiveInfinity(limit);
        for (int entry = program.RowStarts[row]; isCover && entry < program.RowStarts[row + 1]; entry++)
        {
            int column = program.Columns[entry];
            isCover = sign * program.Coefficients[entry] >= demand && program.IsInteger[column] && program.ColumnLower[column] >= 0;
        }

        return isCover;
    }
}
