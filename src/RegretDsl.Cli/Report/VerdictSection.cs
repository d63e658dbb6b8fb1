using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Results;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>What a solve has proven, and no more.</summary>
internal static class VerdictSection
{
    public static string Headline(SolveResult result) => result.Status switch
    {
        SolveStatus.Optimal => "Proven optimal",
        SolveStatus.Feasible => "A feasible plan, not proven optimal",
        SolveStatus.Infeasible => "Infeasible: there is no plan",
        SolveStatus.Unbounded => "Unbounded: regret has no meaning",
        _ => "No plan was found",
    };

    public static string RegretOf(Evaluation? evaluation, Criterion criterion) =>
        evaluation is null || !double.IsFinite(evaluation.Regret) ? "unknown" : $"{(evaluation.RegretExact ? "" : "at most ")}{criterion.Readable(evaluation.Regret)}";

    public static Html Of(SolveResult result, Decision? decision, IReadOnlyList<string> warnings) => Html.Section(
        "verdict",
        "What is proven",
        decision is null ? WithoutPlan(result) : Html.Join([Figures(result), Html.Of($"<ul>{Claims(result, decision).Select(claim => Html.Of($"<li>{claim}</li>"))}</ul>")]),
        warnings.Count > 0 ? Html.Of($"<h3>Warnings</h3>{Listing.Warnings(warnings)}") : Html.Empty);

    private static Html Figures(SolveResult result)
    {
        (string Name, string Value)[] figures =
        [
            ($"Worst-case {result.Criterion.Noun()}", RegretOf(result.Best, result.Criterion)),
            ("No plan is below", result.Criterion.Readable(result.LowerBound)),
            ("Gap", Percent(result.Gap)),
            ("Midpoint plan's regret", RegretOf(result.Midpoint, result.Criterion)),
        ];
        return Html.Of($"<dl class=\"figures\">{figures.Select(figure => Html.Of($"<div><dt>{figure.Name}</dt><dd>{figure.Value}</dd></div>"))}</dl>");
    }

    private static IEnumerable<string> Claims(SolveResult result, Decision decision)
    {
        string always = decision.Model.InEveryCase("the values turn out within their intervals");
        yield return result.Regret == 0
            ? $"{always}, no other plan does better than this one."
            : $"{always}, this plan {decision.Verb} at most {result.Criterion.Readable(result.Regret)} {(decision.Minimizes ? "more" : "less")} "
                + "than the best plan in hindsight. "
                + (result.RegretExact ? $"That is its worst-case {result.Criterion.Noun()}." : decision.Best.WhyInexact());
        if (result.FixedClause() is { } clause)
        {
            yield return Html.Shorten(clause, 2000);
        }

        yield return result.Status == SolveStatus.Optimal
            ? $"No plan that satisfies the constraints{(result.Fixed.Count > 0 ? " and keeps these values" : "")} has a smaller worst-case {result.Criterion.Noun()}."
            : $"A better plan may exist, but none can regret less than {result.Criterion.Readable(result.LowerBound)}. {WhyItEnded(result)}";
        if (result is { RegretExact: true, Midpoint: { RegretExact: true } midpoint } && midpoint.Regret > result.Regret && Decision.Differ(midpoint.Regret, result.Regret))
        {
            double saving = midpoint.Regret - result.Regret;
            yield return $"Planning on {decision.Model.MidpointCase()} risks a {result.Criterion.Noun()} of {result.Criterion.Readable(midpoint.Regret)}."
                + (result.Criterion == Criterion.Relative ? "" : $" This plan risks {Readable(saving)} less ({Percent(saving / midpoint.Regret)}).");
        }
    }

    private static string WhyItEnded(SolveResult result) => result.Stop switch
    {
        StopReason.TimeLimit => "The search reached its time limit.",
        StopReason.Cancelled => "The search was interrupted.",
        StopReason.Gap => "The search reached the gap that was asked for.",
        _ => result.Method is Method.Amu or Method.Lph ? $"The method {Flag.Word(result.Method)} is a heuristic, and seeks no proof." : "The method ended without a proof.",
    };

    private static Html WithoutPlan(SolveResult result) => result switch
    {
        { Status: SolveStatus.Unbounded } => Html.Paragraph("The objective can improve without end. Look for a variable that lacks a bound or a constraint."),
        { Status: SolveStatus.NoSolution } => Html.Paragraph($"{WhyItEnded(result)} It had no plan with a bounded regret by then; the model may still have one."),
        { Conflict: [] } => Html.Paragraph("No plan satisfies all the constraints."),
        _ => Html.Join([Html.Paragraph("No plan satisfies all of these constraints:"), Listing.Items(result.Conflict, name => name, 500_000)]),
    };
}
