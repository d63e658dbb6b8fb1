using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Results;

/// <summary>The parts of a summary that go scenario by scenario.</summary>
internal sealed class ScenarioSummary(ClassicalFormulation model, Criterion criterion, Page page)
{
    private const int MostScenarios = 6;
    private const int MostRecourse = 20;

    public void WriteRecourse(Evaluation evaluation)
    {
        if (!model.Variables.Any(model.IsRecourse))
        {
            return;
        }

        page.Heading("Once the scenario is known");
        IReadOnlyList<double> plan = evaluation.SolutionValues;
        int[] shown = ScenarioExcerpt.Foremost(model, evaluation, MostScenarios);
        foreach (int scenario in shown)
        {
            IEnumerable<string> values = model.RecourseIn(scenario, plan).Select(entry => model.IsBinary(entry.Column) ? entry.Name : $"{entry.Name} = {Number(plan[entry.Column])}");
            page.List(model.Scenarios.NameOf(scenario), values.DefaultIfEmpty("nothing"), value => value, MostRecourse);
        }

        if (shown.Length < model.Scenarios.Count)
        {
            page.Omit($"and {Count(model.Scenarios.Count - shown.Length, "more scenario")}");
        }
    }

    public void WriteTables(Evaluation evaluation)
    {
        if (!model.HasScenarios())
        {
            return;
        }

        if (evaluation.Scenarios is not { } table)
        {
            page.Heading("Scenarios");
            page.Say(ScenarioExcerpt.Missing);
            return;
        }

        int most = MostScenarios;
        while (most > 3 && !Array.TrueForAll([Objectives(table, Excerpt()), Regrets(table, Excerpt())], Page.Fits))
        {
            most--;
        }

        ScenarioExcerpt excerpt = Excerpt();
        page.Heading($"{(model.Sense == ObjectiveSense.Minimize ? "Cost" : "Profit")} in each scenario");
        page.Table(Objectives(table, excerpt));
        page.Heading($"{(criterion == Criterion.Relative ? "Relative regret" : "Regret")} in each scenario");
        page.Table(Regrets(table, excerpt));
        foreach (string note in excerpt.Notes(model, regret => criterion.Spell(regret)))
        {
            page.Say(note);
        }

        ScenarioExcerpt Excerpt() => new(table, evaluation.WorstScenario, most);
    }

    private static string[][] Objectives(ScenarioTable table, ScenarioExcerpt excerpt) =>
    [
        ["", .. excerpt.Columns.Select(scenario => table.Names[scenario])],
        .. excerpt.Rows.Select(row => (string[])[excerpt.Label(row), .. excerpt.Columns.Select(scenario => ScenarioExcerpt.ObjectiveCell(row, scenario, Readable))]),
    ];

    private string[][] Regrets(ScenarioTable table, ScenarioExcerpt excerpt) =>
    [
        ["", .. excerpt.Columns.Select(scenario => table.Names[scenario]), "Worst"],
        .. excerpt.Rows.Select(row => (string[])
        [
            excerpt.Label(row),
            .. excerpt.Columns.Select(scenario => row.Regrets[scenario]).Append(ScenarioExcerpt.WorstOf(row)).Select(regret => ScenarioExcerpt.RegretCell(regret, value => criterion.Readable(value))),
        ]),
    ];
}
