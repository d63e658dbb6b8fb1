using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Turns what the ledger holds into the public results, in the model's own sense and units.</summary>
internal static class Results
{
    public static SolveResult Of(SolveRun run, ClassicalFormulation classical, SolveOptions options, bool endedInTime)
    {
        Findings findings = run.Ledger.Findings;
        Precision precision = run.Instance.Precision;
        Assessment? best = findings.Verdict is null ? findings.Best ?? findings.Midpoint : null;
        bool isCoarse = best is not null && precision.IsTooCoarseFor(best.AtMost);
        bool isClosed = best is not null && findings.LowerBound >= best.AtMost;
        bool isHeuristic = options.Method is Method.Amu or Method.Lph;
        StopReason stop =
            findings.Verdict is not null || (isClosed && !isHeuristic) ? StopReason.Finished
            : !isClosed && run.ReachesGap(findings) ? StopReason.Gap
            : !endedInTime ? run.Interruption ?? StopReason.TimeLimit
            : findings.WasCutShort && run.Limit.IsTimed ? StopReason.TimeLimit
            : StopReason.Finished;

        List<string> warnings = [.. findings.Warnings];
        if (isCoarse)
        {
            warnings.Add(Invariant($"The precision is limited: beside costs this large, the solvers cannot see differences below about {precision.FromUnits(precision.Slack):G2}. ")
                + "The regret may be off by that much, so it is not called optimal. Remove what all plans pay alike, or round the costs.");
        }
        else if (stop == StopReason.Finished && findings.Verdict is null && (best is null || (!isClosed && !isHeuristic)))
        {
            warnings.Add("The solvers ran into limits of numerical precision or memory, and stopped without a proof. The bounds reported still hold.");
        }

        return new SolveResult
        {
            Method = options.Method,
            Status = findings.Verdict ?? (best is null ? SolveStatus.NoSolution : isClosed && !isCoarse ? SolveStatus.Optimal : SolveStatus.Feasible),
            Stop = stop,
            Best = best is null ? null : Of(best, run.Instance, classical, stop),
            Midpoint = best is not null && findings.Midpoint is { } midpoint ? Of(midpoint, run.Instance, classical, stop) : null,
            LowerBound = best is null && findings.Verdict is not null ? 0 : precision.FromUnits(findings.SafeLowerBound(precision)),
            LphObjective = findings.LphObjective is { } objective ? precision.FromUnits(objective) : null,
            Elapsed = run.Elapsed,
            History = run.Ledger.History(),
            Conflict = findings.Conflict,
            Warnings = warnings,
        };
    }

    public static Evaluation Of(Assessment assessment, Instance instance, ClassicalFormulation classical, StopReason stop)
    {
        double sign = classical.Sense == ObjectiveSense.Maximize ? -1 : 1;
        double[] scenario = instance.WorstCaseOf(assessment.Plan);
        double Objective(Plan plan) => (sign * instance.Precision.FromUnits(plan.Cost(scenario))) + classical.ObjectiveOffset;
        return new Evaluation
        {
            SolutionValues = assessment.Plan.ToDense(instance.ColumnCount),
            RivalValues = assessment.Rival.ToDense(instance.ColumnCount),
            Regret = instance.Precision.FromUnits(assessment.AtMost),
            RegretExact = assessment.IsExact,
            SolutionObjective = Objective(assessment.Plan),
            RivalObjective = Objective(assessment.Rival),
            Stop = assessment.IsExact ? StopReason.Finished : stop,
        };
    }
}
