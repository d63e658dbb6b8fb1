using System.Reflection;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary>One self-contained page that explains a result to someone who must defend it.</summary>
internal static class ReportPage
{
    public static string Of(RegretProblem problem, SolveResult result, IReadOnlyList<string> warnings, string commandLine, AnalysisResult? analysis = null)
    {
        Decision? decision = result.Best is { } best ? new Decision(problem.Classical, best, result.Midpoint, result.Criterion) : null;
        string headline = VerdictSection.Headline(result);
        Html[] sections = [VerdictSection.Of(result, decision, warnings), .. decision is null ? [] : Explanation(decision, result, analysis), Origin(problem.Classical, result, analysis?.Elapsed ?? result.Elapsed, commandLine)];
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <title>{problem.ModelName}: {headline}</title>
            <style>
            {Style()}</style>
            </head>
            <body>
            <header><h1>{problem.ModelName}</h1><p class="status {Flag.Word(result.Status)}">{headline}</p></header>
            <main>
            {sections}
            </main>
            </body>
            </html>

            """).Markup;
    }

    private static Html[] Explanation(Decision decision, SolveResult result, AnalysisResult? analysis)
    {
        var plans = new PlanSections(decision);
        var worstCase = new WorstCaseSections(decision);
        return
        [
            plans.Plan(), BudgetSection.Of(decision), new ScenarioSection(decision).Render(), GraphSection.Of(decision),
            analysis is null ? Html.Empty : AnalysisSections.Of(decision.Model, analysis),
            plans.Comparison(), worstCase.Sources(), worstCase.Intervals(), Search(result),
        ];
    }

    private static Html Search(SolveResult result) => Html.Section(
        "search",
        "The bounds over time",
        Html.Paragraph($"The least worst-case {result.Criterion.Noun()} of any plan lies between the two lines."),
        Charts.Bounds(
            [new(TimeSpan.Zero, double.PositiveInfinity, 0), .. result.History.Where(point => point.Elapsed <= result.Elapsed), new(result.Elapsed, result.Regret, result.LowerBound)],
            result.Criterion));

    private static Html Origin(ClassicalFormulation model, SolveResult result, TimeSpan elapsed, string commandLine)
    {
        string version = typeof(ReportPage).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        return Html.Section(
            "origin",
            "How this was computed",
            Html.Paragraph($"By regret {version} with the method {Flag.Word(result.Method)}, in {Words.Seconds(elapsed)} of search, on {DateTime.UtcNow:yyyy-MM-dd 'at' HH:mm} UTC. "
                + $"The model has {Words.Count(model.ColumnCount, "variable")} and {Words.Count(model.RowCount, "constraint")}. "
                + $"Every claim rests on the model and on the {(model.HasScenarios() ? "scenarios and values" : "intervals")} given; none says how likely a case is."),
            Html.Of($"<pre>{Html.Shorten(commandLine, 4000)}</pre>"));
    }

    private static Html Style()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return new(reader.ReadToEnd());
    }
}
