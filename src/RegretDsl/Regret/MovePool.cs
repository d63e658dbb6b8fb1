namespace RegretDsl.Regret;

/// <summary>The moves that had a gain most recently. A move's gain does not depend on the rival, so one pool serves them all.</summary>
internal sealed class MovePool
{
    private const int Capacity = 3000;

    private readonly HashSet<Move> known = [];
    private readonly List<(Move Move, long LastGain)> entries = [];
    private long clock;

    public IEnumerable<Move> All => entries.Select(entry => entry.Move);

    public bool Contains(Move move) => known.Contains(move);

    /// <summary>Returns whether the move is new.</summary>
    public bool Add(Move move)
    {
        bool isNew = move.CanSave && known.Add(move);
        if (isNew)
        {
            entries.Add((move, clock));
        }

        return isNew;
    }

    /// <summary>The moves that gain at a point, highest gain first.</summary>
    public List<(Move Move, double Gain)> Gaining(Func<Move, double> gainOf)
    {
        clock++;
        if (entries.Count > Capacity)
        {
            entries.Sort((left, right) => right.LastGain.CompareTo(left.LastGain));
            int kept = Capacity * 3 / 4;
            known.ExceptWith(entries.Skip(kept).Select(entry => entry.Move));
            entries.RemoveRange(kept, entries.Count - kept);
        }

        var gaining = new List<(Move Move, double Gain)>();
        for (int k = 0; k < entries.Count; k++)
        {
            if (gainOf(entries[k].Move) is > 1e-6 and double gain)
            {
                gaining.Add((entries[k].Move, gain));
                entries[k] = (entries[k].Move, clock);
            }
        }

        gaining.Sort((left, right) => right.Gain.CompareTo(left.Gain));
        return gaining;
    }
}
