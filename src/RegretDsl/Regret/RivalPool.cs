namespace RegretDsl.Regret;

/// <summary>The rivals that were useful most recently, shared between threads.</summary>
/// <param name="capacity">The most non-zeros to hold, which bounds both memory and the time of a scan.</param>
internal sealed class RivalPool(int capacity)
{
    public const int DefaultCapacity = 60_000;

    private const int EntryOverhead = 10;

    private readonly object gate = new();
    private readonly Dictionary<Plan, long> lastUse = [];
    private volatile Plan[] rivals = [];
    private long clock;
    private long size;

    /// <summary>A snapshot, oldest first.</summary>
    public Plan[] Rivals => rivals;

    public void Add(Plan rival)
    {
        lock (gate)
        {
            bool isNew = !lastUse.ContainsKey(rival);
            lastUse[rival] = clock++;
            if (!isNew)
            {
                return;
            }

            size += rival.Columns.Length + EntryOverhead;
            rivals = size <= capacity ? [.. rivals, rival] : Evict();
        }
    }

    public Plan? Cheapest(double[] costs) => Cheapest(costs, 1) is [var best] ? best.Rival : null;

    /// <summary>The cheapest rivals under the given costs, cheapest first.</summary>
    public List<(Plan Rival, double Cost)> Cheapest(double[] costs, int count)
    {
        var best = new List<(Plan Rival, double Cost)>(count + 1);
        double threshold = double.PositiveInfinity;
        foreach (Plan rival in rivals)
        {
            double cost = rival.Cost(costs);
            if (cost >= threshold)
            {
                continue;
            }

            int place = best.Count;
            while (place > 0 && best[place - 1].Cost > cost)
            {
                place--;
            }

            best.Insert(place, (rival, cost));
            if (best.Count >= count)
            {
                best.RemoveRange(count, best.Count - count);
                threshold = best[^1].Cost;
            }
        }

        return best;
    }

    private Plan[] Evict()
    {
        Plan[] byAge = [.. lastUse.OrderBy(entry => entry.Value).Select(entry => entry.Key)];
        int evicted = 0;
        for (; evicted < byAge.Length - 1 && size > capacity * 0.8; evicted++)
        {
            size -= byAge[evicted].Columns.Length + EntryOverhead;
            lastUse.Remove(byAge[evicted]);
        }

        return byAge[evicted..];
    }
}
