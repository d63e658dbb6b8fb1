using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Tree;

/// <summary>The cuts that one thread used most recently. They are stored by column, so a scan reads only the columns that a point uses.</summary>
internal sealed class RowPool(int columnCount)
{
    private const int Capacity = 1024;
    private const int CutsAtOnce = 8;
    private const int Block = 64;
    private const double LeastExcess = 1e-4;

    private readonly float[]?[] byColumn = new float[columnCount][];
    private readonly BoxedRow?[] rows = new BoxedRow[Capacity];
    private readonly float[] negatedSides = new float[Capacity];
    private readonly float[] excesses = new float[Capacity];
    private readonly bool[] wasUsed = new bool[Capacity];
    private readonly List<(float Slack, int Slot)> broken = [];
    private readonly Dictionary<BoxedRow, int> slots = [];
    private int count;
    private int hand;

    /// <summary>Keeps a cut, in place of one that has not been used for a round of the pool.</summary>
    public void Add(BoxedRow row)
    {
        if (row.CutSign == 0)
        {
            return;
        }

        if (slots.TryGetValue(row, out int slot))
        {
            wasUsed[slot] = true;
            return;
        }

        for (; wasUsed[hand]; hand = (hand + 1) % Capacity)
        {
            wasUsed[hand] = false;
        }

        if (rows[hand] is { } old)
        {
            slots.Remove(old);
            Array.ForEach(old.Columns, column => byColumn[column]![hand] = 0);
        }

        slots[row] = hand;
        double sign = row.CutSign;
        for (int k = 0; k < row.Columns.Length; k++)
        {
            (byColumn[row.Columns[k]] ??= new float[Capacity])[hand] = (float)(sign * row.Coefficients[k]);
        }

        (rows[hand], negatedSides[hand], count) = (row, (float)(sign > 0 ? -row.Upper : row.Lower), Math.Max(count, hand + 1));
        hand = (hand + 1) % Capacity;
    }

    /// <summary>Solves an LP, and then again, so many times at most, with the cuts that its point breaks.</summary>
    public LpStatus Solve(NodeLp lp, int rounds, double cutoff, Deadline deadline)
    {
        LpStatus status = lp.Solve(cutoff, deadline);
        while (status == LpStatus.Optimal && rounds-- > 0 && DeepestAt(lp.Point) is [_, ..] deepest)
        {
            deepest.ForEach(lp.Add);
            status = lp.Solve(cutoff, deadline);
        }

        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<BoxedRow> DeepestAt(double[] point)
    {
        negatedSides.CopyTo(excesses, 0);
        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(excesses.AsSpan(0, (count + Block - 1) & -Block));
        for (int column = 0; column < point.Length; column++)
        {
            if (point[column] != 0 && byColumn[column] is { } coefficients)
            {
                ReadOnlySpan<Vector<float>> terms = MemoryMarshal.Cast<float, Vector<float>>(coefficients)[..sums.Length];
                var value = new Vector<float>((float)point[column]);
                for (int k = 0; k < sums.Length; k++)
                {
                    sums[k] += value * terms[k];
                }
            }
        }

        broken.Clear();
        for (int slot = 0; slot < count; slot++)
        {
            if (excesses[slot] > LeastExcess)
            {
                broken.Add((-excesses[slot], slot));
            }
        }

        broken.Sort();
        var deepest = new List<BoxedRow>();
        foreach ((_, int slot) in CollectionsMarshal.AsSpan(broken)[..Math.Min(CutsAtOnce, broken.Count)])
        {
            // Single precision only points the way.
            if (rows[slot]!.ExcessAt(point) > LeastExcess / 2)
            {
                deepest.Add(rows[slot]!);
                wasUsed[slot] = true;
            }
        }

        return deepest;
    }
}
