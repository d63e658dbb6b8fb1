using RegretDsl.Cli.Results;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>The plan, and each scenario's own best plan, against every scenario.</summary>
internal sealed class ScenarioSection(Decision decision)
{
    private const string Id = "scenarios", Title = "The plan in each scenario";
    private const int MostColumns = 6;
    private const int Shades = 4;

    private readonly ClassicalFormulation model = decision.Model;

    private string Noun => decision.Minimizes ? "Cost" : "Profit";

    public Html Render()
    {
        if (decision.Best.Scenarios is not { } table)
        {
            return model.HasScenarios() ? Html.Section(Id, Title, Html.Paragraph(ScenarioExcerpt.Missing)) : Html.Empty;
        }

        var excerpt = new ScenarioExcerpt(table, decision.Best.WorstScenario, MostColumns);
        string[] names = [.. excerpt.Columns.Select(scenario => Html.Shorten(table.Names[scenario], 60))];
        double largest = excerpt.Rows.SelectMany(row => row.Regrets).Where(double.IsFinite).DefaultIfEmpty().Max();
        return Html.Section(
            Id,
            Title,
            Html.Paragraph("Each scenario has a best plan of its own, which one would choose if it were sure to come. These tables show what becomes of each plan in each scenario."),
            Html.Of($"<h3>{Noun}</h3>"),
            Listing.Table(["Plan", .. names], excerpt.Rows, row => Cells(row, excerpt.Columns.Select(scenario => Html.Of($"<td>{ScenarioExcerpt.ObjectiveCell(row, scenario, Readable)}</td>")))),
            Html.Of($"<h3>{(decision.Criterion == Criterion.Relative ? "Relative regret" : "Regret")} <small>darker is worse</small></h3>"),
            Listing.Table(["Plan", .. names, "Worst"], excerpt.Rows, row => Cells(
                row, [.. excerpt.Columns.Select(scenario => Shaded(row.Regrets[scenario], largest)), Html.Of($"<td class=\"yes\">{Spell(ScenarioExcerpt.WorstOf(row))}</td>")])),
            Html.Note(string.Join(' ', excerpt.Notes(model, Spell).Select(note => Html.Shorten(note, 400)))),
            excerpt.IsWhole ? Html.Empty : EveryScenario(table));

        Html Cells(ScenarioRow row, IEnumerable<Html> cells) =>
            Html.Join([row.BestIn is null ? Html.Of($"<th scope=\"row\" class=\"yes\">{excerpt.Label(row)}</th>") : Listing.Name(excerpt.Label(row)), .. cells], "");
    }

    private Html EveryScenario(ScenarioTable table)
    {
        Dictionary<int, ScenarioRow> own = table.Rows.Skip(1).ToDictionary(row => row.BestIn!.Value);
        return Html.Join(
        [
            Html.Of($"<h3>Every scenario <small>from this plan's largest regret down</small></h3>"),
            Listing.Table(["Scenario", $"This plan's {decision.Noun}", "This plan's regret", "Worst regret of its own best plan"], [.. ScenarioExcerpt.ByRegret(table, decision.Best.WorstScenario)], Row),
        ]);

        Html Row(int scenario)
        {
            string worst = own.TryGetValue(scenario, out ScenarioRow? row) ? Spell(ScenarioExcerpt.WorstOf(row)) : "not computed";
            ScenarioRow plan = table.Rows[0];
            return Html.Of($"{Listing.Name(table.Names[scenario])}<td>{ScenarioExcerpt.ObjectiveCell(plan, scenario, Readable)}</td><td>{Spell(plan.Regrets[scenario])}</td><td>{worst}</td>");
        }
    }

    private string Spell(double regret) => ScenarioExcerpt.RegretCell(regret, value => decision.Criterion.Readable(value));

    private Html Shaded(double regret, double largest)
    {
        int shade = regret > 0 ? (int)Math.Ceiling(Shades * Math.Min(1, regret / largest)) : 0;
        return Html.Of($"<td class=\"shade-{shade}\">{Spell(regret)}</td>");
    }
}
