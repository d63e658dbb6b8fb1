using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Methods.Running;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Review;

/// <summary><c>regret check</c>: the errors and warnings of a model, and of its data if there is any.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = new InstanceArguments();
        var command = new Command("check", "Check a model, and its data if given, without solving.");
        inputs.AddTo(command);
        command.SetAction(parsed =>
        {
            string model = parsed.GetRequiredValue(inputs.Model);
            if (inputs.HasData(parsed))
            {
                (RegretProblem problem, IReadOnlyList<string> warnings) = inputs.Load(parsed, terminal);
                ClassicalFormulation classical = problem.Classical;
                if (!classical.IsTextbook)
                {
                    // Setting it up refuses an unbounded exposure, contradictory assumptions, and what cannot be solved exactly.
                    terminal.DiscardNativeOutput();
                    _ = new UncertainEngine(problem, new SolveOptions());
                }

                terminal.Out.WriteLine($"{model} and its data have {Verdict(warnings)}: {Words.Count(classical.ColumnCount, "variable")}, {Words.Count(classical.RowCount, "constraint")}.");
            }
            else
            {
                IReadOnlyList<string> warnings = inputs.CheckModel(parsed);
                terminal.Warn(warnings);
                terminal.Out.WriteLine($"{model} has {Verdict(warnings)}.");
            }

            return ExitCode.Success;
        });
        return command.WithExamples("regret check depots.regret", "regret check depots.regret data --set budget=100");
    }

    private static string Verdict(IReadOnlyList<string> warnings) => warnings.Count == 0 ? "no errors" : $"no errors and {Words.Count(warnings.Count, "warning")}";
}
