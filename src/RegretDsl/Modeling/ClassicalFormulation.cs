using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The model as written. Its <see cref="Formulation.Objective"/> holds the midpoint costs.</summary>
/// <remarks>With scenarios it holds the recourse and the rows of them all, and the mean of their costs.
/// Of a graph constraint it lists only the degrees and counts; <see cref="RegretProblem.BuildCompact"/> and the exports have the rest.</remarks>
public sealed class ClassicalFormulation : Formulation
{
    private readonly Interval[] costs;
    private readonly bool[] relaxed;

    internal ClassicalFormulation(
        string name,
        ObjectiveSense sense,
        SparseProgram program,
        IReadOnlyList<Family> variables,
        IReadOnlyList<Family> constraints,
        Interval[] costs,
        bool[]? relaxed = null)
        : base(name, sense, program, variables, constraints)
    {
        this.costs = costs;
        this.relaxed = relaxed ?? new bool[costs.Length];
    }

    /// <summary>The objective coefficient of each column, in the model's own sense. The coefficients of columns that share an interval are not independent.</summary>
    public ReadOnlySpan<Interval> Costs => costs;

    /// <summary>Whether <c>relax</c> leaves each column's upper bound out of the relaxation that LPH dualises.</summary>
    public ReadOnlySpan<bool> IsRelaxed => relaxed;

    /// <summary>Whether there is no scenario and no assumption, and each uncertain interval multiplies at most one column, a binary one.</summary>
    internal bool IsTextbook { get; init; } = true;

    /// <summary>Built on first use, since plain regret on a textbook model needs only <see cref="Costs"/>.</summary>
    internal Lazy<Uncertainty>? Uncertainty { get; init; }

    internal IReadOnlyList<IntervalUse> Intervals { get; init; } = [];

    /// <summary>The rows written with <c>-&gt;</c>, whose numbers hold a derived M.</summary>
    internal IReadOnlyList<int> ConditionalRows { get; init; } = [];

    internal IntervalTable IntervalTable { get; init; } = new();

    internal ScenarioSpace Scenarios { get; init; } = new();

    /// <summary>The scenario in which a plan regrets most: every entry of every interval parameter, in the order of the model and the data.</summary>
    /// <param name="plan">One value per column.</param>
    /// <exception cref="InvalidOperationException">The model goes beyond one interval on one binary, so that the worst case takes an evaluation.</exception>
    public IEnumerable<ScenarioEntry> WorstCaseOf(IReadOnlyList<double> plan)
    {
        CheckLength(plan);
        if (!IsTextbook)
        {
            throw new InvalidOperationException("In this model a plan's worst case depends on its rival. Evaluate the plan, and read the evaluation's worst case.");
        }

        return Intervals.SelectMany(use => Enumerable.Range(0, use.Parameter.Count).Select(position => use.WorstCaseAt(position, plan, Sense)));
    }

    internal void CheckLength(IReadOnlyList<double> plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (plan.Count < ColumnCount)
        {
            throw new ArgumentException(FormattableString.Invariant($"A plan needs {ColumnCount} values, one per column, but this one has {plan.Count}."), nameof(plan));
        }
    }
}
