using System.CommandLine;
using System.CommandLine.Parsing;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Arguments;

/// <summary>Mistakes on the command line, said briefly and with a pointer to the help.</summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        if (parsed.Action is { ClearsParseErrors: true })
        {
            return;
        }

        Command command = parsed.CommandResult.Command;
        string[] errors = Misspelling(parsed) is { } misspelling ? [misspelling] : [.. parsed.Errors.Select(Describe)];
        if (errors.Length > 0)
        {
            string help = command is RootCommand ? "regret --help" : $"regret {command.Name} --help";
            throw new CommandException([.. errors.Select(error => $"error: {error}"), $"Run '{help}' for the options and examples."]);
        }
    }

    // The parser's own message does not say which argument is missing.
    private static string Describe(ParseError error) => error.SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult, Argument: var argument }
        ? $"{argument.Name} is missing. {argument.Description}"
        : error.Message;

    private static string? Misspelling(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.UnmatchedTokens is [string first, ..] && !first.StartsWith('-'))
        {
            return $"there is no command {Words.Quote(first)}.{Suggest(first, command.Subcommands)}";
        }

        // A list of files would swallow a misspelt option, and report it as a missing file.
        HashSet<string> positional = [.. parsed.UnmatchedTokens, .. parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value)];
        string? unknown = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Select(token => token.Value)
            .FirstOrDefault(word => word is ['-', _, ..] && positional.Contains(word) && !Path.Exists(word))?.Split('=')[0];
        return unknown is null ? null : $"there is no option {Words.Quote(unknown)}.{Suggest(unknown, command.Options)}";
    }

    private static string Suggest(string word, IEnumerable<Symbol> known) =>
        Wording.Nearest(word, known.Where(symbol => !symbol.Hidden).Select(symbol => symbol.Name), mostEdits: Math.Max(2, word.Length / 3)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
}
