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
    private static readonly TimeSpan FirstCutTime = TimeSpan.FromSeconds(20);

    private enum Kind
    {
        Classical,
        Lph,
        Master,
    }

    public static Command Create(Terminal terminal)
    {
        var inputs = new InstanceArguments();
        Option<Kind?> kind = Flag.Choice<Kind>("--formulation", "The model at midpoint costs (the default), the LPH MILP, or the Benders master with a first cut.");
        var output = new Option<string>("--output", "-o") { Description = "The file to write: .lp or .mps.", HelpName = "FILE", Required = true };
        var command = new Command("export", "Write a formulation as an LP or MPS file with readable names.") { kind, output };
        inputs.AddTo(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(output);
            Action<Formulation, TextWriter> write = OutputFile.Extension(path, ".lp", ".mps") == ".lp" ? FormulationExport.WriteLp : FormulationExport.WriteMps;
            inputs.CheckOutput(path, parsed);
            RegretProblem problem = inputs.Load(parsed, terminal).Problem;
            Formulation formulation = parsed.GetValue(kind) switch
            {
                Kind.Lph => problem.BuildLph(),
                Kind.Master => MasterWithFirstCut(problem, terminal),
                _ => problem.Classical,
            };
            AtomicFile.WriteText(path, writer => write(formulation, writer));
            terminal.Out.WriteLine($"Wrote {path}: {Words.Count(formulation.ColumnCount, "column")}, {Words.Count(formulation.RowCount, "row")}, {Words.Count(formulation.NonZeroCount, "non-zero")}.");
            return ExitCode.Success;
        });
        return command.WithExamples("regret export depots.regret data --formulation lph -o depots.lp", "regret export scp B40150 --formulation classical -o midpoint.mps");
    }

    /// <summary>Without a cut the master is unbounded. Any plan gives a valid one, so the search ends with its first: the best at midpoint costs.</summary>
    private static Formulation MasterWithFirstCut(RegretProblem problem, Terminal terminal)
    {
        terminal.DiscardNativeOutput();
        SolveResult search = RegretSolver.Solve(problem, new() { Method = Method.Amu, Gap = 1, Threads = 1, TimeLimit = FirstCutTime }, cancellationToken: terminal.Cancellation);
        BendersMaster master = problem.BuildBendersMaster();
        if ((search.Midpoint ?? search.Best) is { } rival)
        {
            master.AddCutOf(rival.SolutionValues);
        }
        else
        {
            string cause = search.Status == SolveStatus.NoSolution ? $"no plan was found in {Words.Seconds(search.Elapsed)}" : $"the model is {Flag.Word(search.Status)}";
            terminal.Warn([$"warning: the master has no cut to bound it, because {cause}."]);
        }

        return master.Formulation;
    }
}
