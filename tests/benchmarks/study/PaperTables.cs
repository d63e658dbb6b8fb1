using RegretDsl.Cli.Summarize;
using static RegretDsl.Study.Markdown;

namespace RegretDsl.Study;

/// <summary>The paper's Tables 1 to 6, condensed, with our figures beside theirs.</summary>
internal static class PaperTables
{
    public static Dictionary<string, string> Of(StudyResults study)
    {
        Slice[] layered = Merged(study.Groups.Where(group => group.Family == "Karaşan"));
        Slice[] grids = Merged(study.Groups.Where(group => group.Family == "Coco"));
        Slice[] covering = Merged(study.Groups.Where(group => !group.IsPath));
        return new()
        {
            ["gaps"] = Gaps([.. layered, .. grids, .. covering]),
            ["table-1"] = Results(layered),
            ["table-2"] = Results(grids),
            ["table-3"] = Improvement(layered),
            ["table-4"] = Improvement(grids),
            ["table-5"] = Results(covering),
            ["table-6"] = Improvement(covering),
        };
    }

    /// <summary>Joins the path groups that differ only in Φ, and the covering groups that differ only in their OR-Library set.</summary>
    private static Slice[] Merged(IEnumerable<Group> groups) =>
    [
        .. groups
            .GroupBy(group => group.IsPath ? string.Join('-', [.. group.Fields[..2], "Φ", .. group.Fields[3..]]) : $"{group.Fields[0][..^1]}-{group.Fields[1]}")
            .Select(merged => new Slice(merged.Key, [.. merged])),
    ];

    private static string Gaps(Slice[] slices) => Table(
        ["Group", "Benders", "AMU", "LPH", "`auto`"],
        textColumns: 1,
        slices.Select(slice => (string[])
        [
            slice.Name,
            Beside(slice.PaperMean("benders_gap"), slice.Gap(Method.Benders, BoundChoice.Own)),
            Beside(slice.PaperMean("amu_gap"), slice.Gap(Method.Amu, BoundChoice.Best)),
            Beside(slice.PaperMean("lph_gap"), slice.Gap(Method.Lph, BoundChoice.Best)) + StopMark(slice, Method.Lph),
            Figure(slice.Gap(Method.Auto, BoundChoice.Own)),
        ]));

    private static string Results(Slice[] slices) => Table(
        ["Group", "Benders solved", "time", "gap", "AMU time", "gap", "LPH time", "gap", "`auto` solved", "time", "gap"],
        textColumns: 1,
        slices.Select(slice => (string[])
        [
            slice.Name,
            Beside(slice.PaperShare("benders_solved"), slice.Solved(Method.Benders)),
            Beside(slice.PaperBendersSeconds(), SummaryTables.MeanSeconds(slice.Ours, Method.Benders)),
            Beside(slice.PaperMean("benders_gap"), slice.Gap(Method.Benders, BoundChoice.Own)),
            .. Heuristic(slice, Method.Amu, "amu"),
            .. Heuristic(slice, Method.Lph, "lph"),
            slice.Solved(Method.Auto),
            Figure(SummaryTables.MeanSeconds(slice.Ours, Method.Auto)),
            Figure(slice.Gap(Method.Auto, BoundChoice.Own)),
        ]));

    private static string[] Heuristic(Slice slice, Method method, string column) =>
    [
        Beside(slice.PaperMean($"{column}_seconds"), SummaryTables.MeanSeconds(slice.Ours, method)) + StopMark(slice, method),
        Beside(slice.PaperMean($"{column}_gap"), slice.Gap(method, BoundChoice.Best)),
    ];

    private static string StopMark(Slice slice, Method method) => slice.Ours.All(instance => Findings.Finished(instance, method)) ? "" : " †";

    private static string Improvement(Slice[] slices) => Table(
        ["Group", "LPH better or tied", "Least improvement", "Greatest", "Mean"],
        textColumns: 1,
        slices.Select(slice =>
        {
            double?[] ours = Findings.Improvements(slice.Ours);
            return (string[])
            [
                slice.Name,
                Beside(slice.PaperShare("better_or_tied"), Share(ours, improvement => improvement >= 0)) + StopMark(slice, Method.Lph),
                Beside(slice.Groups.Min(group => group.Paper["improvement_min"]), ours.Min()),
                Beside(slice.Groups.Max(group => group.Paper["improvement_max"]), ours.Max()),
                Beside(slice.PaperMean("improvement_mean"), ours.Average()),
            ];
        }));
}
