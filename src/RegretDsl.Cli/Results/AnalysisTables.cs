using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Results;

/// <summary>One part of an analysis as people read it.</summary>
/// <param name="Id">Names its section of the page.</param>
/// <param name="Title">The question.</param>
/// <param name="Lead">How to read the table.</param>
/// <param name="Headings">A name, some figures, and last how the row's plan differs from ours.</param>
/// <param name="Rows">In the order of the headings.</param>
internal sealed record AnalysisTable(string Id, string Title, string Lead, string[] Headings, IReadOnlyList<string[]> Rows);

/// <summary>The words and tables that the console and the report share. A figure that is not proven reads as a range.</summary>
/// <param name="model">Tells binaries from amounts.</param>
/// <param name="analysis">What to show.</param>
/// <param name="most">How many changes of each kind to name for a plan.</param>
internal sealed class AnalysisTables(ClassicalFormulation model, AnalysisResult analysis, int most)
{
    private readonly Criterion criterion = analysis.Result.Criterion;

    public string? Caveat => analysis.IsProven || !analysis.Result.HasSolution ? null : "A range holds the true figure, which is not yet proven. " + analysis.Stop switch
    {
        StopReason.TimeLimit => "The analysis reached its time limit; more time narrows the ranges.",
        StopReason.Cancelled => "The analysis was interrupted.",
        StopReason.Gap => "The searches reached the gap that was asked for.",
        _ => "The solvers reached the limits of their precision.",
    };

    /// <summary>Those that have rows.</summary>
    public IEnumerable<AnalysisTable> All => new[] { Comparison(), Alternatives(), Overrulings(), Sharpenings(), Scales() }.Where(table => table.Rows.Count > 0);

    private string Regret => criterion == Criterion.Relative ? "Relative regret" : "Regret";

    public static string NameOf(ComparedPlan plan) => plan.Role switch
    {
        PlanRole.LeastRegret => "Our plan",
        PlanRole.Midpoint => plan.IsProven ? "Midpoint plan" : "Midpoint plan (unproven)",
        PlanRole.BestWorstCase => plan.IsProven ? "Best worst case" : "Best worst case (unproven)",
        _ => "Your plan",
    };

    /// <summary>How a plan differs from ours.</summary>
    public string Changes(AnalyzedPlan? plan)
    {
        string Verb(PlanChange change) => !model.IsBinary(change.Column) ? "set" : change.To == 0 ? "drop" : "add";
        string List(string verb, IEnumerable<PlanChange> changes) =>
            $"{verb} {string.Join(", ", changes.Take(most).Select(change => verb == "set" ? $"{change.Name} to {Readable(change.To)}" : change.Name))}"
            + (changes.Count() - most is > 0 and int more ? $" and {Readable(more)} more" : "");
        return plan is null ? "" : plan.Changes.Count == 0 ? "none" : string.Join("; ", plan.Changes.OrderBy(change => Verb(change) == "set").ThenBy(change => change.To != 0).GroupBy(Verb, List));
    }

    private string Spell(RegretRange range) =>
        range.IsProven ? criterion.Readable(range.AtMost)
        : double.IsInfinity(range.AtMost) ? $"at least {criterion.Readable(range.AtLeast)}"
        : $"{criterion.Readable(range.AtLeast)} to {criterion.Readable(range.AtMost)}";

    private AnalysisTable Comparison() => new(
        "rules",
        "Our plan beside others",
        $"The midpoint plan is the best one for {model.MidpointCase()}. The plan with the best worst case is the most cautious one.",
        ["Plan", "Midpoint value", "Worst value", Regret, "Changes"],
        [.. analysis.Comparison.Select(one => (string[])[NameOf(one), Readable(one.MidpointValue), Readable(one.WorstValue), Spell(one.Plan.Regret), one.Role == PlanRole.LeastRegret ? "" : Changes(one.Plan)])]);

    private AnalysisTable Alternatives() => new(
        "alternatives",
        "What else could we do?",
        "The next best plans that differ in a yes-or-no decision."
            + string.Concat(analysis.Alternatives.Where(one => !one.LeastRegret.IsProven).Take(1).Select(one =>
                $" From plan {one.Rank} on, better ones may exist, though none below {criterion.Readable(one.LeastRegret.AtLeast)}.")),
        ["Plan", Regret, "Changes"],
        [.. analysis.Alternatives.Select(one => (string[])[$"Plan {one.Rank}", Spell(one.Plan.Regret), Changes(one.Plan)])]);

    private AnalysisTable Overrulings() => new(
        "overrulings",
        "Which decisions are close calls?",
        $"What deciding one the other way adds to the {criterion.Noun()}, once the rest of the plan has adapted. The closest calls come first, and the firmest last.",
        ["Decision", "In our plan", "Overruling costs", "Changes"],
        [.. analysis.Overrulings.Select(one => (string[])[one.Name, one.IsChosen ? "yes" : "no", one.IsImpossible ? "impossible" : Spell(one.Cost), Changes(one.Plan)])]);

    private AnalysisTable Sharpenings() => new(
        "sharpen",
        "What should we find out first?",
        $"How far the least {criterion.Noun()} falls if one estimate turns out to be its midpoint, for the most promising ones.",
        ["Estimate", "Interval", "Falls by", "Falls to", "Changes"],
        [.. analysis.Sharpenings.Select(one => (string[])[one.Name, $"{Readable(one.Interval.Lower)} to {Readable(one.Interval.Upper)}", Spell(one.Fall), Spell(one.LeastRegret), Changes(one.Plan)])]);

    private AnalysisTable Scales() => new(
        "scales",
        "What if we knew more, or less?",
        "All intervals shrink or grow about their midpoints. Where keeping our plan regrets no more than the best plan then, it holds up.",
        ["Width of the intervals", "Best plan then", "Our plan kept", "Changes"],
        [.. analysis.Scales.Select(one => (string[])[Percent(one.Scale), Spell(one.LeastRegret), Spell(one.KeptRegret), Changes(one.Plan)])]);
}
