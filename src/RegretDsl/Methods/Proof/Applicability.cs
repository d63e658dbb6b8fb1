using System.Runtime.CompilerServices;
using RegretDsl.Regret;

namespace RegretDsl.Methods.Proof;

/// <summary>Tells in one pass over a move which of a few rivals have all that it removes, nothing that it adds, and some room in each row that it fills.</summary>
internal sealed class Applicability(Instance instance)
{
    // A bit for each rival: by column whether it uses it, and by side of a row whether it has room there.
    private readonly ulong[] users = new ulong[instance.ColumnCount];
    private readonly ulong[] roomy = new ulong[2 * instance.Program.RowCount];
    private readonly double[] room = new double[2 * instance.Program.RowCount];
    private ulong everyone;

    /// <param name="rivals">Fewer than 64.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Consider(List<Plan> rivals)
    {
        Array.Clear(users);
        Array.Clear(roomy);
        everyone = (1UL << rivals.Count) - 1;
        for (int k = 0; k < rivals.Count; k++)
        {
            foreach (int column in rivals[k].Columns)
            {
                users[column] |= 1UL << k;
            }

            RowRoom.Measure(rivals[k], instance, room);
            for (int side = 0; side < room.Length; side++)
            {
                roomy[side] |= (room[side] > 0 ? 1UL : 0) << k;
            }
        }
    }

    /// <summary>A bit for each rival that may be able to make the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Of(Move move)
    {
        ulong able = everyone;
        foreach (int flip in move.Flips)
        {
            able &= flip >= 0 ? ~users[flip] : users[~flip];
            if (able == 0)
            {
                return 0;
            }
        }

        foreach ((int side, _) in move.RoomTaken)
        {
            able &= roomy[side];
        }

        return able;
    }
}
