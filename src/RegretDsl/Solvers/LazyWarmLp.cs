using RegretDsl.Solvers.Dense;
using RegretDsl.Solvers.Highs;

namespace RegretDsl.Solvers;

/// <summary>A warm LP on a program with lazy rows. It lists the rows that its solutions break, and in time forgets those that no longer bind.</summary>
internal sealed class LazyWarmLp : IWarmLp
{
    private const int MaxRounds = 200;

    // A row that has been slack in so many solutions goes when the LP is next rebuilt.
    private const int Patience = 30;

    private readonly SparseProgram program;
    private readonly Backend backend;
    private readonly double[] lower;
    private readonly double[] upper;
    private List<(SparseRow Row, long LastBound)> found = [];
    private IWarmLp lp;
    private double[] costs;
    private long solutions;

    private LazyWarmLp(SparseProgram program, Backend backend, IWarmLp first)
    {
        (this.program, this.backend, lp, costs) = (program, backend, first, program.Costs);
        (lower, upper) = ([.. program.ColumnLower], [.. program.ColumnUpper]);
    }

    public double Objective => lp.Objective;

    public ReadOnlySpan<double> Values => lp.Values;

    public ReadOnlySpan<double> ReducedCosts => lp.ReducedCosts;

    /// <summary>Null if the back end has no warm LP that suits the program.</summary>
    public static LazyWarmLp? For(SparseProgram program, Backend backend) => backend.WarmLp(program) is { } first ? new(program, backend, first) : null;

    public void SetCosts(double[] newCosts) => lp.SetCosts(costs = newCosts);

    public void SetBounds(int column, double newLower, double newUpper)
    {
        (lower[column], upper[column]) = (newLower, newUpper);
        lp.SetBounds(column, newLower, newUpper);
    }

    public LpStatus Solve(double cutoff, Deadline deadline)
    {
        for (int round = 0; round < MaxRounds && !deadline.IsReached; round++)
        {
            LpStatus status = lp.Solve(cutoff, deadline);
            if (status != LpStatus.Optimal)
            {
                return status;
            }

            Age();
            if (program.LazyRowsBrokenAt(lp.Values) is not [_, ..] broken)
            {
                return status;
            }

            if (broken.Exists(row => row.Columns.Length == 0))
            {
                return LpStatus.CutOff;
            }

            if (!Extend(broken))
            {
                break;
            }
        }

        return LpStatus.Unknown;
    }

    public void Dispose() => lp.Dispose();

    private void Age()
    {
        solutions++;
        for (int k = 0; k < found.Count; k++)
        {
            if (ILazyRows.Slack(lp.Values, found[k].Row) < 1e-6)
            {
                found[k] = (found[k].Row, solutions);
            }
        }
    }

    private bool Extend(List<SparseRow> broken)
    {
        int[] kept = [.. Enumerable.Range(0, found.Count).Where(k => found[k].LastBound > solutions - Patience)];

        // HiGHS loses its basis in a rebuild, so that waits until it would shed half the rows.
        if (lp is HighsWarmLp library && program.RowCount + (2 * kept.Length) > found.Count)
        {
            library.Add(broken);
            found.AddRange(broken.Select(row => (row, solutions)));
            return true;
        }

        List<(SparseRow Row, long LastBound)> rows = [.. kept.Select(k => found[k]), .. broken.Select(row => (row, solutions))];
        if (backend.WarmLp(RowList.Append(program, rows.Select(entry => entry.Row)) with { Costs = costs }) is not { } next)
        {
            return false;
        }

        if (next is DenseDualLp dense && lp is DenseDualLp previous)
        {
            dense.StartFrom(previous, [.. Enumerable.Range(0, program.RowCount), .. kept.Select(k => program.RowCount + k)]);
        }

        for (int column = 0; column < lower.Length; column++)
        {
            if (lower[column] != program.ColumnLower[column] || upper[column] != program.ColumnUpper[column])
            {
                next.SetBounds(column, lower[column], upper[column]);
            }
        }

        lp.Dispose();
        (lp, found) = (next, rows);
        return true;
    }
}
