using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The rises that one scenario's assumptions allow, each from 0 at an interval's lower end to 1 at its upper one. Threads share it.</summary>
internal sealed class Nature
{
    private const double ConflictSeconds = 5;

    private readonly Swing[] swings;
    private readonly IMipSolver solver;
    private readonly Lazy<DenseDualLp?> warm;

    /// <exception cref="RegretDataException">The assumptions contradict each other.</exception>
    public Nature(Swing[] swings, Assumption[] assumptions, Uncertainty uncertainty, Backend backend)
    {
        (this.swings, solver) = (swings, backend.Mip);
        Dictionary<int, int> positions = Enumerable.Range(0, swings.Length).ToDictionary(k => swings[k].Interval);
        Rows = Array.ConvertAll(assumptions, assumption => OverRises(assumption.Row, uncertainty.Intervals, positions));
        Names = Array.ConvertAll(assumptions, assumption => assumption.Name);
        var rows = new RowList();
        Array.ForEach(Rows, rows.Add);
        Program = rows.ToProgram(new double[swings.Length], new double[swings.Length], [.. swings.Select(_ => 1.0)], new bool[swings.Length]);
        warm = new(() => DenseDualLp.Suits(Program) ? new DenseDualLp(Program) : null);
        Centre = NearestToMidpoints() ?? throw Contradiction();
    }

    /// <summary>The assumptions, over the rises.</summary>
    public SparseRow[] Rows { get; }

    public string[] Names { get; }

    /// <summary>The same as a program without an objective.</summary>
    public SparseProgram Program { get; }

    /// <summary>The midpoints, or allowed rises that are as near to them as can be.</summary>
    public double[] Centre { get; }

    /// <summary>The allowed rises that gain most, given what each gains in full.</summary>
    public double[] Best(double[] gains)
    {
        double[]? tied = Rows.Length == 0 ? null : Solve(gains) ?? Centre;
        var rises = new double[gains.Length];
        for (int k = 0; k < rises.Length; k++)
        {
            rises[k] = swings[k].IsAssumed ? tied![k] : gains[k] > 0 ? 1 : 0;
        }

        return rises;
    }

    // Divided by its largest coefficient, so that a tolerance means the same in euros and in millions.
    private static SparseRow OverRises(SparseRow row, Interval[] intervals, Dictionary<int, int> positions)
    {
        double atLowerEnds = row.Columns.Select((interval, k) => row.Coefficients[k] * intervals[interval].Lower).Sum();
        double noise = 1e-14 * row.Columns.Select((interval, k) => Math.Abs(row.Coefficients[k] * intervals[interval].Lower)).Sum();
        int[] entries = [.. Enumerable.Range(0, row.Columns.Length).Where(k => row.Coefficients[k] != 0 && positions.ContainsKey(row.Columns[k]))];
        double[] coefficients = Array.ConvertAll(entries, k => row.Coefficients[k] * intervals[row.Columns[k]].Width);
        double scale = coefficients.Select(Math.Abs).DefaultIfEmpty(1).Max();
        double Side(double side) => Math.Abs(side - atLowerEnds) <= noise ? 0 : Tidied((side - atLowerEnds) / scale);
        return new(Array.ConvertAll(entries, k => positions[row.Columns[k]]), Array.ConvertAll(coefficients, value => Tidied(value / scale)), Side(row.Lower), Side(row.Upper));
    }

    // A budget of rises comes back from the intervals' values with rounding error.
    private static double Tidied(double value) => value != 0 && Math.Abs(value - Math.Round(value)) < 1e-11 * Math.Abs(value) ? Math.Round(value) : value;

    private double[]? Solve(double[] gains)
    {
        double largest = gains.Select(Math.Abs).Append(double.Epsilon).Max();
        double[] costs = Array.ConvertAll(gains, gain => -1024 * (gain / largest));
        if (warm.Value is { } lp)
        {
            lock (lp)
            {
                lp.SetCosts(costs);
                if (lp.Solve(double.PositiveInfinity, Deadline.Never) == LpStatus.Optimal && Feasibility.Rounded(Program, lp.Values) is var rises && Feasibility.RowsHold(Program, rises))
                {
                    return rises;
                }
            }
        }

        return solver.Solve(Program with { Costs = costs }, MipRequest.Default, Deadline.Never).Values;
    }

    // The largest distance from a midpoint is made least, which spreads a budget evenly.
    private double[]? NearestToMidpoints()
    {
        double[] midpoints = [.. swings.Select(_ => 0.5)];
        if (Feasibility.RowsHold(Program, midpoints))
        {
            return midpoints;
        }

        var nearest = new ProgramBuilder(Program);
        int largest = nearest.AddColumn(0, 1, cost: swings.Length);
        for (int k = 0; k < swings.Length; k++)
        {
            int distance = nearest.AddColumn(0, 1, cost: 1);
            nearest.AtMost(0.5, (k, 1), (distance, -1));
            nearest.AtMost(-0.5, (k, -1), (distance, -1));
            nearest.AtMost(0, (distance, 1), (largest, -1));
        }

        return solver.Solve(nearest.Build(), MipRequest.Default, Deadline.Never).Values?[..swings.Length];
    }

    private RegretDataException Contradiction()
    {
        Deadline deadline = Deadline.Never.Within(ConflictSeconds);
        bool IsInfeasible(int[] rows) => solver.Solve(RowList.Rewrite(Program, rows, []), MipRequest.Default, deadline).Status == MipStatus.NoOptimum;
        string[] names = [.. new ConflictSearch(IsInfeasible, deadline).Among([.. Enumerable.Range(0, Rows.Length)]).Select(row => Names[row])];
        return names is [var only]
            ? Refusal.Because($"The assumption {only} cannot hold with every interval between its ends. Loosen it, or widen the intervals.")
            : Refusal.Because($"The assumptions {string.Join(", ", names[..^1])} and {names[^1]} contradict each other: no values of the intervals satisfy them together. Loosen or remove one.");
    }
}
