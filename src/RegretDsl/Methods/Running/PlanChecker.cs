using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Checks a plan that the caller supplies, and says in the model's words what it breaks.</summary>
internal static class PlanChecker
{
    /// <summary>Returns the violations, and the plan with its integers rounded. Open columns, and the rows that they are in, are passed over.</summary>
    public static List<Violation> Check(ClassicalFormulation classical, IReadOnlyList<double> plan, string argument, out double[] rounded, Predicate<int>? isOpen = null)
    {
        if (plan.Count != classical.ColumnCount)
        {
            throw new ArgumentException(Invariant($"A plan needs {classical.ColumnCount} values, one per column, but this one has {plan.Count}."), argument);
        }

        var violations = new List<Violation>();
        rounded = [.. plan];
        for (int column = 0; column < rounded.Length; column++)
        {
            double value = plan[column], lower = classical.ColumnLower[column], upper = classical.ColumnUpper[column];
            bool isInteger = classical.IsInteger[column];
            bool isWhole = Math.Abs(value - Math.Round(value)) <= Feasibility.IntegralityTolerance;
            rounded[column] = isInteger && isWhole ? Math.Round(value) + 0.0 : value;
            double slack = Feasibility.Tolerance(Math.Abs(value), isInteger);
            string? wanted = !double.IsFinite(value) ? "a finite number"
                : isInteger && !isWhole ? "a whole number"
                : rounded[column] < lower - slack || rounded[column] > upper + slack ? Requirement(lower, upper, value)
                : null;
            if (wanted is not null && isOpen?.Invoke(column) != true)
            {
                violations.Add(new(classical.ColumnName(column), Invariant($"must be {wanted}, but the plan gives {value:G12}")));
            }
        }

        bool HasOpen(ReadOnlySpan<int> columns) => isOpen is not null && Array.Exists(columns.ToArray(), isOpen);
        HashSet<int> saidInWords = [];
        foreach (GraphConstraint graph in GraphConstraint.In(classical))
        {
            List<string> faults = HasOpen([.. graph.EdgeColumns, .. graph.KeepColumns]) ? [] : GraphFaults.Of(graph, rounded);
            violations.AddRange(faults.Select(fault => new Violation(graph.Name, fault)));
            saidInWords.UnionWith(faults.Count > 0 ? graph.Rows : []);
        }

        for (int row = 0; row < classical.RowCount; row++)
        {
            if (!saidInWords.Contains(row) && !HasOpen(classical.ColumnsOf(row)) && FaultIn(classical.Program, row, rounded) is { } fault)
            {
                violations.Add(new(classical.RowName(row), fault));
            }
        }

        return violations;
    }

    private static string? FaultIn(SparseProgram program, int row, double[] plan)
    {
        (SparseProgram checkedIn, int checkedRow) = BigM.WithoutCancellingSwitches(program, row, plan) is { } rest ? (rest, 0) : (program, row);
        return Feasibility.RowHolds(checkedIn, checkedRow, plan, out double activity) ? null
            : Invariant($"must be {Requirement(checkedIn.RowLower[checkedRow], checkedIn.RowUpper[checkedRow], activity)}, but the plan gives {activity:G12}");
    }

    private static string Requirement(double lower, double upper, double value) =>
        lower == upper ? Invariant($"{lower + 0.0:G12}") : value < lower ? Invariant($"at least {lower + 0.0:G12}") : Invariant($"at most {upper + 0.0:G12}");
}
