using RegretDsl.Modeling;
using RegretDsl.Regret;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Turns what the ledger holds into the public results, in the model's own sense and units.</summary>
internal static class Results
{
    public static SolveResult Of(SolveRun run, IEngine engine, ClassicalFormulation classical, SolveOptions options, bool endedInTime)
    {
        Findings findings = run.Ledger.Findings;
        Precision precision = engine.Precision;
        Assessment? best = findings.Verdict is null ? findings.Best ?? findings.Midpoint : null;
        bool isClosed = best is not null && findings.LowerBound >= best.AtMost;
        bool isHeuristic = options.Method is Method.Amu or Method.Lph;

        // These methods end with a step that has a share of the time. The others go on until nearly all of it is gone.
        bool ranOutOfItsShare = findings.WasCutShort && (isHeuristic || options.Method == Method.Ids || run.Limit.SecondsLeft < 0.25 * run.Elapsed.TotalSeconds);
        StopReason stop =
            findings.Verdict is not null || (isClosed && !isHeuristic) ? StopReason.Finished
            : !isClosed && run.ReachesGap(findings) ? StopReason.Gap
            : endedInTime && run.Limit.IsTimed && ranOutOfItsShare ? StopReason.TimeLimit
            : run.StopAfter(endedInTime);

        Evaluation? described = best is null ? null : Of(best, engine, stop);
        bool isCoarse = best is not null && precision.IsTooCoarseFor(best.AtMost);
        List<string> warnings = [.. findings.Warnings, .. described?.Warnings ?? []];
        if (!isCoarse && stop == StopReason.Finished && findings.Verdict is null && (best is not { IsExact: true } || (!isClosed && !isHeuristic)))
        {
            warnings.Add($"The solvers ran into limits of numerical precision or memory, and stopped without a proof. The bounds reported still hold.{AwkwardEntry.In(classical)}");
        }

        // A plan without regret is optimal in every scenario, and so at the midpoints.
        Assessment? midpoint = findings.Midpoint is not { IsExact: true } && best is { AtMost: 0 } && !isCoarse ? best : findings.Midpoint;
        return new SolveResult
        {
            Method = options.Method,
            Criterion = options.Criterion,
            Fixed = FixedValues.Named(classical, run.Ledger.Limits),
            Status = findings.Verdict ?? (best is null ? SolveStatus.NoSolution : isClosed && !isCoarse ? SolveStatus.Optimal : SolveStatus.Feasible),
            Stop = stop,
            Best = described,
            Midpoint = best is not null && midpoint is not null ? Of(midpoint, engine, stop) : null,
            LowerBound = best is null && findings.Verdict is not null ? 0 : precision.FromUnits(findings.SafeLowerBound(precision)),
            LphObjective = findings.LphObjective is { } objective ? precision.FromUnits(objective) : null,
            Elapsed = run.Elapsed,
            History = run.Ledger.History(),
            Conflict = findings.Conflict,
            Warnings = warnings,
        };
    }

    public static Evaluation Of(Assessment assessment, IEngine engine, StopReason stop) => Within(engine.Precision, assessment, engine.Describe(assessment), stop);

    /// <summary>The evaluation, claiming no more than the precision allows.</summary>
    public static Evaluation Within(Precision precision, Assessment assessment, Evaluation evaluation, StopReason stop)
    {
        evaluation = evaluation with { Stop = assessment.IsExact ? StopReason.Finished : stop };
        return !precision.IsTooCoarseFor(assessment.AtMost) ? evaluation : evaluation with
        {
            Regret = precision.FromUnits(precision.SafeRegret(assessment.AtMost)),
            RegretExact = false,
            Warnings =
            [
                Invariant($"The precision is limited: beside {precision.LargestEntry ?? "costs this large"}, the solvers cannot see differences below about {precision.FromUnits(precision.Slack):G2}. ")
                + "The regret is given as an upper bound that allows for this, and is not called optimal. Remove what all plans pay alike, or round the costs.",
            ],
        };
    }
}
