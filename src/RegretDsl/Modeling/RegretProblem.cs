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

    /// <summary>Builds <see cref="Classical"/>.</summary>
    protected abstract ClassicalFormulation BuildClassical();
}
