using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Paper;

/// <summary>The generated LPH MILP, then the true regret of its solution.</summary>
internal static class LphMethod
{
    public static void Run(SolveContext context, Judge judge)
    {
        // The midpoint plan gives the lower bound and a start, and settles whether there is a plan at all.
        if (AmuMethod.AssessMidpoint(context, judge, context.Deadline.Share(0.3), competes: false) is not { } midpoint)
        {
            return;
        }

        var lph = new LphProgram(context);
        bool isExact = context.Structure.HasIntegralRelaxation(context.Problem.Classical);
        MipResult result = Solve(context, lph, lph.Complete(midpoint.Plan, context.Deadline.Share(0.2)), isExact);
        if (result.Status == MipStatus.NoOptimum)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Warn(
                "LPH has no solution, because the LP relaxation is unbounded without the bounds that 'relax' leaves out. "
                + "This is the midpoint plan instead; remove 'relax' to use LPH.");
            return;
        }

        if (result.Values is { } values && context.Instance.PlanFrom(values) is { } plan)
        {
            double objective = Vectors.Dot(lph.Program.Costs, values);
            Assessment assessment = judge.Assess(plan, context.Deadline);
            assessment = assessment with { AtMost = Math.Max(assessment.AtLeast, Math.Min(assessment.AtMost, context.Precision.RoundDown(objective))) };
            context.Ledger.Update(known => known with { Best = assessment, LphObjective = objective });
        }

        if (result.Status != MipStatus.Finished)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Update(known => known with { WasCutShort = true });
        }
    }

    private static MipResult Solve(SolveContext context, LphProgram lph, double[]? start, bool isExact)
    {
        bool Note(double[] values)
        {
            double objective = Vectors.Dot(lph.Program.Costs, values);
            if (context.Instance.PlanFrom(values) is { } plan && context.Ledger.Offer(new(plan, plan, 0, Math.Max(0, context.Precision.RoundDown(objective)))))
            {
                context.Ledger.Update(known => known with { LphObjective = objective });
            }

            return true;
        }

        var request = new MipRequest
        {
            Start = start,
            AbsoluteGap = Math.Min(context.Precision.Tolerance, 1e-4),
            OnSolution = Note,
            OnBound = isExact ? context.Ledger.RaiseBound : null,
        };

        // Some time is kept back for the adversary.
        MipResult result = context.Backend.Mip.Solve(lph.Program, request, context.Deadline.Share(0.93));
        request.OnBound?.Invoke(result.Bound);
        return result;
    }
}
