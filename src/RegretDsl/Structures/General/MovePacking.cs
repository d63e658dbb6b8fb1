using System.Runtime.CompilerServices;
using RegretDsl.Regret;

namespace RegretDsl.Structures.General;

/// <summary>Chooses moves of which every subset keeps a rival feasible, so that their gains add up.</summary>
internal sealed class MovePacking(Instance instance, bool[] mayShare)
{
    private readonly Use[] uses = new Use[instance.ColumnCount];
    private readonly double[] room = new double[2 * instance.Program.RowCount];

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
        Array.Clear(uses);
        foreach (int column in rival.Columns)
        {
            uses[column] = Use.Present;
        }

        RowRoom.Measure(rival, instance, room);
        double total = 0;
        foreach ((Move move, double gain) in gaining)
        {
            if (Applies(move.Flips) && Reserve(move))
            {
                packed.Add(move);
                total += gain;
            }
        }

        return total;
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
    private bool Reserve(Move move)
    {
        foreach ((int side, double amount) in move.RoomTaken)
        {
            if (amount > room[side])
            {
                return false;
            }
        }

        foreach ((int side, double amount) in move.RoomTaken)
        {
            room[side] -= amount;
        }

        foreach (int flip in move.Flips)
        {
            uses[Move.ColumnOf(flip)] = flip >= 0 && mayShare[flip] ? Use.Absent : Use.Taken;
        }

        return true;
    }
}
