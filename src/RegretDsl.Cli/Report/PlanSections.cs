using RegretDsl.Cli.Results;
using RegretDsl.Data;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>The plan, alone and beside the midpoint plan and the rival.</summary>
internal sealed class PlanSections(Decision decision)
{
    private const int MostPlanBytes = 1_000_000;
    private const int MostScenarios = 6;
    private const int MostRoutes = 12;

    private readonly ClassicalFormulation model = decision.Model;

    public Html Plan()
    {
        List<Html> parts = [];
        foreach (Family variable in model.Variables.Where(variable => !model.IsRecourse(variable)))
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

        parts.AddRange(Routes());
        parts.AddRange(model.Variables.Any(model.IsRecourse) ? Recourse() : []);
        return Html.Section("plan", "The plan", parts.DefaultIfEmpty(Html.Paragraph("The model has nothing to decide.")));
    }

    public Html Comparison()
    {
        IReadOnlyList<double>? midpoint = decision.Midpoint?.SolutionValues;
        IReadOnlyList<double>?[] plans = [decision.Plan, midpoint, decision.Rival];
        string noun = decision.Minimizes ? "Cost" : "Profit";
        Criterion criterion = decision.Criterion;
        List<(string Name, string[] Values)> totals =
        [
            ($"Worst-case {criterion.Noun()}", [VerdictSection.RegretOf(decision.Best, criterion), VerdictSection.RegretOf(decision.Midpoint, criterion), "not computed"]),
            ($"{noun} in the plan's worst case", Objectives(decision.InWorstCase)),
        ];
        if (decision.HasUncertainValues)
        {
            totals.Add(($"{noun} at the midpoints", Objectives(decision.AtMidpoints)));
        }

        // Assumptions may rule out these extremes.
        if (decision.HasUncertainValues && !model.HasAssumptions())
        {
            totals.Add(($"Lowest possible {decision.Noun}", Objectives(plan => decision.Extreme(plan, isHighest: false))));
            totals.Add(($"Highest possible {decision.Noun}", Objectives(plan => decision.Extreme(plan, isHighest: true))));
        }

        int[] differing = [.. decision.Columns.Where(column => plans.Any(plan => plan is not null && Decision.Differ(plan[column], decision.Plan[column])))];
        return Html.Section(
            "comparison",
            "Beside the midpoint plan and the rival",
            Html.Paragraph($"The midpoint plan is the best one for {model.MidpointCase()}. The rival is "
                + (decision.Best.RegretExact ? "the plan one would wish to have chosen in this plan's worst case." : "the best plan found so far for this plan's worst case.")
                + (decision.ScenarioName is { } scenario ? $" That is in the scenario {scenario}, and so are the {decision.Noun}s and choices below." : "")),
            Listing.Table(["Total", "Plan", "Midpoint plan", "Rival"], totals, total => Html.Join([Listing.Name(total.Name), .. total.Values.Select(value => Html.Of($"<td>{value}</td>"))], "")),
            Html.Paragraph(differing.Length == 0 ? "They agree on every variable." : $"They differ on {Count(differing.Length, "variable")} of {decision.Columns.Count():N0}:"),
            differing.Length == 0
                ? Html.Empty
                : Listing.Table(["Variable", "Plan", "Midpoint plan", "Rival"], differing, column => Html.Join([Listing.Name(model.ColumnName(column)), .. plans.Select(plan => Cell(plan, column))], "")));

        string[] Objectives(Func<IReadOnlyList<double>, double> objective) => [.. plans.Select(plan => plan is null ? "unknown" : Readable(objective(plan)))];
    }

    private IEnumerable<Html> Routes()
    {
        List<Route> routes = Route.AllOf(model, decision.Best);
        foreach (Route route in routes.OrderBy(route => route.Rival is null).Take(MostRoutes))
        {
            yield return Stops(route.Name, route.Plan);
            if (route.Rival is { } rival && decision.Best.Regret > 0 && !rival.SequenceEqual(route.Plan))
            {
                yield return Html.Of($"<div class=\"rival\">{Stops("Its rival", rival)}</div>");
            }
        }

        if (routes.Count > MostRoutes)
        {
            yield return Html.Of($"<p class=\"note\">The page leaves out {Count(routes.Count - MostRoutes, "more route")}; <code>--json</code> gives them all.</p>");
        }

        static Html Stops(string name, Key[] stops) =>
            Html.Of($"<h3>{Html.Shorten(name)} <small>in travel order</small></h3>{Listing.Steps(stops, stop => stop.ToString(), MostPlanBytes / MostRoutes / 2)}");
    }

    private IEnumerable<Html> Recourse()
    {
        int[] shown = ScenarioExcerpt.Foremost(model, decision.Best, MostScenarios);
        IEnumerable<(string Name, int Column)> EntriesIn(int scenario) => model.RecourseIn(scenario, decision.Plan);

        // The scenario is a recourse variable's last index, so its columns for the scenarios stand side by side.
        (string Name, int First)[] rows = [.. shown.SelectMany(EntriesIn, (scenario, entry) => (entry.Name, First: entry.Column - scenario)).DistinctBy(row => row.First).OrderBy(row => row.First)];
        yield return Html.Of($"<h3>Once the scenario is known</h3>");
        yield return rows.Length == 0 ? Html.Paragraph("All recourse is zero.") : Listing.Table(
            ["Recourse", .. shown.Select(scenario => Html.Shorten(model.Scenarios.NameOf(scenario), 60))],
            rows,
            row => Html.Join([Listing.Name(row.Name), .. shown.Select(scenario => Cell(decision.Plan, row.First + scenario))], ""));
        if (shown.Length < model.Scenarios.Count)
        {
            yield return Html.Of($"<p class=\"note\">That is for {shown.Length} of the {Count(model.Scenarios.Count, "scenario")}, where the plan regrets most. <code>--output</code> gives them all.</p>");
        }
    }

    private string Entry(Family variable, int column)
    {
        string keys = string.Join(", ", variable.Index.KeysAt(column - variable.First).Select(key => key.ToString() is [_, ..] text && !text.Contains(',') ? text : key.ToLiteral()));
        keys = variable.Index.FieldNames.Count > 1 ? $"({keys})" : keys;
        return decision.IsBinary(column) ? keys : $"{keys} = {Readable(decision.Plan[column])}";
    }

    private Html Cell(IReadOnlyList<double>? plan, int column) =>
        plan is null ? Html.Of($"<td>unknown</td>")
        : !decision.IsBinary(column) ? Html.Of($"<td>{plan[column]}</td>")
        : plan[column] != 0 ? Html.Of($"<td class=\"yes\">yes</td>")
        : Html.Of($"<td class=\"no\">no</td>");
}
