using RegretDsl.Cli.Summarize;
using static RegretDsl.Study.Markdown;

namespace RegretDsl.Study;

/// <summary>The paper's Tables 1 to 6, with our figures beside theirs.</summary>
internal static class PaperTables
{
    public static Dictionary<string, string> Of(StudyResults study)
    {
        Group[] layered = [.. study.Groups.Where(group => group.Family == "Karaşan")];
        Group[] grids = [.. study.Groups.Where(group => group.Family == "Coco")];
        Group[] covering = [.. study.Groups.Where(group => !group.IsPath)];
        return new()
        {
            ["table-1"] = Results(layered),
            ["table-2"] = Results(grids),
            ["table-3"] = Improvement(layered),
            ["table-4"] = Improvement(grids),
            ["table-5"] = Results(covering),
            ["table-6"] = Improvement(covering),
        };
    }

    private static string Results(Group[] groups) => Table(
        ["Group", "", "Benders solved", "time", "gap", "AMU time", "gap", "LPH time", "gap", "`auto` solved", "time", "gap"],
        textColumns: 2,
        groups.SelectMany(group => (string[][])
        [
            [
                group.Name, "paper", Share(group.Paper["benders_solved"], group.Paper["instances"]),
                .. Published(group, "benders"), .. Published(group, "amu"), .. Published(group, "lph"), "", "", "",
            ],
            ["", "here", .. Exact(group, Method.Benders), .. Heuristic(group, Method.Amu), .. Heuristic(group, Method.Lph), .. Exact(group, Method.Auto)],
        ]));

    private static string[] Published(Group group, string method) =>
        [Figure(group.Paper[$"{method}_seconds"]), Spread(group.Paper[$"{method}_gap"], group.Paper[$"{method}_gap_sd"])];

    private static string[] Exact(Group group, Method method) =>
        [Share(group.Ours, instance => instance.Runs[method].IsOptimal), Figure(SummaryTables.MeanSeconds(group.Ours, method)), Gap(group, method, BoundChoice.Own)];

    private static string[] Heuristic(Group group, Method method) =>
        [Figure(SummaryTables.MeanSeconds(group.Ours, method)) + StopMark(group, method), Gap(group, method, BoundChoice.Best)];

    private static string StopMark(Group group, Method method) => group.Ours.All(instance => Findings.Finished(instance, method)) ? "" : " †";

    private static string Gap(Group group, Method method, BoundChoice bound) => Summary(group.Ours.Select(instance => instance.Gap(method, bound)));

    private static string Summary(IEnumerable<double?> sample) => Spread(sample.Average(), sample.Deviation());

    private static string Improvement(Group[] groups) => Table(
        ["Group", "Paper: better or tied", "min", "max", "mean", "Here: better or tied", "min", "max", "mean"],
        textColumns: 1,
        groups.Select(group =>
        {
            double?[] ours = Findings.Improvements(group.Ours);
            return (string[])
            [
                group.Name,
                Share(group.Paper["better_or_tied"], group.Paper["instances"]),
                Figure(group.Paper["improvement_min"]),
                Figure(group.Paper["improvement_max"]),
                Spread(group.Paper["improvement_mean"], group.Paper["improvement_sd"]),
                Share(ours, improvement => improvement >= 0) + StopMark(group, Method.Lph),
                Figure(ours.Min()),
                Figure(ours.Max()),
                Summary(ours),
            ];
        }));
}
