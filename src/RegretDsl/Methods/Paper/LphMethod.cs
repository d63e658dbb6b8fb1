using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Paper;

/// <summary>The generated LPH MILP, then the true regret of its solution.</summary>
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

        var lph = new LphProgram(context);
        double[]? start = lph.Complete(midpoint.Plan, context.Deadline.Share(0.2));

        // Some time is kept back for the adversary.
        Deadline share = context.Deadline.Share(0.93);
        MipResult result = Solve(context, lph.Among(plans, start), start, isExact, share);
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
            double objective = Math.Round(Vectors.Dot(lph.Program.Costs, values), 9);
            Assessment assessment = judge.Assess(plan, context.Deadline);
            assessment = assessment with { AtMost = Math.Max(assessment.AtLeast, Math.Min(assessment.AtMost, context.Precision.RoundDown(objective))) };
            context.Ledger.Update(known => known with { Best = assessment, LphObjective = objective });
        }

        if (result.Status != MipStatus.Finished)
        {
            context.Ledger.Offer(midpoint);
            context.Ledger.Update(known => known with { WasCutShort = known.WasCutShort || share.IsNear });
            if (!share.IsNear)
            {
                context.Ledger.Warn("The solvers gave up on the LPH MILP at their limits of numerical precision, so this may not be its best plan.");
            }
        }
    }

    private static MipResult Solve(SolveContext context, SparseProgram lph, double[]? start, bool isExact, Deadline deadline)
    {
        bool Note(double[] values)
        {
            double objective = Vectors.Dot(lph.Costs, values);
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

        MipResult result = SolverRace.For(context).Solve(lph, request, deadline);
        request.OnBound?.Invoke(result.Bound);
        return result;
    }
}
