namespace RegretDsl.Modeling;

/// <summary>The model as written. Its <see cref="Formulation.Objective"/> holds the midpoint costs.</summary>
public sealed class ClassicalFormulation : Formulation
{
    private readonly Interval[] costs;

    internal ClassicalFormulation(
        string name, ObjectiveSense sense, SparseProgram program, IReadOnlyList<Family> variables, IReadOnlyList<Family> constraints, Interval[] costs)
        : base(name, sense, program, variables, constraints) => this.costs = costs;

    /// <summary>The objective coefficient of each column, in the model's own sense. Only binary columns have a width.</summary>
    public ReadOnlySpan<Interval> Costs => costs;
}
