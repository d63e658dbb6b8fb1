using RegretDsl.Cli.Results;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>The plan, alone and beside the midpoint plan and the rival.</summary>
internal sealed class PlanSections(Decision decision)
{
    private const int MostPlanBytes = 1_000_000;

    private readonly ClassicalFormulation model = decision.Model;

    public Html Plan()
    {
        List<Html> parts = [];
        foreach (Family variable in model.Variables)
        {
            int[] used = [.. variable.NonZeroColumns(decision.Plan)];
            if (variable.Index.FieldNames.Count == 0 && variable.Count == 1)
            {
                parts.Add(Html.Of($"<h3>{variable.Name} = {decision.Plan[variable.First]}</h3>"));
                continue;
            }

            string state = variable.Columns().All(decision.IsBinary) ? "chosen" : "not zero";
            parts.Add(Html.Of($"<h3>{variable.Name} <small>{$"{used.Length:N0} of {variable.Count:N0} {state}"}</small></h3>"));
            parts.Add(Listing.Items(used, column => Entry(variable, column), MostPlanBytes / model.Variables.Count));
        }

        return Html.Section("plan", "The plan", parts.DefaultIfEmpty(Html.Paragraph("The model has nothing to decide.")));
    }

    public Html Comparison()
    {
        IReadOnlyList<double>? midpoint = decision.Midpoint?.SolutionValues;
        IReadOnlyList<double>?[] plans = [decision.Plan, midpoint, decision.Rival];
        string noun = decision.Minimizes ? "Cost" : "Profit";
        (string Name, string[] Values)[] totals =
        [
            ("Worst-case regret", [VerdictSection.RegretOf(decision.Best), VerdictSection.RegretOf(decision.Midpoint), "not computed"]),
            ($"{noun} in the plan's worst case", Objectives(decision.WorstCase)),
            ($"{noun} at the midpoints", Objectives(column => model.Objective[column])),
            ($"Lowest possible {decision.Noun}", Objectives(column => model.Costs[column].Lower)),
            ($"Highest possible {decision.Noun}", Objectives(column => model.Costs[column].Upper)),
        ];
        int[] differing = [.. decision.Columns.Where(column => plans.Any(plan => plan is not null && Decision.Differ(plan[column], decision.Plan[column])))];
        return Html.Section(
            "comparison",
            "Beside the midpoint plan and the rival",
            Html.Paragraph("The midpoint plan is the best one if every value falls in the middle of its interval. The rival is "
                + (decision.Best.RegretExact ? "the plan one would wish to have chosen in this plan's worst case." : "the best plan found so far for this plan's worst case.")),
            Listing.Table(["Total", "Plan", "Midpoint plan", "Rival"], totals, total => Html.Join([Listing.Name(total.Name), .. total.Values.Select(value => Html.Of($"<td>{value}</td>"))], "")),
            Html.Paragraph(differing.Length == 0 ? "They agree on every variable." : $"They differ on {Count(differing.Length, "variable")} of {model.ColumnCount:N0}:"),
            differing.Length == 0
                ? Html.Empty
                : Listing.Table(["Variable", "Plan", "Midpoint plan", "Rival"], differing, column => Html.Join([Listing.Name(model.ColumnName(column)), .. plans.Select(plan => Cell(plan, column))], "")));

        string[] Objectives(Func<int, double> coefficient) => [.. plans.Select(plan => plan is null ? "unknown" : Number(decision.Objective(plan, coefficient)))];
    }

    private string Entry(Family variable, int column)
    {
        string keys = string.Join(", ", variable.Index.KeysAt(column - variable.First).Select(key => key.ToString() is [_, ..] text && !text.Contains(',') ? text : key.ToLiteral()));
        keys = variable.Index.FieldNames.Count > 1 ? $"({keys})" : keys;
        return decision.IsBinary(column) ? keys : $"{keys} = {Number(decision.Plan[column])}";
    }

    private Html Cell(IReadOnlyList<double>? plan, int column) =>
        plan is null ? Html.Of($"<td>unknown</td>")
        : !decision.IsBinary(column) ? Html.Of($"<td>{plan[column]}</td>")
        : plan[column] != 0 ? Html.Of($"<td class=\"yes\">yes</td>")
        : Html.Of($"<td class=\"no\">no</td>");
}
