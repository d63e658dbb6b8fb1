using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Auto;

/// <summary>The first plans and bounds: the steps of AMU, with its time for as long as nothing better is in sight.</summary>
internal sealed class Opening(SolveContext context, Judge judge)
{
    private const int MillisecondsBetweenLooks = 50;

    // The tree's root needs little time, and its bound is far better than half the midpoint plan's regret.
    private const double MostShare = 0.9;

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
    public bool AssessFixedScenarios()
    {
        double excess = 0;
        Plan? plan = quick is { Best: { } known } && quick.IsProven(midpoint)
            ? known
            : AmuMethod.SolveAt(midpoint.Costs, context, judge, context.Deadline.Share(0.5), out excess);
        if (plan is null)
        {
            return false;
        }

        AssessUnlessBeaten(plan, excess);
        var query = new Query(context.Instance.Upper, context.Precision.Step) { Effort = Effort.Heuristic };
        if (!context.Deadline.IsReached && judge.Respond(query, context.Deadline.Share(0.1)).Best is { } upper && !upper.Equals(plan))
        {
            context.Ledger.Offer(judge.Assess(upper, context.Deadline.Share(0.1), context.Ledger.Findings.Regret));
        }

        // The threads share a long proof, and the tree can drop little before it ends.
        if (judge.IsSlow && context.Ledger.Favourite.Assessment is { } favourite)
        {
            context.Prove(favourite.Plan, judge, context.Deadline.Share(MostShare));
        }

        return true;
    }

    /// <summary>The midpoint plan gets most of the time if it needs it, unless another plan is known to be as good, or is likely to be better. Then it only gets a small share.</summary>
    private void AssessUnlessBeaten(Plan plan, double excess)
    {
        Assessment first = context.Structure.HasInstantRivals ? judge.Screen(plan, context.Deadline) : judge.Estimate(plan, context.Deadline);
        context.Ledger.Offer(first);
        Deadline share = context.Deadline.Share(0.2);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Deadline.Token);
        var watcher = new Worker(() =>
        {
            while (!stop.Token.WaitHandle.WaitOne(MillisecondsBetweenLooks))
            {
                // The other threads share their rivals, which may show that this plan regrets more.
                if (share.IsReached && (context.Ledger.Findings.Regret <= judge.Recall(plan).AtLeast || context.Ledger.Favourite.Assessment?.AtLeast < first.AtLeast))
                {
                    stop.Cancel();
                }
            }
        });
        try
        {
            AmuMethod.Record(plan, excess, context, judge, Deadline.After(context.Deadline.SecondsLeft, stop.Token).Share(MostShare), competes: true);
        }
        finally
        {
            stop.Cancel();
            watcher.Wait(Timeout.InfiniteTimeSpan);
        }
    }
}
