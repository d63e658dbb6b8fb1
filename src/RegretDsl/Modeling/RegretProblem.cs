namespace RegretDsl.Modeling;

/// <summary>A model bound to checked data. Generated code derives from it; the methods see nothing else.</summary>
/// <remarks>
/// The LPH and master formulations begin with the classical columns and rows, in the same order, and minimise
/// regret whatever the model's sense.
/// </remarks>
public abstract class RegretProblem
{
    private ClassicalFormulation? classical;

    /// <summary>The name after <c>model</c>, without its namespace.</summary>
    public abstract string ModelName { get; }

    /// <summary>The model as written, built on first use.</summary>
    public ClassicalFormulation Classical => classical ??= BuildClassical();

    /// <summary>
    /// <see cref="Classical"/> with every row listed: each graph constraint is spelt out as flows, whose columns and rows follow the model's own.
    /// Without a graph constraint the two are the same.
    /// </summary>
    public virtual ClassicalFormulation BuildCompact() => Classical;

    /// <summary>The MILP in which the dual of the LP relaxation replaces the adversary.</summary>
    public abstract Formulation BuildLph();

    /// <summary>The Benders master, without cuts.</summary>
    public abstract BendersMaster BuildBendersMaster();

    /// <summary>The Benders master without flows, for a solver that has the lazy rows.</summary>
    internal virtual BendersMaster BuildLazyMaster() => BuildBendersMaster();

    /// <summary>The MILP whose optimum is the regret, in one scenario, of a plan given as one value per column.</summary>
    internal virtual Formulation AdversaryOf(IReadOnlyList<double> plan, int scenario = 0)
    {
        Classical.CheckLength(plan);
        ArgumentOutOfRangeException.ThrowIfNegative(scenario);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(scenario, Classical.Scenarios.Count);
        return Classical.IsTextbook ? TextbookForms.Adversary(Classical, plan, $"{ModelName} adversary") : GeneralAdversary(plan, scenario);
    }

    /// <summary>Code from an older generator knows only the paper's formulations, which would be wrong for such data.</summary>
    private protected static RegretDataException NotDerived() =>
        Refusal.Because($"This data goes beyond one interval on one binary, and the model's code holds no formulations for that. Compile the model again.");

    private protected virtual Formulation GeneralAdversary(IReadOnlyList<double> plan, int scenario) => throw NotDerived();

    /// <summary>Builds <see cref="Classical"/>.</summary>
    protected abstract ClassicalFormulation BuildClassical();
}
