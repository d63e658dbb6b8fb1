using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Paper;

/// <summary>The generated LPH MILP in the methods' units, without the dual rows of columns that presolve has dropped.</summary>
internal sealed class LphProgram
{
    private readonly SolveContext context;

    public LphProgram(SolveContext context)
    {
        this.context = context;
        Instance instance = context.Instance;
        SparseProgram generated = context.Problem.BuildLph().Program;
        ClassicalFormulation compact = context.Problem.BuildCompact();
        int classicalRows = compact.RowCount;
        ReadOnlySpan<double> declaredUpper = compact.ColumnUpper;
        var dualRows = new List<SparseRow>();
        for (int column = 0; column < compact.ColumnCount; column++)
        {
            int row = classicalRows + column;
            if (column >= instance.ColumnCount || !instance.IsFixedAtZero(column) || declaredUpper[column] < 1)
            {
                dualRows.Add(instance.InUnits(new SparseRow([.. generated.ColumnsOf(row)], [.. generated.CoefficientsOf(row)], generated.RowLower[row], generated.RowUpper[row])));
            }
        }

        Program = RowList.Rewrite(instance.InUnits(generated), Enumerable.Range(0, classicalRows), dualRows);
    }

    public SparseProgram Program { get; }

    /// <summary>The MILP without the plan's columns that presolve has dropped, unless the given solution uses them.</summary>
    public SparseProgram Among(Instance plans, double[]? kept = null) => Program with
    {
        ColumnUpper = [.. Program.ColumnUpper.Select((upper, column) => column < plans.ColumnCount && kept?[column] is not > 0 ? plans.Program.ColumnUpper[column] : upper)],
    };

    /// <summary>A solution of the MILP that extends a plan by its best duals, if one is found in time.</summary>
    public double[]? Complete(Plan plan, Deadline deadline)
    {
        double[] values = plan.ToDense(context.Instance.ColumnCount);
        SparseProgram dualsOnly = Program with
        {
            ColumnLower = [.. values, .. Program.ColumnLower.Skip(values.Length)],
            ColumnUpper = [.. values, .. Program.ColumnUpper.Skip(values.Length)],
        };
        return context.Backend.Mip.Solve(dualsOnly, MipRequest.Default, deadline).Values;
    }
}
