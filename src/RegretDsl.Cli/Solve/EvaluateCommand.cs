using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Results;
using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Solve;

/// <summary><c>regret evaluate</c>.</summary>
internal static class EvaluateCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = new InstanceArguments();
        var flags = new SolveFlags();
        var solution = new Option<string>("--solution") { Description = "The plan: a JSON result, or the CSV that solve --output writes.", HelpName = "FILE", Required = true };
        var json = new Option<bool>("--json") { Description = "Print the result as one JSON document." };
        var command = new Command("evaluate", "Find the worst-case regret of a plan you already have, or the constraints it breaks.")
        {
            solution, json, flags.Criterion, flags.TimeLimit, flags.Threads, flags.Solver,
        };
        inputs.AddTo(command);
        command.SetAction(parsed =>
        {
            (RegretProblem problem, IReadOnlyList<string> warnings) = inputs.Load(parsed, terminal);
            PlanCollector plan = inputs.ReadPlan(parsed.GetRequiredValue(solution), problem, parsed, terminal);

            terminal.DiscardNativeOutput();
            using Interruption interruption = terminal.CatchInterruption();
            SolveOptions options = flags.ReadRemaining(parsed, terminal.Elapsed) with { Unmentioned = plan.Unmentioned };
            Evaluation evaluation = RegretSolver.Evaluate(problem, plan.Values, options, interruption.Token);
            terminal.Warn(evaluation.Warnings.Select(warning => $"warning: {warning}"));
            if (parsed.GetValue(json))
            {
                terminal.Out.Write(ResultJson.Of(problem, evaluation, options.Criterion, terminal.Elapsed, warnings.Concat(evaluation.Warnings)));
            }
            else
            {
                new Summary(problem, options.Criterion, terminal.Out).Write(evaluation);
            }

            return ExitCode.Of(evaluation.Status());
        });
        return command.WithExamples("regret evaluate depots.regret data --solution plan.csv", "regret evaluate scp B40150 --solution result.json --json");
    }
}
