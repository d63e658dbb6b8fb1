using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>The parts of a plan that are worth writing down.</summary>
internal static class PlanEntries
{
    public static IEnumerable<int> Columns(this Family variable) => Enumerable.Range(variable.First, variable.Count);

    public static IEnumerable<int> NonZeroColumns(this Family variable, IReadOnlyList<double> plan) => variable.Columns().Where(column => plan[column] != 0);

    /// <summary>Whether a plan's own choices alone decide its worst case: one interval on each binary variable, and plain regret.</summary>
    public static bool HasSimpleWorstCase(this ClassicalFormulation model, Criterion criterion) => model.IsTextbook && criterion == Criterion.Regret;

    /// <summary>The values in the worst case that the plan or its rival pays or earns, or that an assumption ties to others.</summary>
    public static IEnumerable<WorstCaseEntry> UsedWorstCase(this ClassicalFormulation model, Evaluation evaluation, Criterion criterion)
    {
        if (model.HasSimpleWorstCase(criterion))
        {
            (IReadOnlyList<double> plan, IReadOnlyList<double> rival) = (evaluation.SolutionValues, evaluation.RivalValues);
            return from entry in model.WorstCaseOf(plan)
                   where entry.Column is int column && (plan[column] != 0 || rival[column] != 0)
                   select new WorstCaseEntry(
                       entry.Parameter, entry.Index, entry.Position, entry.Interval, entry.Value, entry.Factor * plan[entry.Column!.Value], entry.Factor * rival[entry.Column.Value]);
        }

        HashSet<int> assumed =
        [
            .. model.Uncertainty!.Value.Assumptions
                .Where(assumption => assumption.Scenario == Uncertainty.Common || assumption.Scenario == evaluation.WorstScenario)
                .SelectMany(assumption => assumption.Row.Columns),
        ];
        return WorstCaseEntry.AllOf(model, evaluation).Where((entry, number) => entry.IsUsed || assumed.Contains(number));
    }

    public static bool IsBinary(this ClassicalFormulation model, int column) => model.IsInteger[column] && model.ColumnLower[column] >= 0 && model.ColumnUpper[column] <= 1;

    /// <summary>The scenario of a recourse column; null for one that is chosen beforehand.</summary>
    public static int? ScenarioOf(this ClassicalFormulation model, int column) =>
        model.HasScenarios() && model.Uncertainty!.Value.ScenarioOfColumn[column] is not Uncertainty.Common and int scenario ? scenario : null;

    /// <summary>Whether a column counts in a scenario. A rival has values for no others.</summary>
    public static bool CountsIn(this ClassicalFormulation model, int scenario, int column) => (model.ScenarioOf(column) ?? scenario) == scenario;

    public static bool IsRecourse(this ClassicalFormulation model, Family variable) => variable.Count > 0 && model.ScenarioOf(variable.First) is not null;

    /// <summary>A plan's recourse values in one scenario that are not zero, named as the model writes them: without the scenario.</summary>
    public static IEnumerable<(string Name, int Column)> RecourseIn(this ClassicalFormulation model, int scenario, IReadOnlyList<double> plan)
    {
        int scenarioKeys = model.Scenarios.Declarations.Sum(declaration => declaration.Members.FieldNames.Count);
        return from variable in model.Variables.Where(model.IsRecourse)
               from own in Enumerable.Range(0, variable.Count / model.Scenarios.Count)
               let position = (own * model.Scenarios.Count) + scenario
               where plan[variable[position]] != 0
               select (Wording.Entry(variable.Name, variable.Index.KeysAt(position)[..^scenarioKeys]), variable[position]);
    }

    /// <summary>A model without variables has a rival too, though an empty one.</summary>
    public static bool HasRival(this Evaluation evaluation) => evaluation.IsFeasible && evaluation.RivalValues.Count == evaluation.SolutionValues.Count;

    public static string WhyInexact(this Evaluation evaluation) => evaluation.Stop == StopReason.Finished
        ? "That is an upper bound: the precision is too limited to give it exactly."
        : "That is an upper bound: the search stopped before the plan's best rival was known.";

    /// <summary>What an evaluation has established about its plan.</summary>
    public static SolveStatus Status(this Evaluation evaluation) => evaluation switch
    {
        { IsFeasible: false } => SolveStatus.Infeasible,
        { Regret: not double.PositiveInfinity } => SolveStatus.Feasible,
        { Stop: StopReason.Finished } => SolveStatus.Unbounded,
        _ => SolveStatus.NoSolution,
    };
}
