using static RegretDsl.Solvers.Highs.HighsApi;

namespace RegretDsl.Solvers.Highs;

/// <summary>The LP relaxation of a program, alive in HiGHS between solves.</summary>
internal sealed class HighsWarmLp : IWarmLp
{
    private readonly HighsModel model;
    private readonly HighsListener listener;
    private readonly double[] values;
    private readonly double[] reducedCosts;

    // A call into HiGHS costs far more than one changed bound, so changes are sent together.
    private readonly SortedDictionary<int, (double Lower, double Upper)> pendingBounds = [];

    public HighsWarmLp(SparseProgram program)
    {
        model = new HighsModel(program with { Offset = 0 }, keepIntegers: false);
        listener = new HighsListener(model, program.ColumnCount, MipRequest.Default);
        model.Set("presolve", "off");
        model.Set("solver", "simplex");
        values = new double[program.ColumnCount];
        reducedCosts = new double[program.ColumnCount];
    }

    public double Objective { get; private set; }

    public ReadOnlySpan<double> Values => values;

    public ReadOnlySpan<double> ReducedCosts => reducedCosts;

    public void SetCosts(double[] costs) => HighsModel.Check(Highs_changeColsCostByRange(model.Handle, 0, costs.Length - 1, costs), "change costs");

    public void SetBounds(int column, double lower, double upper) => pendingBounds[column] = (lower, upper);

    /// <summary>Appends rows, and keeps the basis.</summary>
    public void Add(List<SparseRow> rows)
    {
        var list = new RowList();
        rows.ForEach(list.Add);
        SparseProgram added = list.ToProgram([], [], [], []);
        HighsModel.Check(
            Highs_addRows(model.Handle, added.RowCount, added.RowLower, added.RowUpper, added.NonZeroCount, added.RowStarts, added.Columns, added.Coefficients), "add rows");
    }

    public LpStatus Solve(double cutoff, Deadline deadline)
    {
        SendBounds();
        listener.Deadline = deadline;
        model.Set("objective_bound", cutoff);
        int status = model.Run();
        if (status is ModelInfeasible or ModelObjectiveBound)
        {
            return LpStatus.CutOff;
        }

        if (status != ModelOptimal)
        {
            HighsModel.Check(Highs_clearSolver(model.Handle), "drop its basis");
            return LpStatus.Unknown;
        }

        Objective = Highs_getObjectiveValue(model.Handle);
        HighsModel.Check(Highs_getSolution(model.Handle, values, reducedCosts, null, null), "report its solution");
        return Objective >= cutoff ? LpStatus.CutOff : LpStatus.Optimal;
    }

    public void Dispose()
    {
        model.Dispose();
        listener.Dispose();
    }

    private void SendBounds()
    {
        if (pendingBounds.Count > 0)
        {
            double[] lower = [.. pendingBounds.Values.Select(bounds => bounds.Lower)];
            double[] upper = [.. pendingBounds.Values.Select(bounds => bounds.Upper)];
            HighsModel.Check(Highs_changeColsBoundsBySet(model.Handle, lower.Length, [.. pendingBounds.Keys], lower, upper), "change bounds");
            pendingBounds.Clear();
        }
    }
}
