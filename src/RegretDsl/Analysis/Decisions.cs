using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>The yes-or-no decisions of a model: its binary columns that are neither recourse nor fixed.</summary>
internal sealed class Decisions
{
    private readonly int[]? scenarioOfColumn;
    private readonly bool[] isDecision;

    public Decisions(ClassicalFormulation model, PlanLimits limits)
    {
        scenarioOfColumn = model.IsTextbook ? null : model.Uncertainty!.Value.ScenarioOfColumn;
        SparseProgram plans = Instance.WithWholeBounds(limits.Apply(model.Program));
        isDecision = [.. plans.ColumnLower.Select((lower, column) => Feasibility.IsBinary(plans, column) && lower < plans.ColumnUpper[column] && IsTakenNow(column))];
        Columns = [.. Enumerable.Range(0, isDecision.Length).Where(column => isDecision[column])];
    }

    public int[] Columns { get; }

    /// <summary>Of the whole model.</summary>
    public int ColumnCount => isDecision.Length;

    /// <summary>Whether a column of any kind is decided before the scenario is known.</summary>
    public bool IsTakenNow(int column) => scenarioOfColumn is null || scenarioOfColumn[column] == Uncertainty.Common;

    public IEnumerable<int> Between(Plan plan, Plan other) => plan.Columns.Union(other.Columns).Where(column => isDecision[column] && plan[column] != other[column]);
}
