using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The plans that are best when nothing is uncertain: on average over the scenarios, with the intervals at their centre or at their worst.</summary>
internal sealed class FixedCostPlans(UncertainContext context, UncertainJudge judge)
{
    private readonly Futures futures = context.Futures;

    /// <summary>Assesses the midpoint plan, and offers it if it competes. If there is no plan at all, the ledger says why.</summary>
    public Assessment? AssessMidpoint(Deadline deadline, bool competes = true)
    {
        if (Best(future => future.CostsAt(future.Nature.Centre), deadline.Share(0.5), out double excess) is not { } plan)
        {
            return null;
        }

        Assessment assessment = judge.Assess(plan, deadline);
        if (competes)
        {
            context.Ledger.Offer(assessment);
        }

        context.Ledger.Update(known => known with { Midpoint = excess == 0 && double.IsFinite(assessment.AtMost) ? assessment : null });

        // Only where every choice of nature has its mirror image about the midpoints does that plan regret at most twice the least.
        if (futures.All is [{ Nature.Rows.Length: 0 }] && !context.IsRelative)
        {
            context.Ledger.RaiseBound((assessment.AtLeast / 2) - excess);
        }

        return assessment;
    }

    public void AssessUpper(Deadline deadline)
    {
        if (!futures.AreCertain && Best(future => Array.ConvertAll(future.CostRanges(), cost => cost.Upper), deadline.Share(0.5), out _) is { } plan)
        {
            judge.Consider(plan, deadline);
        }
    }

    /// <summary>The plan with the least mean cost, or one that costs at most <paramref name="excess"/> more.</summary>
    public double[]? Best(Func<Future, double[]> costsIn, Deadline deadline, out double excess)
    {
        double[] costs = futures.MeanCosts(costsIn);
        Future first = futures.All[0];
        double step = futures.Precision.IsWhole && futures.Uncertainty.Assumptions.Count == 0 ? futures.Precision.Step / 2 / futures.All.Length : futures.Precision.Tolerance;
        bool isOneModel = futures.All[^1].Slice == first.Slice && !context.Ledger.Limits.Any;
        var query = new Query(costs, step) { Known = isOneModel ? context.OwnPlans[0]!.Plan : null };
        Response response = isOneModel ? judge.Solver.Respond(first, query, deadline) : SolveTogether(query, deadline);
        excess = response.IsProven(query) ? 0 : response.Value - response.Bound;
        if (excess != 0 && deadline.IsNear)
        {
            context.Ledger.Update(known => known with { WasCutShort = true });
        }

        return response.Best?.ToDense(costs.Length);
    }

    private Response SolveTogether(Query query, Deadline deadline)
    {
        MipResult result = context.Backend.Mip.Solve(context.Ledger.Limits.Apply(futures.Program) with { Costs = query.Costs }, new MipRequest { AbsoluteGap = query.Step * 0.99 }, deadline);
        if (result.Status == MipStatus.NoOptimum)
        {
            NoOptimumDiagnosis.Record(futures.Classical, context.Backend, context.Ledger, deadline);
        }

        Response response = Response.Before(query);
        return (result.Values is { } values ? response.With(Plan.From(values), query) : response).WithBound(result.Bound);
    }
}
