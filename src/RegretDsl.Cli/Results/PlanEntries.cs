using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>The parts of a plan that are worth writing down.</summary>
internal static class PlanEntries
{
    public static IEnumerable<int> Columns(this Family variable) => Enumerable.Range(variable.First, variable.Count);

    public static IEnumerable<int> NonZeroColumns(this Family variable, IReadOnlyList<double> plan) => variable.Columns().Where(column => plan[column] != 0);

    /// <summary>The uncertain values in the worst case that the plan or its rival pays or earns; all others are at their favourable end.</summary>
    public static IEnumerable<ScenarioEntry> UsedWorstCase(this ClassicalFormulation model, Evaluation evaluation) =>
        !model.IsTextbook ? [] : model.WorstCaseOf(evaluation.SolutionValues).Where(entry => entry.Column is int column
            && (evaluation.SolutionValues[column] != 0 || (evaluation.HasRival() && evaluation.RivalValues[column] != 0)));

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
