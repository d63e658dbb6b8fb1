using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>As much of a table of scenarios as can be read: those in which the plan regrets most, and their own plans.</summary>
internal sealed class ScenarioExcerpt
{
    public const string Missing = "The time ran out before the plan could be compared with each scenario's own best plan.";

    private const string Unknown = "unknown";
    private const string Infeasible = "infeasible";

    private readonly ScenarioTable table;

    public ScenarioExcerpt(ScenarioTable table, int worstScenario, int most)
    {
        this.table = table;
        Columns = table.Names.Count <= most ? [.. Enumerable.Range(0, table.Names.Count)] : [.. ByRegret(table, worstScenario).Take(most)];
        Rows = [table.Rows[0], .. Columns.SelectMany(scenario => table.Rows.Where(row => row.BestIn == scenario))];
    }

    /// <summary>The scenarios that are shown.</summary>
    public int[] Columns { get; }

    /// <summary>The plan, and the own plans of those scenarios.</summary>
    public ScenarioRow[] Rows { get; }

    public bool IsWhole => Columns.Length == table.Names.Count;

    /// <summary>All scenarios, from the plan's largest regret down.</summary>
    public static IEnumerable<int> ByRegret(ScenarioTable table, int worstScenario) =>
        Enumerable.Range(0, table.Names.Count).OrderBy(scenario => scenario != worstScenario).ThenByDescending(scenario => table.Rows[0].Regrets[scenario]);

    /// <summary>The scenarios whose recourse is worth listing, if only a few can be.</summary>
    public static int[] Foremost(ClassicalFormulation model, Evaluation evaluation, int most) =>
        evaluation.Scenarios is { } table ? new ScenarioExcerpt(table, evaluation.WorstScenario, most).Columns
        : model.Scenarios.Count <= most ? [.. Enumerable.Range(0, model.Scenarios.Count)]
        : [evaluation.WorstScenario];

    /// <summary>Infinity if the plan is infeasible somewhere; otherwise NaN if any entry is unknown.</summary>
    public static double WorstOf(ScenarioRow row) => row.Regrets.Any(double.IsInfinity) ? double.PositiveInfinity : row.Regrets.Aggregate(0.0, Math.Max);

    public static string RegretCell(double regret, Func<double, string> spell) => double.IsNaN(regret) ? Unknown : double.IsInfinity(regret) ? Infeasible : spell(regret);

    public static string ObjectiveCell(ScenarioRow row, int scenario, Func<double, string> spell) => RegretCell(row.Regrets[scenario], _ => spell(row.Objectives[scenario]));

    public string Label(ScenarioRow row) => row.BestIn is int scenario ? $"Best for {table.Names[scenario]}" : "This plan";

    /// <summary>What a reader must know so as not to misread the tables.</summary>
    public IEnumerable<string> Notes(ClassicalFormulation model, Func<double, string> spellRegret)
    {
        ScenarioRow[] own = [.. table.Rows.Skip(1)];
        if (!IsWhole)
        {
            yield return $"Of {Words.Count(table.Names.Count, "scenario")}, these are the {Columns.Length} in which this plan regrets most; a plan's worst is over them all.";
            if (own.Where(row => double.IsFinite(WorstOf(row))).MinBy(WorstOf) is { BestIn: int safest } row)
            {
                yield return $"Of the {Words.Count(own.Length, "own plan")} compared, that for {table.Names[safest]} has the least worst: {spellRegret(WorstOf(row))}.";
            }
        }

        if (model.Variables.Any(model.IsRecourse))
        {
            yield return "Each plan adapts its recourse to the scenario that comes.";
        }

        if (model.IntervalTable.Count > 0)
        {
            yield return "A scenario's own plan is the best for central values of the intervals. Each entry has them at their worst for that plan, so it may regret even there.";
        }

        if (Rows.Length <= Columns.Length || Rows.Any(row => row.Regrets.Any(double.IsNaN)))
        {
            yield return "Some plans or entries were not worked out, for want of time or because the scenarios are too many.";
        }
    }
}
