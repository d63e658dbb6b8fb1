using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Paper;

/// <summary>The better of the optimal plans at midpoint costs and at upper costs. Every other method starts with a part of it.</summary>
internal static class AmuMethod
{
    public static void Run(SolveContext context, Judge judge)
    {
        if (AssessMidpoint(context, judge, context.Deadline, competes: true) is not null
            && SolveAt(context.Instance.Upper, context, judge, context.Deadline.Share(0.5), out _) is { } upper)
        {
            context.Consider(upper, judge);
        }
    }

    public static Assessment? AssessMidpoint(SolveContext context, Judge judge, Deadline deadline, bool competes) =>
        SolveAt(context.Instance.DoubledMidpoints(), context, judge, deadline.Share(0.5), out double excess) is { } plan
            ? Record(plan, excess, context, judge, deadline, competes)
            : null;

    /// <summary>Assesses the plan found at midpoint costs. If it is optimal there, it regrets at most twice the optimum.</summary>
    public static Assessment Record(Plan plan, double excess, SolveContext context, Judge judge, Deadline deadline, bool competes)
    {
        Assessment assessment = judge.Assess(plan, deadline);
        context.Ledger.Update(known => known with { Midpoint = excess == 0 && double.IsFinite(assessment.AtMost) ? assessment : null });
        if (competes || excess > 0)
        {
            context.Ledger.Offer(assessment);
        }

        // R(y) ≤ 2 R(optimum) + (what y costs above the optimum at doubled midpoints).
        context.Ledger.RaiseBound((assessment.AtLeast - excess) / 2);
        return assessment;
    }

    /// <summary>
    /// The classical optimum, or a plan that costs at most <paramref name="excess"/> more. Without any plan by the deadline it takes
    /// the rest of the solve's time; if there is no optimum, it records why.
    /// </summary>
    public static Plan? SolveAt(double[] costs, SolveContext context, Judge judge, Deadline deadline, out double excess)
    {
        var query = new Query(costs, context.Precision.Step);
        Response response = judge.Respond(query, deadline);
        if (response is { Best: null, HasNoOptimum: false } && deadline.IsReached)
        {
            response = judge.Respond(query with { IsLastChance = true }, context.Deadline);
        }

        excess = response.IsProven(query) ? 0 : response.Value - response.Bound;
        if (excess != 0 && deadline.IsNear)
        {
            context.Ledger.Update(known => known with { WasCutShort = true });
        }

        if (response.HasNoOptimum)
        {
            NoOptimumDiagnosis.Record(context.Problem.Classical, context.Backend, context.Ledger, context.Deadline);
            return null;
        }

        return response.Best;
    }
}
