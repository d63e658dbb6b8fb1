using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>The cuts that were useful most recently, over all classical columns, shared between the trees of one model and their threads.</summary>
internal sealed class CutPool
{
    // Bounds the time of a scan.
    private const int MostNonZeros = 100_000;

    private readonly object gate = new();
    private volatile Entry[] entries = [];
    private long size;
    private long clock;

    public int Count => entries.Length;

    public void Add(IEnumerable<SparseRow> cuts)
    {
        lock (gate)
        {
            Entry[] fresh = [.. cuts.Select(cut => new Entry(cut) { LastUse = ++clock })];
            Entry[] all = [.. entries, .. fresh];
            size += fresh.Sum(entry => entry.Cut.Columns.Length);
            if (size > MostNonZeros)
            {
                all = [.. all.OrderByDescending(entry => entry.LastUse).Take(1 + (all.Length * 3 / 4))];
                size = all.Sum(entry => entry.Cut.Columns.Length);
            }

            entries = all;
        }
    }

    /// <summary>The cuts that a point of the master breaks by more than a margin, deepest first.</summary>
    public List<SparseRow> Broken(double[] point, double margin, int most)
    {
        var broken = new List<(Entry Entry, double Slack)>();
        foreach (Entry entry in entries)
        {
            if (ILazyRows.Slack(point, entry.Cut) is var slack && slack < -margin)
            {
                broken.Add((entry, slack));
            }
        }

        Entry[] deepest = [.. broken.OrderBy(found => found.Slack).Take(most).Select(found => found.Entry)];
        Array.ForEach(deepest, entry => entry.LastUse = clock);
        return [.. deepest.Select(entry => entry.Cut)];
    }

    private sealed class Entry(SparseRow cut)
    {
        public SparseRow Cut => cut;

        public long LastUse { get; set; }
    }
}
