using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Lph;

/// <summary>The optimum of the generated LPH MILP, then the true regret of its plan.</summary>
internal static class LphMethod
{
    public static void Run(SolveContext original)
    {
        bool isExact = original.Structure.HasIntegralRelaxation(original.Problem.Classical);
        (ModelStructure rivals, Instance plans) = original.Uses(Parts.Presolve) ? original.Structure.ReduceLph(original.Deadline.Share(0.1)) : (original.Structure, original.Instance);
        SolveContext context = original with { Structure = rivals };
        using Judge judge = context.NewJudge();

        // The midpoint plan gives the lower bound and a start, and settles whether there is a plan at all.
        if (AmuMethod.AssessMidpoint(context, judge, context.Deadline.Share(0.3), competes: false) is not { } midpoint)
        {
            return;
        }

        // Some time is kept back for the adversary.
        Deadline share = context.Deadline.Share(0.93);
        var record = new LphRecord(context, isExact);
        MipStatus status = new LphSolve(context with { Deadline = share }, plans, record).From(midpoint, judge);
        if (status == MipStatus.NoOptimum)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Warn(
                "LPH has no solution, because the LP relaxation is unbounded without the bounds that 'relax' leaves out. "
                + "This is the midpoint plan instead; remove 'relax' to use LPH.");
            return;
        }

        if (record.Plan is { } plan)
        {
            double objective = Math.Round(record.Objective, 9);
            Assessment assessment = judge.Assess(plan, context.Deadline);
            assessment = assessment with { AtMost = Math.Max(assessment.AtLeast, Math.Min(assessment.AtMost, context.Precision.RoundDown(objective))) };
            context.Ledger.Update(known => known with { Best = assessment, LphObjective = objective });
        }

        if (status != MipStatus.Finished)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Update(known => known with { WasCutShort = known.WasCutShort || share.IsNear });
            if (!share.IsNear)
            {
                context.Ledger.Warn("The solvers gave up on the LPH MILP at their limits of numerical precision, so this may not be its best plan.");
            }
        }
    }
}
