using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Solve;

/// <summary><c>regret solve</c>.</summary>
internal sealed class SolveCommand(Terminal terminal)
{
    private readonly InstanceArguments inputs = new();
    private readonly SolveFlags flags = new();
    private readonly Option<Method?> method = Flag.Choice<Method>(
        "--method", "auto (the default) is exact and the fastest; amu and lph are heuristics; benders, ids and local-branching are exact if they finish.");

    private readonly Option<string> start = new("--start") { Description = "A plan to improve on: a JSON result, or the table that --output writes.", HelpName = "FILE" };
    private readonly FixOption fix = new();
    private readonly ResultOutputs outputs = new(terminal);

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Build();

    private Command Build()
    {
        var command = new Command("solve", "Find the plan with the least worst-case regret.") { method };
        flags.AddTo(command);
        command.Add(start);
        command.Add(fix);
        inputs.AddTo(command);
        outputs.AddTo(command);
        command.SetAction(Run);
        return command.WithExamples(
            "regret solve knapsack.regret items.csv --set capacity=20",
            "regret solve depots.regret data.xlsx --time-limit 60 --output plan.csv",
            "regret solve scp B40150 --method lph --json");
    }

    private int Run(ParseResult parsed)
    {
        outputs.Check(parsed, inputs);
        Dictionary<string, double> values = fix.Read(parsed);
        (RegretProblem problem, IReadOnlyList<string> loadWarnings) = inputs.Load(parsed, terminal);
        PlanCollector? startPlan = parsed.GetValue(start) is { } startPath ? inputs.ReadPlan(startPath, problem, parsed, terminal) : null;

        terminal.DiscardNativeOutput();
        using Interruption interruption = terminal.CatchInterruption();
        SolveResult result;
        using (ProgressDisplay? progress = parsed.GetValue(outputs.Quiet) ? null : new ProgressDisplay(terminal, flags.Read(parsed).Criterion, interruption.Token))
        {
            SolveOptions options = flags.ReadRemaining(parsed, terminal.Elapsed) with { Method = parsed.GetValue(method) ?? Method.Auto, Progress = progress, Fixed = values };
            result = RegretSolver.Solve(problem, options with { Unmentioned = startPlan?.Unmentioned ?? [] }, startPlan?.Values, interruption.Token);
        }

        return outputs.Write(parsed, problem, result, analysis: null, loadWarnings);
    }
}
