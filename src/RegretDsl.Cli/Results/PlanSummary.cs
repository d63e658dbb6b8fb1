using RegretDsl.Data;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Results;

/// <summary>The part of a summary that lists the plan: its choices, its recourse and its routes.</summary>
internal sealed class PlanSummary(ClassicalFormulation model, ScenarioSummary scenarios, Page page)
{
    private const int MostRoutes = 12;

    public void Write(Evaluation evaluation)
    {
        page.Heading("Plan");
        IReadOnlyList<double> plan = evaluation.SolutionValues;
        foreach (Family variable in model.Variables.Where(variable => !model.IsRecourse(variable)))
        {
            int[] used = [.. variable.NonZeroColumns(plan)];
            if (variable.Index.FieldNames.Count == 0 && variable.Count == 1)
            {
                page.Say($"{variable.Name} = {Number(plan[variable.First])}");
            }
            else if (used.Length == 0)
            {
                page.Say($"{variable.Name}: none of {Number(variable.Count)}");
            }
            else
            {
                page.List($"{variable.Name} ({Number(used.Length)} of {Number(variable.Count)})", used, column =>
                    model.IsBinary(column) ? KeysOf(variable, column) : $"{KeysOf(variable, column)} = {Number(plan[column])}");
            }
        }

        if (model.Variables.All(model.IsRecourse))
        {
            page.Say(model.Variables.Count == 0 ? "The model has nothing to decide." : "Nothing is decided before the scenario is known.");
        }

        scenarios.WriteRecourse(evaluation);
        WriteRoutes(evaluation);
    }

    private static string Spell(Key key) => key.ToString().Contains(',') ? key.ToLiteral() : key.ToString();

    private static string KeysOf(Family variable, int column)
    {
        string[] keys = Array.ConvertAll(variable.Index.KeysAt(column - variable.First), Spell);
        return keys.Length == 1 ? keys[0] : $"({string.Join(", ", keys)})";
    }

    private void WriteRoutes(Evaluation evaluation)
    {
        List<Route> routes = Route.AllOf(model, evaluation);
        if (routes.Count > 0)
        {
            page.Heading("In travel order");
        }

        foreach (Route route in routes.OrderBy(route => route.Rival is null).Take(MostRoutes))
        {
            page.Steps(route.Name, route.Plan, Spell);
            if (route.Rival is { } rival && evaluation.Regret > 0 && !rival.SequenceEqual(route.Plan))
            {
                page.Steps("its rival", rival, Spell);
            }
        }

        if (routes.Count > MostRoutes)
        {
            page.Omit($"and {Count(routes.Count - MostRoutes, "more route")}");
        }
    }
}
