using RegretDsl.Solvers.Tree;

namespace RegretDsl.Solvers.Knapsacks;

/// <summary>
/// Cuts a point off the convex hull of a knapsack row's solutions. An LP finds the deepest cut among the
/// items that the point has in part; the others are then lifted in. Its side comes from dynamic programming, so no error of that LP can falsify it.
/// </summary>
internal sealed class HullCuts(SparseProgram program)
{
    private const double Whole = 1e-6;
    private const double LeastViolation = 0.05;
    private const int MostFractional = 25;
    private const int MostPackings = 80;

    private readonly KnapsackRow[] rows = [.. KnapsackRow.AllOf(program)];
    private readonly KnapsackTable table = new();
    private readonly List<int> packed = [];

    public List<SparseRow> BrokenAt(double[] point, Deadline deadline) =>
        [.. rows.TakeWhile(_ => !deadline.IsReached).Select(row => Separate(row, point)).OfType<SparseRow>()];

    private SparseRow? Separate(KnapsackRow row, double[] point)
    {
        double[] shares = [.. Enumerable.Range(0, row.Items.Length).Select(place => row.ShareAt(place, point))];
        List<int> whole = [], part = [], absent = [];
        int room = row.Capacity, partWeight = 0;
        for (int place = 0; place < shares.Length; place++)
        {
            (shares[place] > 1 - Whole ? whole : shares[place] > Whole ? part : absent).Add(place);
            room -= shares[place] > 1 - Whole ? row.Weights[place] : 0;
            partWeight += shares[place] is > Whole and <= 1 - Whole ? row.Weights[place] : 0;
        }

        return room >= 0 && partWeight > room && part.Count <= MostFractional && Deepest([.. part.Select(place => new Item(place, row.Weights[place], shares[place]))], room) is { } slopes
            ? Lifted(row, part, slopes, whole, absent, room)
            : null;
    }

    /// <summary>The slopes, between 0 and 1, of the cut that the items break most when their profits are read as shares; null if none is broken by much.</summary>
    private double[]? Deepest(Item[] shares, int room)
    {
        int count = shares.Length;
        SparseProgram source = new RowList().ToProgram(
            [.. shares.Select(item => -item.Profit), 1], new double[count + 1], [.. shares.Select(_ => 1.0), count], new bool[count + 1]);
        BoxedProgram boxed = BoxedProgram.Of(source, double.PositiveInfinity)!;
        var lp = new NodeLp(boxed);
        lp.Load(Basis.Empty);
        var offered = new Item[count];
        for (int round = 0; round < MostPackings && lp.Solve(-LeastViolation, Deadline.Never) == LpStatus.Optimal; round++)
        {
            int fitting = 0;
            for (int k = 0; k < count; k++)
            {
                // A little profit for every item makes the packing a full one, which says more.
                offered[fitting] = new(k, shares[k].Weight, lp.Point[k] + 1e-9);
                fitting += shares[k].Weight <= room ? 1 : 0;
            }

            packed.Clear();
            if (table.Pack(offered, fitting, room, packed) <= lp.Point[count] + 1e-6)
            {
                return lp.Point[..count];
            }

            lp.Add(boxed.Cut(new([.. packed, count], [.. packed.Select(_ => 1.0), -1], double.NegativeInfinity, 0)));
        }

        return null;
    }

    private static SparseRow Lifted(KnapsackRow row, List<int> part, double[] slopes, List<int> whole, List<int> absent, int room)
    {
        // By capacity, the most that the items in the cut so far can give its left side.
        var most = new double[row.Capacity + 1];
        List<int> columns = [];
        List<double> coefficients = [];
        double constant = 0;
        void Include(int place, double slope)
        {
            if (slope > Whole)
            {
                for (int weight = row.Weights[place], capacity = row.Capacity; capacity >= weight; capacity--)
                {
                    most[capacity] = most[capacity - weight] + slope > most[capacity] ? most[capacity - weight] + slope : most[capacity];
                }

                int item = row.Items[place];
                columns.Add(item >= 0 ? item : ~item);
                coefficients.Add(item >= 0 ? slope : -slope);
                constant += item >= 0 ? 0 : slope;
            }
        }

        for (int k = 0; k < part.Count; k++)
        {
            Include(part[k], slopes[k]);
        }

        foreach (int place in whole)
        {
            Include(place, most[room + row.Weights[place]] - most[room]);
            room += row.Weights[place];
        }

        foreach (int place in absent.Where(place => row.Weights[place] <= room))
        {
            Include(place, most[room] - most[room - row.Weights[place]]);
        }

        return new([.. columns], [.. coefficients], double.NegativeInfinity, most[^1] - constant + 1e-9);
    }
}
