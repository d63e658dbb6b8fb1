using RegretDsl.Regret;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Turns what the ledger holds into the public results, in the model's own sense and units.</summary>
internal static class Results
{
    public static SolveResult Of(SolveRun run, IEngine engine, SolveOptions options, bool endedInTime)
    {
        Findings findings = run.Ledger.Findings;
        Precision precision = engine.Precision;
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
            Criterion = options.Criterion,
            Status = findings.Verdict ?? (best is null ? SolveStatus.NoSolution : isClosed && !isCoarse ? SolveStatus.Optimal : SolveStatus.Feasible),
            Stop = stop,
            Best = best is null ? null : Of(best, engine, stop),
            Midpoint = best is not null && findings.Midpoint is { } midpoint ? Of(midpoint, engine, stop) : null,
            LowerBound = best is null && findings.Verdict is not null ? 0 : precision.FromUnits(findings.SafeLowerBound(precision)),
            LphObjective = findings.LphObjective is { } objective ? precision.FromUnits(objective) : null,
            Elapsed = run.Elapsed,
            History = run.Ledger.History(),
            Conflict = findings.Conflict,
            Warnings = warnings,
        };
    }

    public static Evaluation Of(Assessment assessment, IEngine engine, StopReason stop) =>
        engine.Describe(assessment) with { Stop = assessment.IsExact ? StopReason.Finished : stop };
}
