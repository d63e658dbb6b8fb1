using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Export;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Export;

/// <summary><c>regret export</c>: one formulation, expanded with data, for another solver.</summary>
internal static class ExportCommand
{
    private enum Kind
    {
        Classical,
        Lph,
        Master,
        Adversary,
    }

    public static Command Create(Terminal terminal)
    {
        var inputs = new InstanceArguments();
        Option<Kind?> kind = Flag.Choice<Kind>("--formulation", "The model at midpoint costs (the default), the LPH MILP, the Benders master with a first cut, or the adversary of a plan.");
        var solution = new Option<string>("--solution") { Description = "The adversary's plan, as for evaluate. The default is the best plan at midpoint costs.", HelpName = "FILE" };
        var scenario = new Option<string>("--scenario") { Description = "The adversary's scenario, such as boom or \"boom, dry\". The default is the plan's worst.", HelpName = "NAME" };
        var output = new Option<string>("--output", "-o") { Description = "The file to write: .lp or .mps.", HelpName = "FILE", Required = true };
        var command = new Command("export", "Write a formulation as an LP or MPS file with readable names.") { kind, solution, scenario, output };
        inputs.AddTo(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(output);
            Action<Formulation, TextWriter> write = OutputFile.Extension(path, ".lp", ".mps") == ".lp" ? FormulationExport.WriteLp : FormulationExport.WriteMps;
            inputs.CheckOutput(path, parsed);
            if (parsed.GetValue(kind) != Kind.Adversary && new[] { solution, scenario }.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } idle)
            {
                throw new CommandException($"{idle.Name} applies only to --formulation adversary.");
            }

            RegretProblem problem = inputs.Load(parsed, terminal).Problem;
            Formulation formulation = parsed.GetValue(kind) switch
            {
                Kind.Lph => problem.BuildLph(),
                Kind.Master => PlanFormulations.MasterWithFirstCut(problem, terminal),
                Kind.Adversary => PlanFormulations.Adversary(
                    problem, parsed.GetValue(solution) is { } file ? inputs.ReadPlan(file, problem, parsed, terminal) : null, parsed.GetValue(scenario), terminal),
                _ => problem.BuildCompact(),
            };
            AtomicFile.WriteText(path, writer => write(formulation, writer));
            terminal.Out.WriteLine($"Wrote {path}: {Words.Count(formulation.ColumnCount, "column")}, {Words.Count(formulation.RowCount, "row")}, {Words.Count(formulation.NonZeroCount, "non-zero")}.");
            return ExitCode.Success;
        });
        return command.WithExamples(
            "regret export depots.regret data --formulation lph -o depots.lp",
            "regret export depots.regret data --formulation adversary --solution plan.csv -o adversary.lp",
            "regret export scp B40150 --formulation classical -o midpoint.mps");
    }
}
