using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: a model with graph constraints. It is solved on lazy rows, and leaves all that needs every row to a twin with flows.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
/// <typeparam name="TScenario">The model's <c>Scenario</c> class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GraphProblem<TSolution, TScenario> : GeneratedProblem<TSolution, TScenario>
    where TSolution : class
{
    private readonly Lazy<GeneratedProblem<TSolution, TScenario>> twin;

    /// <summary>Builds nothing yet.</summary>
    /// <param name="modelName">The name after <c>model</c>.</param>
    /// <param name="sense">The direction of the model's objective.</param>
    /// <param name="placeOf">The file and line of a reference in the model.</param>
    protected GraphProblem(string modelName, ObjectiveSense sense, Func<string, string?> placeOf)
        : base(modelName, sense, placeOf)
    {
        twin = new(() => WithFlows(placeOf));
        Layout.Compact = BuildCompact;
    }

    /// <inheritdoc/>
    public sealed override ClassicalFormulation BuildCompact() => twin.Value.Classical;

    internal sealed override BendersMaster BuildLazyMaster() => base.Master();

    internal sealed override Formulation AdversaryOf(IReadOnlyList<double> plan, int scenario = 0)
    {
        Classical.CheckLength(plan);
        return twin.Value.AdversaryOf([.. plan.Take(Classical.ColumnCount), .. new double[BuildCompact().ColumnCount - Classical.ColumnCount]], scenario);
    }

    /// <summary>The same model and data, with each graph constraint spelt out as flows.</summary>
    protected abstract GeneratedProblem<TSolution, TScenario> WithFlows(Func<string, string?> placeOf);

    /// <inheritdoc/>
    protected sealed override void WritePlanCost(FormulationBuilder model) => TextbookForms.WritePlanCost(Classical, model);

    /// <inheritdoc/>
    protected sealed override void WriteCut(CutBuilder cut, ReadOnlySpan<double> rival) => TextbookForms.WriteCut(Classical, cut, rival);

    /// <summary>Lazy rows have no duals; those of the flows are the twin's.</summary>
    protected sealed override void WriteDual(FormulationBuilder lph)
    {
    }

    private protected sealed override Formulation Lph() => twin.Value.BuildLph();

    private protected sealed override BendersMaster<TSolution> Master() => twin.Value.BuildBendersMaster();
}
