using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Recognises the incidence matrix of a directed graph, whichever way round each row was written.</summary>
internal static class RowSigns
{
    /// <summary>
    /// A sign for each chosen row (0 for the others) after which every column has at most one +1, at most one −1 and nothing else
    /// in those rows; null if there is none.
    /// </summary>
    public static int[]? Orient(SparseProgram program, ColumnView columns, bool[] isChosen)
    {
        var signs = new int[program.RowCount];
        var pending = new Stack<int>();
        for (int first = 0; first < signs.Length; first++)
        {
            if (isChosen[first] && signs[first] == 0)
            {
                signs[first] = 1;
                pending.Push(first);
            }

            while (pending.TryPop(out int row))
            {
                for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
                {
                    if (!SignPartner(row, program.Columns[entry], program.Coefficients[entry]))
                    {
                        return null;
                    }
                }
            }
        }

        return signs;

        bool SignPartner(int row, int column, double coefficient)
        {
            ReadOnlySpan<int> rows = columns.RowsOf(column);
            int partners = 0;
            for (int k = 0; k < rows.Length; k++)
            {
                if (rows[k] == row || !isChosen[rows[k]])
                {
                    continue;
                }

                int wanted = -signs[row] * Math.Sign(coefficient) * Math.Sign(columns.CoefficientsOf(column)[k]);
                if (++partners > 1 || signs[rows[k]] == -wanted)
                {
                    return false;
                }

                if (signs[rows[k]] == 0)
                {
                    signs[rows[k]] = wanted;
                    pending.Push(rows[k]);
                }
            }

            return Math.Abs(coefficient) == 1;
        }
    }
}
