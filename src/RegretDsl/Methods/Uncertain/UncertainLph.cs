using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The generated LPH MILP beyond the textbook case, then the true regret of its solution.</summary>
internal static class UncertainLph
{
    public static void Run(UncertainContext context, UncertainJudge judge, RegretProblem problem, Deadline deadline)
    {
        // The midpoint plan gives the lower bound, and settles whether there is a plan at all.
        if (new FixedCostPlans(context, judge).AssessMidpoint(deadline.Share(0.3), competes: false) is not { } midpoint)
        {
            return;
        }

        SparseProgram lph = context.Futures.WithoutForbidden(problem.BuildLph().Program);
        Precision precision = context.Precision;
        var request = new MipRequest { AbsoluteGap = Math.Min(precision.Tolerance, 1e-4) };
        Deadline share = deadline.Share(0.85);
        MipResult result = context.Backend.Mip.Solve(
            lph with { Costs = Array.ConvertAll(lph.Costs, precision.ToUnits), Offset = precision.ToUnits(lph.Offset) }, request, share);
        if (result.Values is { } values && Feasibility.Rounded(context.Futures.Program, values) is var plan && Feasibility.RowsHold(context.Futures.Program, plan))
        {
            double objective = precision.ToUnits(Vectors.Dot(lph.Costs, values) + lph.Offset);
            Assessment assessment = judge.Assess(plan, deadline);
            assessment = assessment with { AtMost = Math.Max(assessment.AtLeast, Math.Min(assessment.AtMost, precision.RoundDown(objective))) };
            context.Ledger.Update(known => known with { Best = assessment, LphObjective = objective });
        }

        if (result.Status != MipStatus.Finished)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Update(known => known with { WasCutShort = known.WasCutShort || share.IsNear });
        }

        if (result.Status == MipStatus.NoOptimum)
        {
            context.Ledger.Warn("LPH has no solution, because the adversary's LP relaxation is unbounded. This is the midpoint plan instead.");
        }
    }
}
