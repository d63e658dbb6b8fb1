using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Paper;

/// <summary>Iterated dual substitution (Wu, Iori, Martello and Yagiura): LPH again and again, each time without the plans that the last one beats.</summary>
internal static class IdsMethod
{
    public static void Run(SolveContext context, Judge judge)
    {
        if (AmuMethod.AssessMidpoint(context, judge, context.Deadline.Share(0.3), competes: true) is null)
        {
            return;
        }

        Instance instance = context.Instance;
        SparseProgram lph = new LphProgram(context).Program;
        var rows = new List<SparseRow>();
        var request = new MipRequest { AbsoluteGap = Math.Min(context.Precision.Tolerance, 1e-4) };
        while (!context.Deadline.IsReached)
        {
            Deadline share = context.Deadline.Share(0.93);
            MipResult result = context.Backend.Mip.Solve(RowList.Append(lph, rows), request, share);
            if (result.Status == MipStatus.NoOptimum)
            {
                // LPH is also infeasible when its relaxation is unbounded, so the proof rests on the classical rows alone.
                result = context.Backend.Mip.Solve(RowList.Append(instance.Program, rows), request, context.Deadline);
            }

            if (result.Status == MipStatus.NoOptimum)
            {
                context.Ledger.RaiseBound(context.Ledger.Findings.Regret);
                return;
            }

            if (result.Values is not { } values || instance.PlanFrom(values) is not { } plan)
            {
                context.Ledger.Update(known => known with { WasCutShort = share.IsNear });
                return;
            }

            Assessment assessment = context.Consider(plan, judge);
            if (result.Status != MipStatus.Finished || assessment.AtLeast < context.Ledger.Cutoff)
            {
                context.Ledger.Update(known => known with { WasCutShort = share.IsNear });
                return;
            }

            rows.Add(Beating(plan, instance));
            if (!instance.Precision.IsWhole)
            {
                rows.Add(Excluding(plan, instance));
            }
        }
    }

    /// <summary>A plan that does not beat this one even in this one's worst case cannot regret less. Without whole costs the row is not strict.</summary>
    public static SparseRow Beating(Plan plan, Instance instance)
    {
        double[] scenario = instance.WorstCaseOf(plan);
        int[] columns = [.. Enumerable.Range(0, instance.ColumnCount).Where(column => scenario[column] != 0)];
        double limit = plan.Cost(instance.Upper) - (instance.Precision.IsWhole ? 1 : 0);
        return new(columns, Array.ConvertAll(columns, column => scenario[column]), double.NegativeInfinity, limit);
    }

    /// <summary>Excludes the plans with the same worst case. Among those, a plan that is optimal in a master or in LPH is the best.</summary>
    public static SparseRow Excluding(Plan plan, Instance instance) => Feasibility.Distance(
        [.. Enumerable.Range(0, instance.ColumnCount).Where(column => instance.Width[column] > 0)], plan.ToDense(instance.ColumnCount), 1, double.PositiveInfinity);
}
