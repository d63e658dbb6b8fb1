using RegretDsl.Cli.Results;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary>The analysis on the page: a table for each question, with a chart where one helps.</summary>
internal static class AnalysisSections
{
    private const int ChartedDecisions = 24;

    public static Html Of(ClassicalFormulation model, AnalysisResult analysis)
    {
        var tables = new AnalysisTables(model, analysis, most: 4);
        Html caveat = tables.Caveat is { } text ? Html.Of($"<p class=\"warnings\">{text}</p>") : Html.Empty;
        return Html.Join(tables.All.Select(table => Html.Section(
            table.Id, table.Title, table.Id == "rules" ? caveat : Html.Empty, Html.Paragraph(table.Lead), ChartOf(table.Id, analysis), TableOf(table))));
    }

    private static Html TableOf(AnalysisTable table) => Html.Of($"<div class=\"analysis\">{Listing.Table(table.Headings, table.Rows, row => Html.Of(
        $"{Listing.Name(row[0])}{row[1..].Select(cell => Html.Of($"<td>{Html.Shorten(cell, 400)}</td>"))}"))}</div>");

    private static Html ChartOf(string id, AnalysisResult analysis)
    {
        Overruling[] priced = id == "overrulings" ? [.. analysis.Overrulings.Where(one => double.IsFinite(one.Cost.AtMost))] : [];
        return id == "scales" && analysis.Scales.Count > 1 ? Charts.Scales(analysis.Scales, analysis.Result.Criterion)
            : priced.Length < 2 ? Html.Empty
            : priced.Length <= ChartedDecisions ? Charts.Overrulings(priced, analysis.Result.Criterion)
            : Html.Join([Charts.Overrulings([.. priced[..(ChartedDecisions - 6)], .. priced[^6..]], analysis.Result.Criterion), Html.Note($"The chart shows the {ChartedDecisions - 6} closest calls and the 6 firmest decisions that can be overruled.")]);
    }
}
