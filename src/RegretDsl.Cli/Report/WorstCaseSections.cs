using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Results;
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
        double loss = Math.Abs(best.SolutionObjective - best.RivalObjective);
        bool isRelative = decision.Criterion == Criterion.Relative, isUncertain = decision.HasUncertainValues;
        return Html.Section(
            Id,
            Title,
            Html.Paragraph($"In its worst case{(decision.ScenarioName is { } scenario ? $", in the scenario {scenario}," : "")} the plan {decision.Verb} {Readable(best.SolutionObjective)} "
                + $"and the rival{(best.RegretExact ? "" : " found so far")} {Readable(best.RivalObjective)}. What they share cancels out, so the difference of {Readable(loss)}"
                + (isRelative ? $", which is {decision.Criterion.Readable(loss / Math.Abs(best.RivalObjective))} of the rival's {decision.Noun}," : "")
                + $" is the sum of the {Count(differences.Length, "effect")} below."
                + (isUncertain ? AtMidpoints(loss, differences.Sum(difference => difference.FromUncertainty)) : "")),
            Charts.Effects([.. differences.Take(MostBars).OrderByDescending(difference => difference.Effect).Select(Bar)], isRelative ? "difference" : "regret"),
            differences.Length > MostBars
                ? Html.Note($"The chart shows the {MostBars} largest effects. The rest add up to {Readable(differences.Skip(MostBars).Sum(difference => difference.Effect))}.")
                : Html.Empty,
            Listing.Table(["Variable", "Plan", "Rival", "Effect", .. isUncertain ? ["From uncertainty"] : Array.Empty<string>()], differences, Cells));

        Html Cells(Difference difference) => Html.Of(
            $"{Listing.Name(model.ColumnName(difference.Column))}<td>{Value(decision.Plan, difference.Column)}</td><td>{Value(decision.Rival, difference.Column)}</td><td>{difference.Effect}</td>{(isUncertain ? Html.Of($"<td>{difference.FromUncertainty}</td>") : Html.Empty)}");
    }

    public Html Intervals()
    {
        const string Id = "intervals", Title = "The intervals and the worst case";
        WorstCaseEntry[] entries =
        [
            .. decision.Values()
                .OrderBy(entry => Decision.MoreExposedTo(entry) switch { Chooser.Both => 1, Chooser.Neither => 2, _ => 0 })
                .ThenByDescending(entry => Math.Abs(entry.PlanExposure - entry.RivalExposure) * entry.Interval.Width)
                .ThenByDescending(entry => entry.Interval.Width),
        ];
        if (entries.Length == 0)
        {
            return model.HasScenarios() ? Html.Empty : Html.Section(Id, Title, Html.Paragraph("No value in the objective is uncertain."));
        }

        bool isSimple = model.HasSimpleWorstCase(decision.Criterion);
        return Html.Section(
            Id,
            Title,
            Html.Paragraph($"{(isSimple ? SimpleRule() : GeneralRule())} Of the {Count(entries.Length, "uncertain value")}, those that set plan and rival apart come first, from the widest down."),
            Html.Join(entries.GroupBy(entry => entry.Parameter).Take(MostIntervalCharts).Select(parameter => Charts.Intervals([.. parameter.Take(MostBars)], isSimple))),
            isSimple
                ? Listing.Table(["Value", "Chosen by", "Lower end", "Upper end", "Worst case"], entries, entry => Html.Of(
                    $"{Listing.Name(entry.Name)}<td>{Flag.Word(Decision.MoreExposedTo(entry))}</td>{Ends(entry)}"))
                : Listing.Table(["Value", "Plan's exposure", "Rival's exposure", "Lower end", "Upper end", "Worst case", "From uncertainty"], entries, entry => Html.Of(
                    $"{Listing.Name(entry.Name)}<td>{entry.PlanExposure}</td><td>{entry.RivalExposure}</td>{Ends(entry)}<td>{decision.EffectOf(entry)}</td>")));

        static Html Ends(WorstCaseEntry entry) => Html.Of($"<td>{entry.Interval.Lower}</td><td>{entry.Interval.Upper}</td><td class=\"yes\">{entry.Value}</td>");
    }

    private static string AtMidpoints(double loss, double uncertainty) =>
        !Decision.Differ(loss, loss - uncertainty) ? " With every interval at its midpoint it would be the same."
        : " With every interval at its midpoint "
            + (Decision.Differ(loss, uncertainty) ? $"the plan would be {Readable(Math.Abs(uncertainty - loss))} {(uncertainty > loss ? "ahead" : "behind")}" : "the two would be level")
            + $"; uncertainty moves that by {Readable(Math.Abs(uncertainty))} in the {(uncertainty > 0 ? "rival" : "plan")}'s favour.";

    private string SimpleRule() =>
        $"In the worst case, all that the plan chooses turns out at its {(decision.Minimizes ? "highest cost" : "lowest profit")}, and all else at its {(decision.Minimizes ? "lowest" : "highest")}.";

    private string GeneralRule() =>
        $"A plan's exposure to a value is how much its {decision.Noun} rises when the value rises by 1. "
        + (decision.Criterion == Criterion.Relative
            ? $"The worst case sets the plan furthest behind in proportion to the rival's {decision.Noun}, so a value may matter even where both are exposed alike."
            : "The worst case turns each value against the plan wherever its exposure differs from the rival's; other values make no difference.")
        + (model.HasAssumptions() ? " The assumptions limit how far the values can go together." : "");

    private (string, double, Chooser) Bar(Difference difference) =>
        (model.ColumnName(difference.Column), difference.Effect, decision.Plan[difference.Column] > decision.Rival[difference.Column] ? Chooser.Plan : Chooser.Rival);

    private string Value(IReadOnlyList<double> plan, int column) => !decision.IsBinary(column) ? Readable(plan[column]) : plan[column] != 0 ? "yes" : "no";
}
