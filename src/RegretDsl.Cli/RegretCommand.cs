using System.CommandLine;
using RegretDsl.Cli.Analyze;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Batch;
using RegretDsl.Cli.Editor;
using RegretDsl.Cli.Export;
using RegretDsl.Cli.Generate;
using RegretDsl.Cli.Review;
using RegretDsl.Cli.Scaffold;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Slurm;
using RegretDsl.Cli.Solve;
using RegretDsl.Cli.Summarize;

namespace RegretDsl.Cli;

/// <summary>The root of the command line, and the one place where a failure becomes a message and an exit code.</summary>
internal static class RegretCommand
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int exitCode = Invoke(args, terminal);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception exception)
        {
            return Failure.Report(exception, terminal);
        }
    }

    private static IEnumerable<Command> Commands(Terminal terminal) =>
    [
        SolveCommand.Create(terminal),
        AnalyzeCommand.Create(terminal),
        EvaluateCommand.Create(terminal),
        CheckCommand.Create(terminal),
        NewCommand.Create(terminal),
        TemplateCommand.Create(terminal),
        ExplainCommand.Create(terminal),
        EmitCommand.Create(terminal),
        ExportCommand.Create(terminal),
        LspCommand.Create(terminal),
        GenerateCommand.Create(terminal),
        BatchCommand.Create(terminal),
        SummarizeCommand.Create(terminal),
        SolveProcess.CreateCommand(terminal),
        SlurmTask.CreateCommand(terminal),
    ];

    private static int Invoke(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Finds the plan with the least worst-case regret in a 0-1 model with interval costs.");
        foreach (Command command in Commands(terminal))
        {
            root.Add(command);
        }

        root.WithExamples("regret new portfolio", "regret solve portfolio/portfolio.regret portfolio/data", "regret solve --help");
        Examples.ShowInHelp(root);

        // A data file's name may begin with '@'.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        UsageErrors.ThrowIfAny(parsed);
        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }
}
