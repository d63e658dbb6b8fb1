using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The rivals of one scenario that were useful most recently, shared between threads.</summary>
internal sealed class KnownRivals(Future future)
{
    private const int MostNumbers = 200_000;
    private const int MostRivals = 2000;

    // Under assumptions each rival's gain is an LP, so only the most promising are worked out.
    private const int MostReplies = 12;

    private readonly object gate = new();
    private readonly Dictionary<Plan, (Rival Rival, long LastUse)> entries = [];
    private readonly int capacity = Math.Clamp(MostNumbers / (future.Swings.Length + 1), 20, MostRivals);
    private volatile Rival[] rivals = [];
    private long clock;

    /// <summary>Proven: with every interval at its lower end, no rival costs less. It is kept up for certain scenarios only.</summary>
    public double LeastCost { get; private set; } = double.NegativeInfinity;

    public bool IsEmpty => rivals.Length == 0;

    public IEnumerable<Rival> Latest => rivals.TakeLast(100);

    public void Add(Rival rival)
    {
        lock (gate)
        {
            bool isNew = !entries.TryGetValue(rival.Plan, out var entry);
            entries[rival.Plan] = (isNew ? rival : entry.Rival, clock++);
            if (entries.Count > capacity)
            {
                Array.ForEach([.. entries.Values.OrderBy(old => old.LastUse).Take(capacity / 5)], old => entries.Remove(old.Rival.Plan));
                rivals = [.. entries.Values.Select(kept => kept.Rival)];
            }
            else if (isNew)
            {
                rivals = [.. rivals, rival];
            }
        }
    }

    public void RaiseLeastCost(double bound)
    {
        lock (gate)
        {
            LeastCost = Math.Max(LeastCost, bound);
        }
    }

    /// <summary>The best attacks with known rivals, best first.</summary>
    public List<Attack> Best(Stance stance, int count) =>
    [
        .. rivals.OrderByDescending(stance.MostAgainst).Take(future.Nature.Rows.Length == 0 ? count : count + MostReplies)
            .Select(stance.Against).OrderByDescending(attack => attack.Gain).Take(count),
    ];

    public Rival? Cheapest(double[] rises) => rivals.MinBy(rival => rival.Cost + Vectors.Dot(rival.Exposures, rises));
}
