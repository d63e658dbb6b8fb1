using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;

namespace RegretDsl.Structures.Covering;

/// <summary>A model in which some columns do nothing but cover rows.</summary>
internal sealed class CoverStructure(Instance instance, bool[] isCovering) : IStructure
{
    public static CoverStructure? Recognise(Instance instance) => CoveringColumns(instance) is var isCovering && isCovering.Contains(true) ? new(instance, isCovering) : null;

    public Instance Reduce(Deadline deadline) => CoverPresolve.ForRivals(instance, isCovering, deadline);

    public Instance ReducePlans(Deadline deadline) => CoverPresolve.ForPlans(instance, isCovering, deadline);

    // A share of a column is replaced by the same share of others, provided that each covers a row exactly once.
    public (Instance Rivals, Instance Plans)? ReduceLph(Deadline deadline)
    {
        for (int column = 0; column < isCovering.Length; column++)
        {
            ReadOnlySpan<int> rows = instance.Columns.RowsOf(column);
            for (int k = 0; k < rows.Length; k++)
            {
                double coefficient = instance.Columns.CoefficientsOf(column)[k];
                if (isCovering[column] && coefficient != (coefficient > 0 ? instance.Program.RowLower : instance.Program.RowUpper)[rows[k]])
                {
                    return null;
                }
            }
        }

        Instance rivals = Reduce(deadline);
        return (rivals, CoverPresolve.ForPlans(rivals, CoveringColumns(rivals), deadline));
    }

    public IMoves NewMoves() => new GeneralMoves(instance, mayShare: isCovering);

    /// <summary>Whether each column is a free binary of non-negative cost, all of whose rows ask only that one of their columns be chosen.</summary>
    private static bool[] CoveringColumns(Instance instance)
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
