using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>A solved relaxation, within the bounds of a node. The arrays may go on past the columns of the program.</summary>
/// <param name="Lp">Every solution of the node costs its bound, plus the reduced cost of each column that is not where that cost wants it.</param>
/// <param name="Bound">With the offset.</param>
/// <param name="Lower">By column.</param>
/// <param name="Upper">By column.</param>
/// <param name="Program">With the costs of the search.</param>
internal readonly record struct RelaxedNode(IWarmLp Lp, double Bound, double[] Lower, double[] Upper, SparseProgram Program);

/// <summary>
/// Searches binary columns under a few dense rows without further LPs. It lists the affordable sets of flips in each half of the columns,
/// and pairs those whose cost together lies between the bound and the cutoff. Single precision only sifts them, and errs towards keeping one.
/// </summary>
internal sealed class MeetInTheMiddle
{
    private const int ExactSets = 1800;
    private const int QuickSets = 500;
    private const double FlipPenalty = 0.1;
    private const float Leeway = 1e-4f;

    private readonly SparseProgram program;
    private readonly int vectors;
    private readonly (int Row, double Factor)[] sides;
    private readonly Vector<float>[] columnLoads;
    private readonly Vector<float>[] room;
    private readonly FlipSets left;
    private readonly FlipSets right;
    private readonly FlipSetIndex index = new();
    private readonly List<(float Loss, int Column)> open = [];
    private float[] losses = [];

    /// <param name="program">Has only binary columns.</param>
    public MeetInTheMiddle(SparseProgram program)
    {
        this.program = program;
        sides = [.. from row in Enumerable.Range(0, program.RowCount)
                    orderby program.ColumnsOf(row).Length descending
                    let largest = program.CoefficientsOf(row).ToArray().Select(Math.Abs).DefaultIfEmpty(1).Max()
                    from sign in (int[])[1, -1]
                    where double.IsFinite((sign > 0 ? program.RowUpper : program.RowLower)[row])
                    select (row, sign / largest)];

        // Side conditions are sifted only in lanes that are left over. Every row is checked in the end.
        vectors = (sides.Count(side => FewRows.IsLong(program, side.Row)) / Vector<float>.Count) + 1;
        sides = [.. sides.Take((vectors * Vector<float>.Count) - 1)];
        (columnLoads, room, left, right) = (new Vector<float>[program.ColumnCount * vectors], new Vector<float>[vectors], new(vectors), new(vectors));
        Span<float> lanes = MemoryMarshal.Cast<Vector<float>, float>(columnLoads.AsSpan());
        for (int side = 0; side < sides.Length; side++)
        {
            for (int entry = program.RowStarts[sides[side].Row]; entry < program.RowStarts[sides[side].Row + 1]; entry++)
            {
                lanes[(program.Columns[entry] * vectors * Vector<float>.Count) + 1 + side] = (float)(program.Coefficients[entry] * sides[side].Factor);
            }
        }
    }

    /// <summary>If given, a solution that turns up between the cutoff and this value is offered too, though not every one does.</summary>
    public Func<double>? Wanted { get; init; }

    /// <summary>How many sets the last search listed.</summary>
    public int Work => left.Count + right.Count;

    public static bool Suits(SparseProgram program) =>
        program.LazyRows.Count == 0 && FewRows.Describes(program) && FewRows.Budgets(program) > 0
        && Enumerable.Range(0, program.ColumnCount).All(column => program.IsInteger[column] && program.ColumnLower[column] == 0 && program.ColumnUpper[column] == 1);

    /// <summary>Offers the best solution of a node below the cutoff, unless the node is too large. Returns whether it did.</summary>
    /// <param name="node">Its bound is below the cutoff.</param>
    /// <param name="cutoff">May be infinite.</param>
    /// <param name="accept">Takes a solution and returns the new cutoff.</param>
    public bool Settle(RelaxedNode node, double cutoff, Func<double[], double> accept)
    {
        if (!double.IsFinite(cutoff) || !Collect(node, cutoff - node.Bound, 0, mostFree: 2 * Math.Log2(ExactSets)) || Estimate(1) > ExactSets)
        {
            return false;
        }

        double[] start = Start(node);
        if (!List(node, start, 1 - Leeway, 4 * ExactSets))
        {
            return false;
        }

        Join(node, start, Math.Max(cutoff, Wanted?.Invoke() ?? cutoff), accept, penaltyWorth: cutoff - node.Bound);
        return true;
    }

    /// <summary>Looks for a solution below the cutoff among the few flips that lose least.</summary>
    public void Sample(RelaxedNode node, double cutoff, Func<double[], double> accept)
    {
        cutoff = Math.Min(cutoff, node.Bound + (2 * node.Program.Costs.Select(Math.Abs).DefaultIfEmpty().Max()));
        if (cutoff > node.Bound)
        {
            Collect(node, cutoff - node.Bound, (float)FlipPenalty, double.PositiveInfinity);
            float scale = 0.5f;
            while (scale < 1 / FlipPenalty && Estimate(scale) > QuickSets)
            {
                scale *= 1.15f;
            }

            double[] start = Start(node);
            List(node, start, scale, 2 * QuickSets);
            Join(node, start, cutoff, accept, penaltyWorth: 0);
        }
    }

    /// <summary>Finds the columns whose flip is affordable, and returns whether few enough of them cost next to nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Collect(RelaxedNode node, double gap, float extra, double mostFree)
    {
        ReadOnlySpan<double> reduced = node.Lp.ReducedCosts;
        open.Clear();
        int free = 0;
        for (int column = 0; column < program.ColumnCount; column++)
        {
            if (node.Lower[column] < node.Upper[column] && Math.Abs(reduced[column]) <= gap)
            {
                open.Add(((float)(Math.Abs(reduced[column]) / gap) + extra, column));
                free += open[^1].Loss < 0.1 ? 1 : 0;
            }
        }

        if (free > mostFree)
        {
            return false;
        }

        open.Sort();
        losses = losses.Length < open.Count ? new float[open.Count] : losses;
        for (int k = 0; 2 * k < open.Count; k++)
        {
            losses[k] = open[2 * k].Loss;
        }

        return true;
    }

    private float Estimate(float scale) => FlipSets.Estimate(losses.AsSpan(0, (open.Count + 1) / 2), scale);

    /// <summary>Each column where its reduced cost wants it. One that has none goes to the nearer value, and its flip then counts as free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Start(RelaxedNode node)
    {
        ReadOnlySpan<double> reduced = node.Lp.ReducedCosts, values = node.Lp.Values;
        var start = new double[program.ColumnCount];
        for (int column = 0; column < start.Length; column++)
        {
            start[column] = (Math.Abs(reduced[column]) > 1e-9 ? reduced[column] < 0 : values[column] > 0.5) ? node.Upper[column] : node.Lower[column];
        }

        Span<float> lanes = MemoryMarshal.Cast<Vector<float>, float>(room.AsSpan());
        lanes[0] = 1;
        for (int side = 0; side < sides.Length; side++)
        {
            (int row, double factor) = sides[side];
            double slack = (factor > 0 ? program.RowUpper : program.RowLower)[row];
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                slack -= program.Coefficients[entry] * start[program.Columns[entry]];
            }

            lanes[1 + side] = (float)(slack * factor) + Leeway;
        }

        return start;
    }

    private bool List(RelaxedNode node, double[] start, float scale, int most)
    {
        Flip[][] halves = [new Flip[(open.Count + 1) / 2], new Flip[open.Count / 2]];
        for (int k = 0; k < open.Count; k++)
        {
            (float loss, int column) = open[k];
            float sign = start[column] == 0 ? 1 : -1;
            halves[k % 2][k / 2] = new(column, sign, sign * node.Program.Costs[column], loss * scale);
        }

        return left.List(halves[0], columnLoads, most) & right.List(halves[1], columnLoads, most);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(RelaxedNode node, double[] start, double cutoff, Func<double[], double> accept, double penaltyWorth)
    {
        double startCost = node.Program.Offset + Vectors.Dot(start, node.Program.Costs), noise = 1e-9 * (1 + Math.Abs(node.Bound) + Math.Abs(startCost));
        index.Build(right, cutoff - node.Bound);
        for (int set = 0; set < left.Count && cutoff > node.Bound; set++)
        {
            Vector<float> firstLoads = left.LoadsOf(set)[0], firstRoom = room[0] - firstLoads;
            double cost = startCost + left.CostOf(set), least = node.Bound + (penaltyWorth * firstLoads[0]);
            for ((int place, int end) = index.Between(least - noise - cost, cutoff + noise - cost); place < end; place += Vector<float>.Count)
            {
                if (index.Within(place, ref firstRoom) != Vector<int>.Zero)
                {
                    cutoff = Offer(set, index.Sets.AsSpan(place, Math.Min(Vector<float>.Count, end - place)), cost - noise, start, cutoff, accept);
                }
            }
        }
    }

    /// <summary>Offers a left set with each right one that fits and is cheap enough, and returns the new cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double Offer(int set, ReadOnlySpan<int> others, double cost, double[] start, double cutoff, Func<double[], double> accept)
    {
        foreach (int other in others)
        {
            if (Fit(left.LoadsOf(set), right.LoadsOf(other)) && cost + right.CostOf(other) < cutoff)
            {
                double[] values = [.. start];
                left.Apply(set, values);
                right.Apply(other, values);
                cutoff = Feasibility.RowsHoldClosely(program, values) ? Math.Min(cutoff, Math.Max(accept(values), Wanted?.Invoke() ?? double.NegativeInfinity)) : cutoff;
            }
        }

        return cutoff;
    }

    private bool Fit(ReadOnlySpan<Vector<float>> one, ReadOnlySpan<Vector<float>> other)
    {
        for (int k = 0; k < vectors; k++)
        {
            if (!Vector.LessThanOrEqualAll(one[k] + other[k], room[k]))
            {
                return false;
            }
        }

        return true;
    }
}
