using RegretDsl.Cli.Summarize;
using static RegretDsl.Study.Markdown;

namespace RegretDsl.Study;

/// <summary>The numbers that decide each of the paper's findings, with the verdict of the rule that docs/study.md states.</summary>
internal static class Findings
{
    private const double FarQuicker = 3;

    public static Dictionary<string, string> Of(StudyResults study)
    {
        Slice[] families = [.. study.Groups.GroupBy(group => group.Family).Select(family => new Slice(family.Key, [.. family]))];
        return new()
        {
            ["conditions"] = Conditions(study),
            ["lph-beats-amu"] = Table(
                ["Family", "LPH beats AMU?", "Paper: better or tied", "mean improvement %", "Here: better, tied, worse", "mean improvement %", "LPH finished", "there: better, tied, worse", "mean improvement %"],
                textColumns: 2,
                families.Select(Quality)),
            ["lph-is-quicker"] = Table(
                ["Family", "LPH far quicker?", "Paper: Benders time / LPH time", "Here: Benders time / LPH time", "Both finished", "Only LPH", "Only Benders", "Neither"],
                textColumns: 2,
                families.Select(Speed)),
            ["hardest"] = Table(
                ["Instances", "Hardest?", "Paper: Benders solved", "gap", "Here: Benders solved", "gap", "time", "LPH time", "`auto` solved", "gap", "time"],
                textColumns: 2,
                Comparisons(study, families).SelectMany(Hardness)),
            ["auto"] = Table(
                ["Family", "Benders solved", "`auto` solved", "Benders time / `auto` time", "`auto` against the best other plan: better, tied, worse", "`auto` gap", "Gap to Benders' bound: AMU", "LPH"],
                textColumns: 1,
                families.Select(Auto)),
        };
    }

    public static bool Finished(InstanceResults instance, Method method) => instance.Runs[method].Figures?.Stop == StopReason.Finished;

    public static double?[] Improvements(IEnumerable<InstanceResults> instances) =>
        [.. instances.Select(instance => instance.ImprovementOverAmu(Method.Lph)).Where(improvement => improvement is not null)];

    private static string Conditions(StudyResults study)
    {
        Measurement[] runs = [.. study.Instances.SelectMany(instance => instance.Runs.Values)];
        int paths = study.Groups.Where(group => group.IsPath).Sum(group => group.Ours.Count);
        int generated = study.Instances.Count(instance => instance.Name.Contains("_s", StringComparison.Ordinal));
        string options = string.Join(" and ", study.Batches.Values.Select(batch => $"`{string.Join(' ', batch.Options)}`").Distinct());
        return $"""
            - Instances: {paths} of paths and {study.Instances.Count() - paths} of covering, from {study.Groups.Count(group => group.Ours.Count > 0)} of the {study.Groups.Count} groups. Generated: {generated}; files of Pereira and Averbakh: {study.Instances.Count() - generated}.
            - Each run: {options}. Machine: {study.Machine}.
            - Of {runs.Length} runs, {runs.Count(run => run.Figures is null)} failed, {runs.Count(run => run is { Figures: not null, Regret: null })} ended without a plan, and {runs.Count(run => run is { Regret: not null, Figures.RegretExact: not true })} gave only an upper bound on their plan's regret.
            - Instances with a published lower bound: {study.Instances.Count(instance => instance.Reference?.Lower is not null)}. Contradictions between bounds: {study.Instances.Sum(instance => instance.Contradictions().Count())}.
            """;
    }

    private static string[] Quality(Slice family)
    {
        double?[] all = Improvements(family.Ours);
        double?[] finished = Improvements(family.Ours.Where(instance => Finished(instance, Method.Lph)));
        string verdict = all.Length == 0 ? "-" : Wins(all) ? "yes" : Wins(finished) ? "only where it finishes" : finished.Length == 0 ? "undecided" : "no";
        return
        [
            family.Name, verdict, family.PaperShare("better_or_tied"), Figure(family.PaperMean("improvement_mean")),
            Signs(all), Figure(all.Average()), Share(family.Ours, instance => Finished(instance, Method.Lph)), Signs(finished), Figure(finished.Average()),
        ];

        static bool Wins(double?[] sample) => sample.Average() > 0 && sample.Count(value => value > 0) > sample.Count(value => value < 0);
    }

    private static string[] Speed(Slice family)
    {
        // The paper gives times for solved instances only; the others took its whole hour.
        double? paper = GeometricMean(family.Groups.Select(group =>
            (((group.Paper["benders_seconds"] ?? 0) * group.Paper["benders_solved"]) + (3600 * (group.Paper["instances"] - group.Paper["benders_solved"])))
            / group.Paper["instances"] / group.Paper["lph_seconds"]));
        (double? ratio, string shown) = TimeRatio(family, Method.Lph);
        bool understated = Count(lph: true, benders: false) > 0;
        string verdict = ratio switch
        {
            null => family.Ours.Length == 0 ? "-" : "undecided",
            >= FarQuicker => "yes",
            > 1 => understated ? "quicker; the limit hides how much" : "quicker, not far",
            _ => "no",
        };
        return [family.Name, verdict, Figure(paper), shown, $"{Count(true, true)}", $"{Count(true, false)}", $"{Count(false, true)}", $"{Count(false, false)}"];

        int Count(bool lph, bool benders) => family.Ours.Count(instance => Finished(instance, Method.Lph) == lph && Finished(instance, Method.Benders) == benders);
    }

    /// <summary>Over the instances that either method finished. A run cut short makes the ratio a bound.</summary>
    private static (double? Ratio, string Shown) TimeRatio(Slice family, Method method)
    {
        InstanceResults[] decided = [.. family.Ours.Where(instance =>
            instance.Runs[method].Figures is not null && instance.Runs[Method.Benders].Figures is not null && (Finished(instance, method) || Finished(instance, Method.Benders)))];
        double? ratio = GeometricMean(decided.Select(instance => (double?)instance.Runs[Method.Benders].Seconds / instance.Runs[method].Seconds));
        string relation = (decided.All(instance => Finished(instance, Method.Benders)), decided.All(instance => Finished(instance, method))) switch
        {
            (true, true) => "",
            (false, true) => "≥ ",
            (true, false) => "≤ ",
            _ => "≈ ",
        };
        return (ratio, relation + Figure(ratio));
    }

    /// <summary>Each comparison ends with the instances that the paper finds hardest.</summary>
    private static IEnumerable<Slice[]> Comparisons(StudyResults study, Slice[] families)
    {
        yield return By("Karaşan", "width", group => group.Fields[4], "25", "10", "5");
        yield return By("Coco", "rows", group => group.Fields[1].Split('x')[0] is "5" or "20" ? group.Fields[1].Split('x')[0] : "32 or 44", "32 or 44", "20", "5");
        yield return By("Karaşan", "δ", group => group.Fields[3], "0.5", "0.9");
        yield return By("Coco", "δ", group => group.Fields[3], "0.5", "0.9");
        yield return By("Beasley", "δ", group => group.Fields[1], "0.1", "0.3", "0.5");
        yield return [.. families.Where(family => !family.Groups[0].IsPath)];

        Slice[] By(string family, string label, Func<Group, string> key, params string[] values) =>
            [.. values.Select(value => new Slice($"{family}, {label} {value}", [.. study.Groups.Where(group => group.Family == family && key(group) == value)]))];
    }

    private static IEnumerable<string[]> Hardness(Slice[] slices)
    {
        string verdict = slices.Any(slice => slice.Ours.Length == 0) ? "-" : $"Benders: {Hardest(Method.Benders)}; `auto`: {Hardest(Method.Auto)}";
        return slices.Select(slice => (string[])
        [
            slice.Name, slice == slices[^1] ? verdict : "", slice.PaperShare("benders_solved"), Figure(slice.PaperMean("benders_gap")),
            .. Exact(slice, Method.Benders), Figure(slice.Seconds(Method.Lph)), .. Exact(slice, Method.Auto),
        ]);

        string Hardest(Method method) => slices.MaxBy(slice => (slice.Gap(method, BoundChoice.Own), slice.Seconds(method))) == slices[^1] ? "yes" : "no";

        static string[] Exact(Slice slice, Method method) => [slice.Solved(method), Figure(slice.Gap(method, BoundChoice.Own)), Figure(slice.Seconds(method))];
    }

    private static string[] Auto(Slice family)
    {
        var benders = BoundChoice.ProvenBy(Method.Benders);
        return
        [
            family.Name, family.Solved(Method.Benders), family.Solved(Method.Auto), TimeRatio(family, Method.Auto).Shown, Signs([.. family.Ours.Select(Advantage)]),
            Figure(family.Gap(Method.Auto, BoundChoice.Own)), Figure(family.Gap(Method.Amu, benders)), Figure(family.Gap(Method.Lph, benders)),
        ];

        static double? Advantage(InstanceResults instance)
        {
            double own = instance.Runs[Method.Auto].Regret ?? double.MaxValue;
            double others = instance.Runs.Where(run => run.Key != Method.Auto).Min(run => run.Value.Regret) ?? double.MaxValue;
            return InstanceResults.IsBelow(own, others) ? 1 : InstanceResults.IsBelow(others, own) ? -1 : 0;
        }
    }

    private static string Signs(double?[] sample) =>
        sample.Length == 0 ? "-" : $"{sample.Count(value => value > 0)}, {sample.Count(value => value == 0)}, {sample.Count(value => value < 0)}";

    private static double? GeometricMean(IEnumerable<double?> ratios) => ratios.Average(ratio => (double?)Math.Log(ratio.Value)) is { } mean ? Math.Exp(mean) : null;
}
