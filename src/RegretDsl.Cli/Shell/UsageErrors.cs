using System.CommandLine;

namespace RegretDsl.Cli.Shell;

/// <summary>Mistakes on the command line, said briefly and with a pointer to the help.</summary>
internal static class UsageErrors
{
    public static CommandException Describe(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string help = command is RootCommand ? "regret --help" : $"regret {command.Name} --help";
        return new CommandException([.. parsed.Errors.Select(error => $"error: {error.Message}"), $"Run '{help}' for the options and examples."]);
    }
}
