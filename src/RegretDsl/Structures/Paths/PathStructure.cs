using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;

namespace RegretDsl.Structures.Paths;

/// <summary>
/// A model that sends one unit of flow through a graph, within budgets, at non-negative costs. Its plans are paths with
/// perhaps some stray cycles, and dropping those never raises a cost or a regret.
/// </summary>
/// <param name="Network">The graph; its last node stands in for a balance row that the model leaves out.</param>
/// <param name="ArcColumns">The column of each arc.</param>
internal sealed record PathStructure(Network Network, int[] ArcColumns) : IStructure
{
    public required Instance Instance { get; init; }

    public static PathStructure? Recognise(Instance instance)
    {
        if (!Enumerable.Range(0, instance.ColumnCount).All(column => instance.IsFixedAtZero(column) || (instance.IsFreeBinary(column) && instance.Lower[column] >= 0)))
        {
            return null;
        }

        var free = new Restriction(instance.Program);
        SparseProgram program = free.Program;
        bool[] isBalance = [.. program.RowLower.Zip(program.RowUpper, (lower, upper) => lower == upper)];
        var columns = new ColumnView(program);
        if (free.IsInfeasible || !isBalance.Contains(true) || RowSigns.Orient(program, columns, isBalance) is not { } signs)
        {
            return null;
        }

        double[] supplies = [.. signs.Select((sign, row) => sign == 0 ? 0 : sign * program.RowLower[row]), 0];
        supplies[^1] = -supplies.Sum();
        int origin = Array.IndexOf(supplies, 1), destination = Array.IndexOf(supplies, -1);
        if (origin < 0 || destination < 0 || supplies.Count(supply => supply != 0) != 2 || Budgets(program, isBalance) is not { } budgets)
        {
            return null;
        }

        int[] EndsWith(int sign) => [.. Enumerable.Range(0, program.ColumnCount).Select(column => End(columns, signs, column, sign))];
        var network = new Network(
            supplies.Length, origin, destination, EndsWith(1), EndsWith(-1), [.. budgets.Select(budget => budget.Usage)], [.. budgets.Select(budget => budget.Limit)]);
        return new(network, free.Kept) { Instance = instance };
    }

    // An integral unit flow contains a path that costs no more, and a path uses no arc twice, so 'relax' is harmless.
    // The rows are checked again because recognition ignores those that the bounds of 1 make redundant.
    public bool HasIntegralRelaxation(ClassicalFormulation classical) =>
        Instance.Program.RowLower.AsSpan().SequenceEqual(Instance.Program.RowUpper) && IntegralRelaxation.HasWholeVertices(Instance, classical);

    public Instance Reduce(Deadline deadline) => ArcPresolve.Reduce(this);

    // A fractional rival may mix a path that is over the budget with one that is well within it.
    public (Instance Rivals, Instance Plans)? ReduceLph(Deadline deadline) => (Instance, Reduce(deadline));

    public IAdversary NewAdversary(Backend backend) => new PathAdversary(this);

    public IRivalCuts NewRivalCuts() => new DetourCuts(Instance, this);

    /// <summary>The path inside a plan, without the stray cycles.</summary>
    public Plan WithoutCycles(Plan plan)
    {
        var reachedBy = new Dictionary<int, int> { [Network.Origin] = -1 };
        var pending = new Queue<int>([Network.Origin]);
        while (pending.TryDequeue(out int node))
        {
            foreach (int arc in Network.Leaving(node))
            {
                if (Array.BinarySearch(plan.Columns, ArcColumns[arc]) >= 0 && reachedBy.TryAdd(Network.Heads[arc], arc))
                {
                    pending.Enqueue(Network.Heads[arc]);
                }
            }
        }

        var columns = new List<int>();
        for (int arc = reachedBy.GetValueOrDefault(Network.Destination, -1); arc >= 0; arc = reachedBy[Network.Tails[arc]])
        {
            columns.Add(ArcColumns[arc]);
        }

        return columns.Count == 0 ? plan : Plan.OfOnes(columns);
    }

    private static int End(ColumnView columns, int[] signs, int column, int sign)
    {
        ReadOnlySpan<int> rows = columns.RowsOf(column);
        for (int k = 0; k < rows.Length; k++)
        {
            if (signs[rows[k]] * columns.CoefficientsOf(column)[k] == sign)
            {
                return rows[k];
            }
        }

        return signs.Length;
    }

    private static List<(double[] Usage, double Limit)>? Budgets(SparseProgram program, bool[] isBalance)
    {
        // Dominance between labels grows too weak beyond a few resources.
        const int MaxResources = 6;
        var budgets = new List<(double[] Usage, double Limit)>();
        foreach (int row in Enumerable.Range(0, program.RowCount).Where(row => !isBalance[row]))
        {
            double sign = program.CoefficientsOf(row) is [< 0, ..] ? -1 : 1;
            (double floor, double limit) = sign > 0 ? (program.RowLower[row], program.RowUpper[row]) : (-program.RowUpper[row], -program.RowLower[row]);
            var usage = new double[program.ColumnCount];
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                usage[program.Columns[entry]] = sign * program.Coefficients[entry];
            }

            if (floor > 0 || !double.IsFinite(limit) || usage.Any(amount => amount < 0) || budgets.Count == MaxResources)
            {
                return null;
            }

            budgets.Add((usage, limit + (Feasibility.Tolerance(Math.Abs(limit), isIntegral: true) / 2)));
        }

        return budgets;
    }
}
