using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Auto;

/// <summary>The first plans and bounds: the steps of AMU, with its time for as long as nothing better is in sight.</summary>
internal sealed class Opening(SolveContext context, Judge judge)
{
    private readonly Query midpoint = new(context.Instance.DoubledMidpoints(), context.Precision.Step);
    private Response? quick;

    /// <summary>Leaves a plan in the ledger at once, if one comes without a MIP solve that the midpoint's would only repeat.</summary>
    public void OfferQuickPlan()
    {
        quick = judge.Respond(midpoint with { Effort = Effort.Quick, MayFindNothing = true }, context.Deadline.Share(0.1));
        if (quick.Best is { } plan)
        {
            context.Ledger.Offer(judge.Estimate(plan, context.Deadline));
        }
    }

    /// <summary>Returns whether there is a plan.</summary>
    /// <param name="isAlone">Whether no other thread is searching for plans meanwhile.</param>
    public bool AssessFixedScenarios(bool isAlone)
    {
        double excess = 0;
        Plan? plan = quick is { Best: { } known } && quick.IsProven(midpoint)
            ? known
            : AmuMethod.SolveAt(midpoint.Costs, context, judge, context.Deadline.Share(isAlone || quick?.Best is null ? 0.5 : 0.25), out excess);
        if (plan is null)
        {
            return false;
        }

        AmuMethod.Record(plan, excess, context, judge, TimeFor(plan, isAlone), competes: true);
        var query = new Query(context.Instance.Upper, context.Precision.Step) { Effort = Effort.Heuristic };
        if (!context.Deadline.IsReached && judge.Respond(query, context.Deadline.Share(0.1)).Best is { } upper && !upper.Equals(plan))
        {
            context.Ledger.Offer(judge.Assess(upper, context.Deadline.Share(0.1), context.Ledger.Findings.Regret));
        }

        return true;
    }

    // A plan that is already beaten is assessed only to be reported.
    private Deadline TimeFor(Plan plan, bool isAlone)
    {
        Assessment estimate = judge.Estimate(plan, context.Deadline);
        context.Ledger.Offer(estimate);
        return context.Deadline.Share(estimate.AtLeast > context.Ledger.Findings.Regret ? 0.15 : isAlone ? 0.8 : 0.35);
    }
}
