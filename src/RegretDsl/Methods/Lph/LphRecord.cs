using RegretDsl.Regret;

namespace RegretDsl.Methods.Lph;

/// <summary>The plan with the least LPH objective so far, shared between the searches for it. It keeps the ledger informed.</summary>
/// <param name="context">The solve.</param>
/// <param name="isExact">Whether the objective is the regret, so that a bound on one is a bound on the other.</param>
internal sealed class LphRecord(SolveContext context, bool isExact)
{
    private readonly object gate = new();

    public Plan? Plan { get; private set; }

    public double Objective { get; private set; } = double.PositiveInfinity;

    /// <summary>How far above the optimum a finished search may end.</summary>
    public double Gap { get; } = Math.Min(context.Precision.Tolerance, 1e-4);

    public double Cutoff => Objective - (isExact ? Math.Max(Gap, context.Precision.Step) : Gap);

    public void Offer(Plan plan, double objective)
    {
        lock (gate)
        {
            if (objective >= Objective)
            {
                return;
            }

            (Plan, Objective) = (plan, objective);
            if (context.Ledger.Offer(new(plan, plan, 0, Math.Max(0, context.Precision.RoundDown(objective)))))
            {
                context.Ledger.Update(known => known with { LphObjective = objective });
            }
        }
    }

    /// <summary>Takes a proof that no plan's objective is below both the bound and the cutoff.</summary>
    public void RaiseBound(double bound)
    {
        if (isExact)
        {
            context.Ledger.RaiseBound(bound);
        }
    }
}
