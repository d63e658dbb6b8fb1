using RegretDsl.Regret;

namespace RegretDsl.Methods.Proof;

/// <summary>Tells in one pass over a move which of a few rivals have all that it removes, and nothing that it adds.</summary>
internal sealed class Applicability
{
    // By column, a bit for each rival that uses it.
    private readonly ulong[] users;
    private readonly ulong everyone;

    /// <param name="rivals">Fewer than 64.</param>
    /// <param name="columnCount">Of the classical model.</param>
    public Applicability(List<Plan> rivals, int columnCount)
    {
        users = new ulong[columnCount];
        everyone = (1UL << rivals.Count) - 1;
        for (int k = 0; k < rivals.Count; k++)
        {
            foreach (int column in rivals[k].Columns)
            {
                users[column] |= 1UL << k;
            }
        }
    }

    /// <summary>A bit for each rival that can make the move.</summary>
    public ulong Of(Move move)
    {
        ulong able = everyone;
        foreach (int flip in move.Flips)
        {
            able &= flip >= 0 ? ~users[flip] : users[~flip];
            if (able == 0)
            {
                break;
            }
        }

        return able;
    }
}
