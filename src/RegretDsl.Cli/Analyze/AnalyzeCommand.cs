using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Solve;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Analyze;

/// <summary><c>regret analyze</c>.</summary>
internal sealed class AnalyzeCommand(Terminal terminal)
{
    private static readonly AnalysisOptions Defaults = new();

    private readonly InstanceArguments inputs = new();
    private readonly SolveFlags flags = new();
    private readonly Option<string> solution = new("--solution") { Description = "Your own plan, to compare: a JSON result, or the table that --output writes.", HelpName = "FILE" };
    private readonly Option<int?> alternatives = Flag.Integer("--alternatives", $"How many next best plans to find; {Defaults.Alternatives} by default.", least: 0);
    private readonly Option<int?> sharpen = Flag.Integer("--sharpen", $"How many of the most promising intervals to try at their midpoints; {Defaults.Sharpenings} by default.", least: 0);
    private readonly FixOption fix = new();
    private readonly ResultOutputs outputs = new(terminal);

    public static Command Create(Terminal terminal) => new AnalyzeCommand(terminal).Build();

    private Command Build()
    {
        var command = new Command("analyze", "Solve, and then find the next best plans, the close calls, and the estimates worth sharpening.") { solution, alternatives, sharpen, fix };
        flags.AddTo(command);
        inputs.AddTo(command);
        outputs.AddTo(command);
        command.SetAction(Run);
        return command.WithExamples(
            "regret analyze portfolio.regret projects.xlsx --report meeting.html --output plan.xlsx",
            "regret analyze depots.regret data --solution today.csv --fix \"open[Leeds]=1\" --time-limit 60");
    }

    private int Run(ParseResult parsed)
    {
        outputs.Check(parsed, inputs);
        Dictionary<string, double> values = fix.Read(parsed);
        (RegretProblem problem, IReadOnlyList<string> loadWarnings) = inputs.Load(parsed, terminal);
        PlanCollector? own = parsed.GetValue(solution) is { } path ? inputs.ReadPlan(path, problem, parsed, terminal) : null;

        terminal.DiscardNativeOutput();
        using Interruption interruption = terminal.CatchInterruption();
        AnalysisResult analysis;
        using (ProgressBar? progress = parsed.GetValue(outputs.Quiet) ? null : new ProgressBar(terminal, interruption.Token))
        {
            SolveOptions options = flags.ReadRemaining(parsed, terminal.Elapsed) with { Fixed = values, Unmentioned = own?.Unmentioned ?? [] };
            var asked = new AnalysisOptions
            {
                Alternatives = parsed.GetValue(alternatives) ?? Defaults.Alternatives,
                Sharpenings = parsed.GetValue(sharpen) ?? Defaults.Sharpenings,
                Progress = progress,
            };
            analysis = RegretSolver.Analyze(problem, options, asked, own?.Values, interruption.Token);
        }

        return outputs.Write(parsed, problem, analysis.Result, analysis, loadWarnings);
    }
}
