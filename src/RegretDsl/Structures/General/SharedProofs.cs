using RegretDsl.Regret;

namespace RegretDsl.Structures.General;

/// <summary>The latest long proofs on one instance, so that the adversaries of several threads do not answer one query side by side.</summary>
internal sealed class SharedProofs
{
    private const int MostProofs = 8;

    private readonly List<(double[] Costs, double Step, SharedProof Proof)> entries = [];

    /// <summary>The query's proof that is under way or reaches the target, else a new one.</summary>
    public SharedProof For(Query query, double target, Func<SharedProof> begin)
    {
        lock (entries)
        {
            SharedProof? known = entries.FindLast(entry => entry.Step == query.Step && entry.Costs.AsSpan().SequenceEqual(query.Costs)).Proof;

            // A start that a good enough plan has cut short proves nothing.
            if (known?.State is ( > double.NegativeInfinity, bool isFinished) && (known.Target >= target || !isFinished))
            {
                return known;
            }

            entries.RemoveAll(entry => entry.Proof == known);
            entries.Add(([.. query.Costs], query.Step, begin()));
            entries.RemoveRange(0, Math.Max(0, entries.Count - MostProofs));
            return entries[^1].Proof;
        }
    }
}
