using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>How much the plan uses of each budget: a row that limits a sum of amounts, none of which can be negative.</summary>
internal static class BudgetSection
{
    public static Html Of(Decision decision)
    {
        ClassicalFormulation model = decision.Model;
        HashSet<int> derived = [.. GraphConstraint.In(model).SelectMany(graph => graph.Rows), .. model.ConditionalRows];
        Budget[] budgets =
        [
            .. Enumerable.Range(0, model.RowCount).Where(row => !derived.Contains(row)).Select(row => BudgetOf(row, model, decision.Plan)).OfType<Budget>()
                .OrderByDescending(budget => Math.Round(budget.Share, 6)),
        ];
        int full = budgets.Count(budget => budget.Left == 0);
        return budgets.Length == 0 ? Html.Empty : Html.Section(
            "budgets",
            "What the plan uses",
            budgets.Length > 1 ? Html.Paragraph($"Of {Count(budgets.Length, "limit")} on a total, the plan reaches {(full == 0 ? "none" : Readable(full))}. The fullest come first.") : Html.Empty,
            Listing.Table(["Constraint", "Used", "Limit", "Left", "Share used"], budgets, budget => Html.Of(
                $"{Listing.Name(model.RowName(budget.Row))}<td>{budget.Used}</td><td>{budget.Limit}</td><td>{budget.Left}</td><td class=\"share\" style=\"--share:{Html.Exact(100 * budget.Share)}%\">{ShareOf(budget)}</td>")));
    }

    /// <summary>Only a budget that is used up reads as 100%.</summary>
    private static string ShareOf(Budget budget) => budget.Left == 0 ? "100%" : Percent(Math.Min(budget.Share, 0.999));

    private static Budget? BudgetOf(int row, ClassicalFormulation model, IReadOnlyList<double> plan)
    {
        // "budget >= spending" may arrive with its signs turned.
        int sign = double.IsNegativeInfinity(model.RowLower[row]) ? 1 : -1;
        (double limit, double other) = sign > 0 ? (model.RowUpper[row], model.RowLower[row]) : (-model.RowLower[row], model.RowUpper[row]);
        ReadOnlySpan<int> columns = model.ColumnsOf(row);
        ReadOnlySpan<double> amounts = model.CoefficientsOf(row);
        (double used, bool isChoice) = (0, limit == 1);
        for (int term = 0; term < columns.Length; term++)
        {
            if (sign * amounts[term] < 0 || model.ColumnLower[columns[term]] < 0)
            {
                return null;
            }

            used += sign * amounts[term] * plan[columns[term]];
            isChoice &= sign * amounts[term] == 1 && model.IsInteger[columns[term]];
        }

        // A bound on one variable, or "at most one of these", is nobody's budget.
        return limit > 0 && double.IsFinite(limit) && double.IsInfinity(other) && columns.Length > 1 && !isChoice ? new(row, used, limit) : null;
    }

    private sealed record Budget(int Row, double Used, double Limit)
    {
        public double Left => Limit - Used > 1e-9 * Limit ? Math.Round(Limit - Used, Math.Clamp(12 - (int)Math.Log10(Limit), 0, 15)) : 0;

        public double Share => Math.Clamp(Used / Limit, 0, 1);
    }
}
