using System.CommandLine;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Review;

/// <summary>Where derived text goes: to the screen, into a file, or into a comparison with the file under version control.</summary>
internal sealed class ReviewedText
{
    private readonly Option<string> output = new("--output", "-o") { Description = "Write to this file instead of standard output.", HelpName = "FILE" };
    private readonly Option<string> check = new("--check") { Description = "Write nothing, and fail if this file is out of date.", HelpName = "FILE" };

    public void AddTo(Command command)
    {
        command.Add(output);
        command.Add(check);
    }

    public string? FileIn(ParseResult parsed) => parsed.GetValue(check) ?? parsed.GetValue(output);

    public int Deliver(string text, ModelFile model, ParseResult parsed, Terminal terminal)
    {
        switch (parsed.GetValue(output), parsed.GetValue(check))
        {
            case (null, null):
                terminal.Out.Write(text);
                break;
            case (string path, null):
                OutputFile.Check(path, [model.Path]);
                AtomicFile.WriteAllText(path, text);
                break;
            case (null, string path):
                Compare(text, path);
                terminal.Out.WriteLine($"{path} is up to date.");
                break;
            default:
                throw new CommandException("--check compares a file and --output writes one; give only one of them.");
        }

        return ExitCode.Success;
    }

    private static void Compare(string text, string path)
    {
        string[] expected = LinesOf(text);
        string[] committed = LinesOf(TextFile.Read(path));
        int same = expected.AsSpan().CommonPrefixLength(committed);
        if (same < Math.Max(expected.Length, committed.Length))
        {
            throw new CommandException(
            [
                $"{path}({same + 1}): error: the file is out of date. The first difference:",
                $"  in the file:    {Words.Printable(committed.ElementAtOrDefault(same) ?? "(the end)")}",
                $"  from the model: {Words.Printable(expected.ElementAtOrDefault(same) ?? "(the end)")}",
                "To update it, run the same command with --output in place of --check.",
            ]);
        }
    }

    // Git and editors change line ends and the final line break on their own.
    private static string[] LinesOf(string text) => text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
}
