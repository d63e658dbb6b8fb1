using RegretDsl.Cli.Arguments;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Report;

/// <summary>The plan's worst case: which choices the regret comes from, and where each value lies in its interval.</summary>
internal sealed class WorstCaseSections(Decision decision)
{
    private const int MostBars = 20;
    private const int MostIntervalCharts = 6;

    private readonly ClassicalFormulation model = decision.Model;

    public Html Sources()
    {
        const string Id = "sources", Title = "Where the regret comes from";
        Difference[] differences = [.. decision.Differences().Where(difference => difference.Effect != 0 || difference.FromUncertainty != 0)];
        if (differences.Length == 0)
        {
            return Html.Section(Id, Title, Html.Paragraph(
                decision.Best.Regret == 0 ? "There is no regret: no rival beats this plan in any case." : "The search stopped before it found a rival that beats this plan."));
        }

        Evaluation best = decision.Best;
        double loss = Math.Abs(best.SolutionObjective - best.RivalObjective), uncertainty = differences.Sum(difference => difference.FromUncertainty);
        string atMidpoints = !Decision.Differ(loss, uncertainty) ? "the two would be level"
            : $"the plan would be {Number(Math.Abs(uncertainty - loss))} {(uncertainty > loss ? "ahead" : "behind")}";
        return Html.Section(
            Id,
            Title,
            Html.Paragraph($"In its worst case the plan {decision.Verb} {Number(best.SolutionObjective)} and the rival{(best.RegretExact ? "" : " found so far")} {Number(best.RivalObjective)}. "
                + $"What they share cancels out, so the difference of {Number(loss)} is the sum of the {Count(differences.Length, "effect")} below. "
                + $"With every value at its midpoint {atMidpoints}; uncertainty moves that by {Number(uncertainty)} in the rival's favour."),
            Charts.Effects([.. differences.Take(MostBars).OrderByDescending(difference => difference.Effect).Select(Bar)]),
            differences.Length > MostBars
                ? Html.Of($"<p class=\"note\">The chart shows the {MostBars} largest effects. The rest add up to {differences.Skip(MostBars).Sum(difference => difference.Effect)}.</p>")
                : Html.Empty,
            Listing.Table(["Variable", "Plan", "Rival", "Effect", "From uncertainty"], differences, difference => Html.Of(
                $"{Listing.Name(model.ColumnName(difference.Column))}<td>{Value(decision.Plan, difference.Column)}</td><td>{Value(decision.Rival, difference.Column)}</td><td>{difference.Effect}</td><td>{difference.FromUncertainty}</td>")));
    }

    public Html Intervals()
    {
        ScenarioEntry[] entries =
        [
            .. (model.IsTextbook ? model.WorstCaseOf(decision.Plan) : [])
                .Where(entry => entry.Interval.Width > 0 && entry.Column is not null)
                .OrderBy(entry => ChosenBy(entry) switch { Chooser.Both => 1, Chooser.Neither => 2, _ => 0 })
                .ThenByDescending(entry => Math.Abs(entry.Factor) * entry.Interval.Width),
        ];
        const string Id = "intervals", Title = "The intervals and the worst case";
        return entries.Length == 0 ? Html.Section(Id, Title, Html.Paragraph("No value in the objective is uncertain.")) : Html.Section(
            Id,
            Title,
            Html.Paragraph($"In the worst case, all that the plan chooses turns out at its {(decision.Minimizes ? "highest cost" : "lowest profit")}, and all else at its "
                + $"{(decision.Minimizes ? "lowest" : "highest")}. Of the {Count(entries.Length, "uncertain value")}, those that set plan and rival apart come first, from the widest down."),
            Html.Join(entries.GroupBy(entry => entry.Parameter).Take(MostIntervalCharts).Select(parameter => Charts.Intervals([.. parameter.Take(MostBars)], ChosenBy))),
            Listing.Table(["Value", "Chosen by", "Lower end", "Upper end", "Worst case"], entries, entry => Html.Of(
                $"{Listing.Name(entry.Name)}<td>{Flag.Word(ChosenBy(entry))}</td><td>{entry.Interval.Lower}</td><td>{entry.Interval.Upper}</td><td class=\"yes\">{entry.Value}</td>")));
    }

    private (string, double, Chooser) Bar(Difference difference) =>
        (model.ColumnName(difference.Column), difference.Effect, decision.Plan[difference.Column] > decision.Rival[difference.Column] ? Chooser.Plan : Chooser.Rival);

    private Chooser ChosenBy(ScenarioEntry entry) => decision.ChosenBy(entry.Column!.Value);

    private string Value(IReadOnlyList<double> plan, int column) => !decision.IsBinary(column) ? Number(plan[column]) : plan[column] != 0 ? "yes" : "no";
}
