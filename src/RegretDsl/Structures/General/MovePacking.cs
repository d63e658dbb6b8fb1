using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Chooses moves of which every subset keeps a rival feasible, so that their gains add up.</summary>
internal sealed class MovePacking(Instance instance, bool[] mayShare)
{
    private readonly ColumnView columns = instance.Columns;
    private readonly SparseProgram program = instance.Program;
    private readonly Use[] uses = new Use[instance.ColumnCount];
    private readonly double[] roomBelow = new double[instance.Program.RowCount];
    private readonly double[] roomAbove = new double[instance.Program.RowCount];
    private readonly double[] change = new double[instance.Program.RowCount];
    private readonly List<int> changedRows = [];

    private enum Use : byte
    {
        Absent,
        Present,
        Taken,
    }

    /// <summary>Takes the moves greedily, in the order given, and returns their total gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Pack(Plan rival, List<(Move Move, double Gain)> gaining, List<Move> packed)
    {
        Start(rival);
        double total = 0;
        foreach ((Move move, double gain) in gaining)
        {
            if (Applies(move.Flips) && Reserve(move.Flips))
            {
                packed.Add(move);
                total += gain;
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(Plan rival)
    {
        Array.Clear(uses);
        for (int row = 0; row < roomBelow.Length; row++)
        {
            (roomBelow[row], roomAbove[row]) = (-program.RowLower[row], program.RowUpper[row]);
        }

        for (int k = 0; k < rival.Columns.Length; k++)
        {
            uses[rival.Columns[k]] = Use.Present;
            ReadOnlySpan<int> rows = columns.RowsOf(rival.Columns[k]);
            ReadOnlySpan<double> coefficients = columns.CoefficientsOf(rival.Columns[k]);
            for (int entry = 0; entry < rows.Length; entry++)
            {
                roomBelow[rows[entry]] += coefficients[entry] * rival.Values[k];
                roomAbove[rows[entry]] -= coefficients[entry] * rival.Values[k];
            }
        }
    }

    private bool Applies(int[] flips)
    {
        foreach (int flip in flips)
        {
            if (flip >= 0 ? uses[flip] != Use.Absent : uses[~flip] != Use.Present)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Sets aside the room that the move needs in each row, whichever of the other moves are made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Reserve(int[] flips)
    {
        changedRows.Clear();
        foreach (int flip in flips)
        {
            ReadOnlySpan<int> rows = columns.RowsOf(Move.ColumnOf(flip));
            ReadOnlySpan<double> coefficients = columns.CoefficientsOf(Move.ColumnOf(flip));
            for (int k = 0; k < rows.Length; k++)
            {
                changedRows.Add(rows[k]);
                change[rows[k]] += flip >= 0 ? coefficients[k] : -coefficients[k];
            }
        }

        bool fits = true;
        foreach (int row in changedRows)
        {
            fits &= change[row] == 0 || (change[row] > 0 ? change[row] <= roomAbove[row] : -change[row] <= roomBelow[row]);
        }

        foreach (int row in changedRows)
        {
            if (fits)
            {
                (change[row] > 0 ? roomAbove : roomBelow)[row] -= Math.Abs(change[row]);
            }

            change[row] = 0;
        }

        for (int k = 0; fits && k < flips.Length; k++)
        {
            uses[Move.ColumnOf(flips[k])] = flips[k] >= 0 && mayShare[flips[k]] ? Use.Absent : Use.Taken;
        }

        return fits;
    }
}
