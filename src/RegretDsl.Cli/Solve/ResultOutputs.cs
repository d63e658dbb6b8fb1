using System.CommandLine;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Report;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Solve;

/// <summary>The options that say where a result goes, and the writing of each copy.</summary>
internal sealed class ResultOutputs(Terminal terminal)
{
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON document." };
    private readonly Option<string> output = new("--output", "-o") { Description = "Also write the result (.json), the plan (.csv) or a workbook (.xlsx) to a file.", HelpName = "FILE" };
    private readonly ReportOption report = new();

    public Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Show no progress." };

    public void AddTo(Command command)
    {
        command.Add(json);
        command.Add(output);
        command.Add(report);
        command.Add(Quiet);
    }

    /// <summary>Refuses a file that cannot be written before any time goes into the solve.</summary>
    public void Check(ParseResult parsed, InstanceArguments inputs)
    {
        if (parsed.GetValue(output) is { } path)
        {
            FormatOf(path);
            inputs.CheckOutput(path, parsed);
        }

        report.Check(parsed, inputs);
    }

    /// <summary>Returns the exit code.</summary>
    public int Write(ParseResult parsed, RegretProblem problem, SolveResult result, AnalysisResult? analysis, IReadOnlyList<string> loadWarnings)
    {
        TimeSpan elapsed = terminal.Elapsed;
        string[] fresh = [.. result.Warnings, .. analysis?.Warnings ?? []], warnings = [.. loadWarnings, .. fresh];
        terminal.Warn(fresh.Select(warning => $"warning: {warning}"));

        // The time to the best plan is counted back from the end of the whole analysis.
        string Document() => ResultJson.Of(problem, analysis is null ? result : result with { Elapsed = analysis.Elapsed }, elapsed, warnings, analysis);
        try
        {
            if (parsed.GetValue(json))
            {
                terminal.Out.Write(Document());
            }
            else
            {
                Summarise(problem, result, analysis, elapsed);
            }

            terminal.Out.Flush();
        }
        finally
        {
            // Each copy of the result survives the failure of another.
            try
            {
                Save(parsed.GetValue(output), Document, problem.Classical, result, analysis);
            }
            finally
            {
                report.Write(parsed, problem, result, warnings, analysis);
            }
        }

        return ExitCode.Of(result.Status);
    }

    private static string FormatOf(string path) => OutputFile.Extension(path, ".json", ".csv", ".xlsx");

    private void Summarise(RegretProblem problem, SolveResult result, AnalysisResult? analysis, TimeSpan elapsed)
    {
        new Summary(problem, result.Criterion, terminal.Out).Write(result, elapsed);
        if (analysis is not null)
        {
            new AnalysisSummary(terminal.Out).Write(new(problem.Classical, analysis, most: 2));
        }
    }

    private void Save(string? path, Func<string> document, ClassicalFormulation model, SolveResult result, AnalysisResult? analysis)
    {
        switch (path is null ? null : FormatOf(path), result.Best)
        {
            case (".json", _):
                AtomicFile.WriteAllText(path!, document());
                break;
            case (".csv", { } best):
                AtomicFile.WriteText(path!, writer => PlanCsv.Write(writer, model.Variables, best.SolutionValues));
                break;
            case (".xlsx", not null):
                AtomicFile.Write(path!, stream => SheetWriter.Write(stream, ResultSheets.Of(model, result, analysis)));
                break;
            case (not null, null):
                terminal.Warn([$"warning: there is no plan, so {path} was not written."]);
                break;
        }
    }
}
