using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Paper;

/// <summary>Logic-based Benders decomposition (the paper's Algorithm 1) on the generated master: one MIP solve for each cut.</summary>
internal static class BendersMethod
{
    public static void Run(SolveContext context, Judge judge)
    {
        if (AmuMethod.SolveAt(context.Instance.Upper, context, judge, context.Deadline.Share(0.5), out _) is { } first)
        {
            Iterate(context, judge, [first]);
        }
    }

    public static void Iterate(SolveContext context, Judge judge, IEnumerable<Plan> firstRivals)
    {
        Instance instance = context.Instance;
        BendersMaster generated = context.Problem.BuildLazyMaster();
        var rivals = new HashSet<Plan>(firstRivals);
        SparseRow CutFor(Plan rival) => instance.InUnits(generated.CutFor(rival.ToDense(instance.ColumnCount)));
        SparseProgram master = RowList.Append(instance.InUnits(generated.Formulation.Program) with { LazyRows = instance.Program.LazyRows }, rivals.Select(CutFor));
        bool hasExclusions = false;
        while (!context.Deadline.IsReached)
        {
            var request = new MipRequest
            {
                Start = hasExclusions ? null : StartFrom(context.Ledger.Findings.Best, instance, rivals),
                AbsoluteGap = context.Precision.Step * 0.99,
                OnBound = context.Ledger.RaiseBound,
            };
            MipResult result = context.Backend.Mip.Solve(master, request, context.Ledger.Findings.Best is null ? context.Deadline.Share(0.7) : context.Deadline);
            context.Ledger.RaiseBound(hasExclusions && result.Status == MipStatus.NoOptimum ? context.Ledger.Findings.Regret : result.Bound);
            Plan? plan = result.Values is { } values ? instance.PlanFrom(values) : context.Ledger.Findings.Best is null ? rivals.First() : null;
            if (plan is null)
            {
                return;
            }

            Assessment assessment = judge.Assess(plan, context.Deadline);
            context.Ledger.Offer(assessment);
            if (rivals.Add(assessment.Rival))
            {
                master = RowList.Append(master, [CutFor(assessment.Rival)]);
            }
            else if (result.Status == MipStatus.Finished && !context.Ledger.Findings.IsClosed)
            {
                // The master met this cut only within its tolerance. The plan has been assessed, so it may be excluded outright.
                if (!assessment.IsExact)
                {
                    return;
                }

                master = RowList.Append(master, [IdsMethod.Excluding(plan, instance)]);
                hasExclusions = true;
            }
        }
    }

    private static double[]? StartFrom(Assessment? best, Instance instance, HashSet<Plan> rivals)
    {
        if (best is null)
        {
            return null;
        }

        double[] scenario = instance.WorstCaseOf(best.Plan);
        return [.. best.Plan.ToDense(instance.ColumnCount), rivals.Min(rival => rival.Cost(scenario))];
    }
}
