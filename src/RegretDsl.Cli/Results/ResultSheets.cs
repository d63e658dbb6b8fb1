using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Files;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>A result as the sheets of a workbook. The first is the plan, in the form that <c>--solution</c> reads.</summary>
internal static class ResultSheets
{
    public static IEnumerable<Sheet> Of(ClassicalFormulation model, SolveResult result, AnalysisResult? analysis) =>
    [
        Plan("Plan", model, result.Best!.SolutionValues),
        new("Summary", ["Item", "Value"], [.. Summary(result, analysis)]),
        Plan("Rival", model, result.Best.HasRival() ? result.Best.RivalValues : new double[model.ColumnCount]),
        .. analysis is null ? [] : Analysis(analysis, new(model, analysis, most: 200)).Where(sheet => sheet.Rows.Count > 0),
    ];

    private static Sheet Plan(string name, ClassicalFormulation model, IReadOnlyList<double> values)
    {
        Family[] variables = [.. Family.AsWritten(model.Variables)];
        int width = variables.Select(variable => variable.Index.FieldNames.Count).DefaultIfEmpty().Max();
        object?[] Row(Family variable, int column) =>
        [
            variable.Name,
            .. variable.Index.KeysAt(column - variable.First).Select(key => (object?)key.Text ?? key.Number).Concat(new object?[width]).Take(width),
            values[column],
        ];
        return new(
            name,
            ["variable", .. Enumerable.Range(1, width).Select(number => $"index{number}"), "value"],
            [.. variables.SelectMany(variable => variable.NonZeroColumns(values), Row)]);
    }

    private static IEnumerable<object?[]> Summary(SolveResult result, AnalysisResult? analysis) =>
    [
        ["Status", Flag.Word(result.Status)],
        [$"Worst-case {result.Criterion.Noun()}{(result.RegretExact ? "" : ", at most")}", result.Regret],
        ["No plan is below", result.LowerBound],
        ["The plan's objective in its worst case", result.Best!.SolutionObjective],
        ["The rival's objective then", result.Best.RivalObjective],
        .. result.Fixed.Select(entry => (object?[])[$"Fixed: {entry.Key}", entry.Value]),
        .. analysis is null ? [] : (object?[][])[["Every figure of the analysis is proven", analysis.IsProven ? "yes" : "no"]],
        .. result.Warnings.Concat(analysis?.Warnings ?? []).Select(warning => (object?[])["Warning", warning]),
    ];

    private static Sheet[] Analysis(AnalysisResult analysis, AnalysisTables words)
    {
        // A proven analysis needs one column for each figure, and any other two.
        string[] Heading(string figure) => analysis.IsProven ? [figure] : [$"{figure}, at least", $"{figure}, at most"];
        object?[] Cells(RegretRange range) => analysis.IsProven ? [range.AtMost] : [range.AtLeast, range.AtMost];
        return
        [
            new("Comparison", ["Plan", "Midpoint value", "Worst value", .. Heading("Regret"), "Changes"],
                [.. analysis.Comparison.Select(one => (object?[])[AnalysisTables.NameOf(one), one.MidpointValue, one.WorstValue, .. Cells(one.Plan.Regret), words.Changes(one.Plan)])]),
            new("Alternatives", ["Rank", .. Heading("Regret"), "Changes"],
                [.. analysis.Alternatives.Select(one => (object?[])[one.Rank, .. Cells(one.LeastRegret), words.Changes(one.Plan)])]),
            new("Overrulings", ["Decision", "In our plan", .. Heading("Overruling costs"), .. Heading("Regret then"), "Changes"],
                [.. analysis.Overrulings.Select(one => (object?[])[one.Name, one.IsChosen ? "yes" : "no", .. Cells(one.Cost), .. Cells(one.LeastRegret), one.IsImpossible ? "impossible" : words.Changes(one.Plan)])]),
            new("Sharpen", ["Estimate", "Lower", "Upper", .. Heading("Falls by"), .. Heading("Falls to"), "Changes"],
                [.. analysis.Sharpenings.Select(one => (object?[])[one.Name, one.Interval.Lower, one.Interval.Upper, .. Cells(one.Fall), .. Cells(one.LeastRegret), words.Changes(one.Plan)])]),
            new("Scales", ["Scale", .. Heading("Best plan then"), .. Heading("Our plan kept"), "Changes"],
                [.. analysis.Scales.Select(one => (object?[])[one.Scale, .. Cells(one.LeastRegret), .. Cells(one.KeptRegret), words.Changes(one.Plan)])]),
        ];
    }
}
