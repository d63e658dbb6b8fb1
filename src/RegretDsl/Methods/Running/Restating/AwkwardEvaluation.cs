using RegretDsl.Modeling;
using RegretDsl.Regret;
using static System.FormattableString;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>The regret of one plan among awkward numbers. The plan may use what no good plan would, so only its worst case is restated.</summary>
internal static class AwkwardEvaluation
{
    public static Evaluation Of(double[] plan, ClassicalFormulation classical, IEngine written, SolveRun run, SolveOptions options)
    {
        Interval[] costs = RestatedProblem.Minimised(classical);
        double[] scenario = [.. costs.Select((cost, column) => plan[column] > 0.5 ? cost.Upper : cost.Lower)];
        CertainSolve? rivals = null;
        StopReason stop = run.StopAfter(run.Execute(() => rivals = new(classical, classical.Program with { Costs = scenario }, run, options)));
        Plan given = Plan.From(plan);
        if (rivals is not { Values: { } rival, HasNoOptimum: false } found)
        {
            return Results.Of(new Assessment(given, given, 0, double.PositiveInfinity), written, stop);
        }

        double excess = found.ExcessOf(plan);
        var assessment = new Assessment(given, excess > 0 ? Plan.From(rival) : given, Math.Max(0, excess), Math.Max(0, excess + found.Doubt));
        Evaluation evaluation = Results.Within(found.Precision, assessment, RestatedEngine.AtTrueCosts(written, assessment, found.Precision.FromUnits(assessment.AtMost)), stop);
        double forbidding = CostTiers.Of(costs, written.Precision).Where(tier => tier.IsForbidding).Select(tier => tier.Smallest).DefaultIfEmpty(double.PositiveInfinity).Min();
        int[] used = [.. Enumerable.Range(0, plan.Length).Where(column => plan[column] > 0 && scenario[column] >= forbidding)];
        return used is [int first, ..]
            ? evaluation with { Warnings = [Invariant($"The plan uses {classical.ColumnName(first)}, which has a forbidding cost of {scenario[first]:G6}{Others(used.Length - 1)}."), .. evaluation.Warnings] }
            : evaluation;
    }

    private static string Others(int count) => count == 0 ? "" : Invariant($", and {count} more like it");
}
