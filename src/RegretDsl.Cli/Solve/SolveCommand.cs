using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Report;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Solve;

/// <summary><c>regret solve</c>.</summary>
internal sealed class SolveCommand(Terminal terminal)
{
    private readonly InstanceArguments inputs = new();
    private readonly SolveFlags flags = new();
    private readonly Option<Method?> method = Flag.Choice<Method>(
        "--method", "auto (the default) is exact and the fastest; amu and lph are heuristics; benders, ids and local-branching are exact if they finish.");

    private readonly Option<string> start = new("--start") { Description = "A plan to improve on: a JSON result, or the CSV that --output writes.", HelpName = "FILE" };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON document." };
    private readonly Option<string> output = new("--output", "-o") { Description = "Also write the result (.json) or the plan (.csv) to a file.", HelpName = "FILE" };
    private readonly ReportOption report = new();
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Show no progress." };

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Build();

    private Command Build()
    {
        var command = new Command("solve", "Find the plan with the least worst-case regret.") { method };
        flags.AddTo(command);
        command.Add(start);
        inputs.AddTo(command);
        command.Add(json);
        command.Add(output);
        command.Add(report);
        command.Add(quiet);
        command.SetAction(Run);
        return command.WithExamples(
            "regret solve knapsack.regret items.csv --set capacity=20",
            "regret solve depots.regret data.xlsx --time-limit 60 --output plan.csv",
            "regret solve scp B40150 --method lph --json");
    }

    private int Run(ParseResult parsed)
    {
        string? outputPath = parsed.GetValue(output);
        bool writesCsv = outputPath is not null && OutputFile.Extension(outputPath, ".json", ".csv") == ".csv";
        if (outputPath is not null)
        {
            inputs.CheckOutput(outputPath, parsed);
        }

        report.Check(parsed, inputs);
        (RegretProblem problem, IReadOnlyList<string> loadWarnings) = inputs.Load(parsed, terminal);
        PlanCollector? startPlan = parsed.GetValue(start) is { } startPath ? inputs.ReadPlan(startPath, problem, parsed, terminal) : null;

        terminal.DiscardNativeOutput();
        using Interruption interruption = terminal.CatchInterruption();
        SolveResult result = Solve(problem, startPlan, parsed, interruption.Token);
        TimeSpan elapsed = terminal.Elapsed;
        terminal.Warn(result.Warnings.Select(warning => $"warning: {warning}"));

        string Document() => ResultJson.Of(problem, result, elapsed, loadWarnings.Concat(result.Warnings));
        try
        {
            if (parsed.GetValue(json))
            {
                terminal.Out.Write(Document());
            }
            else
            {
                new Summary(problem, result.Criterion, terminal.Out).Write(result, elapsed);
            }

            terminal.Out.Flush();
        }
        finally
        {
            // Each copy of the result survives the failure of the other.
            if (writesCsv)
            {
                SavePlan(outputPath!, problem, result);
            }
            else if (outputPath is not null)
            {
                AtomicFile.WriteAllText(outputPath, Document());
            }

            report.Write(parsed, problem, result, loadWarnings.Concat(result.Warnings));
        }

        return ExitCode.Of(result.Status);
    }

    private SolveResult Solve(RegretProblem problem, PlanCollector? startPlan, ParseResult parsed, CancellationToken interruption)
    {
        using ProgressDisplay? progress = parsed.GetValue(quiet) ? null : new ProgressDisplay(terminal, flags.Read(parsed).Criterion, interruption);
        SolveOptions options = flags.ReadRemaining(parsed, terminal.Elapsed) with { Method = parsed.GetValue(method) ?? Method.Auto, Progress = progress };
        return RegretSolver.Solve(problem, options with { Unmentioned = startPlan?.Unmentioned ?? [] }, startPlan?.Values, interruption);
    }

    private void SavePlan(string path, RegretProblem problem, SolveResult result)
    {
        if (result.Best is { } best)
        {
            AtomicFile.WriteText(path, writer => PlanCsv.Write(writer, problem.Classical.Variables, best.SolutionValues));
        }
        else
        {
            terminal.Warn([$"warning: there is no plan, so {path} was not written."]);
        }
    }
}
