using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>Draws sets of binary columns to set free around a plan: those on which good rivals disagree with it, and that lie close together.</summary>
internal sealed class Neighbourhoods(SolveContext context, Instance plans, Random random)
{
    private const int RivalsAsked = 300;

    /// <summary>A fractional plan worth moving towards, such as the optimum of the LPH relaxation.</summary>
    public double[]? Beacon { get; set; }

    /// <summary>For each column, the share of recent rivals that differ from the plan in it.</summary>
    private double[] Disagreement(Plan plan)
    {
        Plan[] rivals = [.. context.Pool.Rivals.TakeLast(RivalsAsked)];
        var shares = new double[context.Instance.ColumnCount];
        foreach (int column in rivals.SelectMany(rival => rival.Columns))
        {
            shares[column] += 1.0 / rivals.Length;
        }

        foreach (int column in plan.Columns)
        {
            shares[column] = 1 - shares[column];
        }

        return shares;
    }

    /// <summary>The program with all binary columns but the free ones fixed as in the plan.</summary>
    public static SparseProgram Fixed(SparseProgram program, Instance instance, double[] values, IEnumerable<int> free)
    {
        double[] lower = [.. program.ColumnLower], upper = [.. program.ColumnUpper];
        foreach (int column in Enumerable.Range(0, instance.ColumnCount).Where(instance.IsFreeBinary))
        {
            lower[column] = upper[column] = Math.Round(values[column]);
        }

        foreach (int column in free)
        {
            (lower[column], upper[column]) = (0, 1);
        }

        return program with { ColumnLower = lower, ColumnUpper = upper };
    }

    public int[] Draw(Plan plan, int size)
    {
        double[] values = plan.ToDense(plans.ColumnCount);
        double[] appeal = Disagreement(plan);
        for (int column = 0; column < appeal.Length; column++)
        {
            bool mayChange = plans.IsFreeBinary(column) || (values[column] == 1 && context.Instance.IsFreeBinary(column));
            double pull = Beacon is null ? 0 : Math.Abs(Beacon[column] - values[column]);
            appeal[column] = mayChange ? Math.Sqrt(Math.Max(0, appeal[column])) + (2 * Math.Sqrt(pull)) + (values[column] == 1 ? 0.1 : 0.005) : 0;
        }

        // Columns join in the order of random shortest distances from a seed, through shared rows; appealing columns are short.
        double Length(int column) => -Math.Log(1 - random.NextDouble()) / appeal[column];
        int[] seeds = [.. Enumerable.Range(0, appeal.Length).Where(column => appeal[column] > 0).OrderBy(Length)];
        var open = new PriorityQueue<int, double>();
        var chosen = new HashSet<int>();
        var isReached = new bool[plans.Program.RowCount];
        for (int nextSeed = 0; chosen.Count < Math.Min(size, seeds.Length);)
        {
            int column = open.TryDequeue(out int nearest, out double distance) ? nearest : seeds[nextSeed++];
            foreach (int row in chosen.Add(column) ? plans.Columns.RowsOf(column) : [])
            {
                bool isGlobal = plans.Program.ColumnsOf(row).Length > seeds.Length / 2;
                foreach (int other in isReached[row] || isGlobal ? [] : plans.Program.ColumnsOf(row))
                {
                    if (appeal[other] > 0)
                    {
                        open.Enqueue(other, distance + Length(other));
                    }
                }

                isReached[row] = true;
            }
        }

        return [.. chosen.Order()];
    }
}
