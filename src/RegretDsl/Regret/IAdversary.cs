using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Solves the classical model again and again, under costs that lie within the intervals or are a multiple of such costs.</summary>
internal interface IAdversary : IDisposable
{
    Response Respond(Query query, Deadline deadline);
}

/// <summary>What a query asks of the adversary.</summary>
internal enum Effort
{
    /// <summary>The best plan, and a proof.</summary>
    Proof,

    /// <summary>A very good plan, but a proof only where that is cheap.</summary>
    Heuristic,

    /// <summary>A good plan at little cost.</summary>
    Quick,
}

/// <param name="Costs">One per column.</param>
/// <param name="Step">A plan counts as cheaper only if it saves this much.</param>
internal sealed record Query(double[] Costs, double Step)
{
    /// <summary>A plan to beat.</summary>
    public Plan? Known { get; init; }

    /// <summary>Any plan that costs at most this ends the search.</summary>
    public double Enough { get; init; } = double.NegativeInfinity;

    public Effort Effort { get; init; }

    /// <summary>Whether no plan is a better answer than one that takes a full MIP solve.</summary>
    public bool MayFindNothing { get; init; }

    /// <summary>Whether even a poor plan is a better answer at the deadline than none.</summary>
    public bool IsLastChance { get; init; }
}

/// <param name="Best">The cheapest plan found.</param>
/// <param name="Value">Its cost; infinity without one.</param>
/// <param name="Bound">No plan costs less.</param>
internal sealed record Response(Plan? Best, double Value, double Bound)
{
    /// <summary>Whether the model is known to be infeasible or unbounded.</summary>
    public bool HasNoOptimum { get; init; }

    public static Response Before(Query query) =>
        new(query.Known, query.Known?.Cost(query.Costs) ?? double.PositiveInfinity, double.NegativeInfinity);

    // The factor forgives the rounding error between a solver's sum and ours.
    public bool IsProven(Query query) => Bound >= Value - (query.Step * 1.001);

    public bool Answers(Query query) => HasNoOptimum || (Best is not null && (Value <= query.Enough || IsProven(query)));

    public Response With(Plan plan, Query query) => plan.Cost(query.Costs) is var value && value < Value ? this with { Best = plan, Value = value } : this;

    public Response WithBound(double bound) => bound > Bound ? this with { Bound = Math.Min(bound, Value) } : this;
}
