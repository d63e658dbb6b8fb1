using System.ComponentModel;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: assembles the formulations from the parts that a model's class writes.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
/// <typeparam name="TScenario">The model's <c>Scenario</c> class.</typeparam>
/// <param name="modelName">The name after <c>model</c>.</param>
/// <param name="sense">The direction of the model's objective.</param>
/// <param name="placeOf">The file and line of a reference in the model.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class GeneratedProblem<TSolution, TScenario>(string modelName, ObjectiveSense sense, Func<string, string?> placeOf)
    : RegretProblem<TSolution, TScenario>
    where TSolution : class
{
    private Implications? implications;

    /// <inheritdoc/>
    public sealed override string ModelName => modelName;

    /// <summary>The families of columns and rows, which the derived constructor declares.</summary>
    protected ModelLayout Layout { get; } = new();

    /// <inheritdoc/>
    public sealed override Formulation BuildLph() => Lph();

    /// <inheritdoc/>
    public sealed override BendersMaster<TSolution> BuildBendersMaster() => Master();

    /// <inheritdoc/>
    protected sealed override ClassicalFormulation BuildClassical()
    {
        (steps, isMetered) = (0, true);
        var model = new ClassicalBuilder(Layout);
        WriteClassical(model);
        isMetered = false;
        implications = model.Implications;
        return model.Build($"{ModelName} classical", sense);
    }

    /// <summary>The M that makes a classical row hold only if its binary says so.</summary>
    protected double BigM(int row) => implications!.BigMOf(row);

    /// <summary>The interval that a column's objective coefficient lies in.</summary>
    protected Interval CostOf(int column) => Classical.Costs[column];

    /// <summary>Writes the bounds, the objective and the constraints.</summary>
    protected abstract void WriteClassical(ClassicalBuilder model);

    /// <summary>Writes what the plan costs in its own worst case; the LPH and master objectives both begin with it.</summary>
    protected abstract void WritePlanCost(FormulationBuilder model);

    /// <summary>Writes the dual of the rival's LP relaxation: its objective and its rows.</summary>
    protected abstract void WriteDual(FormulationBuilder lph);

    /// <summary>Writes what a rival costs in the worst case of a plan.</summary>
    protected abstract void WriteCut(CutBuilder cut, ReadOnlySpan<double> rival);

    private protected static string FreshName(string name, IReadOnlyList<Family> taken) =>
        taken.Any(family => family.Name == name) ? FreshName(name + "_", taken) : name;

    private protected virtual Formulation Lph()
    {
        var lph = new FormulationBuilder(Classical.IsTextbook ? Classical : throw NotDerived(), Layout.DualVariables, Layout.DualConstraints);
        WritePlanCost(lph);
        WriteDual(lph);
        return lph.Build($"{ModelName} LPH");
    }

    private protected virtual BendersMaster<TSolution> Master() => new(TextbookMaster(), FreshName("cut", Classical.Constraints), ValuesOf, WriteCut);

    private protected Formulation TextbookMaster()
    {
        var rivalCost = new Family(FreshName("rival_cost", Classical.Variables), IndexSet.Scalar, Classical.ColumnCount);
        var master = new FormulationBuilder(Classical.IsTextbook ? Classical : throw NotDerived(), [ColumnFamily.Free(rivalCost)], []);
        WritePlanCost(master);
        master.AddCost(-1, rivalCost.First);
        return master.Build($"{ModelName} master");
    }
}
