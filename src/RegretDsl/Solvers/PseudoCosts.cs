namespace RegretDsl.Solvers;

/// <summary>How much the LP bound has risen, on average, per unit by which a column was branched down or up.</summary>
internal sealed class PseudoCosts(int columnCount)
{
    // Costs change between queries, so old observations fade.
    private const int Memory = 16;

    private readonly double[] means = new double[2 * columnCount];
    private readonly int[] counts = new int[2 * columnCount];
    private double overallMean = 1;

    public double Estimate(int column, bool up)
    {
        int slot = (2 * column) + (up ? 1 : 0);
        return counts[slot] == 0 ? overallMean : means[slot];
    }

    public int Observations(int column) => Math.Min(counts[2 * column], counts[(2 * column) + 1]);

    public void Observe(int column, bool up, double risePerUnit)
    {
        int slot = (2 * column) + (up ? 1 : 0);
        counts[slot] = Math.Min(Memory, counts[slot] + 1);
        means[slot] += (risePerUnit - means[slot]) / counts[slot];
        overallMean += (risePerUnit - overallMean) / 100;
    }
}
