using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Finds the flips of a move that one row ties together, such as two columns of which a plan takes at most one.</summary>
/// <remarks>A plan favours a flip if it uses the column to remove, or lacks the one to add.</remarks>
internal sealed class FlipLinks
{
    private readonly SparseProgram program;
    private readonly ColumnView columns;

    // By row: how far the activity may rise from its least value, and fall from its greatest.
    private readonly (double Rise, double Fall)[] room;
    private readonly bool[] mayLink;

    public FlipLinks(SparseProgram program, ColumnView columns)
    {
        (this.program, this.columns) = (program, columns);
        room = new (double, double)[program.RowCount];
        mayLink = new bool[program.RowCount];
        for (int row = 0; row < room.Length; row++)
        {
            RowRange range = RowRange.Of(program, row);
            room[row] = (Padded(program.RowUpper[row], range.Least), Padded(-program.RowLower[row], -range.Most));
            foreach (double coefficient in program.CoefficientsOf(row))
            {
                mayLink[row] |= 2 * Math.Abs(coefficient) > Math.Min(room[row].Rise, room[row].Fall);
            }
        }
    }

    /// <summary>The pairs of places among the flips, all of binary columns, such that a plan which favours the first favours the second.</summary>
    public List<(int If, int Then)> Among(int[] flips)
    {
        var entries = new List<(int Row, int Place, double Shift)>();
        for (int place = 0; place < flips.Length; place++)
        {
            int column = Move.ColumnOf(flips[place]);
            ReadOnlySpan<int> rows = columns.RowsOf(column);
            ReadOnlySpan<double> coefficients = columns.CoefficientsOf(column);
            for (int k = 0; k < rows.Length && program.ColumnLower[column] < program.ColumnUpper[column]; k++)
            {
                // The shift is what favouring the flip adds to the row.
                if (mayLink[rows[k]])
                {
                    entries.Add((rows[k], place, flips[place] < 0 ? coefficients[k] : -coefficients[k]));
                }
            }
        }

        entries.Sort();
        var pairs = new List<(int, int)>();
        for (int first = 0; first < entries.Count; first++)
        {
            for (int second = first + 1; second < entries.Count && entries[second].Row == entries[first].Row; second++)
            {
                var (up, down) = entries[first].Shift > 0 ? (entries[first], entries[second]) : (entries[second], entries[first]);
                if (up.Shift > 0 && down.Shift < 0)
                {
                    AddIf(up.Shift - down.Shift > room[up.Row].Rise, (up.Place, down.Place));
                    AddIf(up.Shift - down.Shift > room[up.Row].Fall, (down.Place, up.Place));
                }
            }
        }

        return pairs;

        void AddIf(bool holds, (int, int) pair)
        {
            if (holds && !pairs.Contains(pair))
            {
                pairs.Add(pair);
            }
        }
    }

    // Well beyond the tolerance within which a plan counts as feasible.
    private static double Padded(double side, double least) => side - least + (1e-4 * (1 + Math.Abs(side) + Math.Abs(least)));
}
