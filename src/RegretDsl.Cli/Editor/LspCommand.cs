using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;
using RegretDsl.LanguageServer;

namespace RegretDsl.Cli.Editor;

/// <summary><c>regret lsp</c>. The server's assemblies load only when it runs.</summary>
internal static class LspCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("lsp", "Run the language server for .regret files on standard input and output. Editors start it.")
        {
            new Option<bool>("--stdio") { Description = "Changes nothing; many editors pass it." },
        };
        command.SetAction(_ => Serve(terminal));
        return command.WithExamples("regret lsp");
    }

    private static int Serve(Terminal terminal)
    {
        if (!Console.IsInputRedirected)
        {
            terminal.Error.WriteLine("Waiting for an editor's messages; Ctrl+C ends this. To check a model by hand, run 'regret check'.");
        }

        // One stray byte would break the protocol, so nothing else keeps a way to standard output.
        Stream output = NativeOutput.Discard() ?? Console.OpenStandardOutput();
        Console.SetOut(terminal.Error);
        try
        {
            return Server.RunAsync(Console.OpenStandardInput(), output).GetAwaiter().GetResult() ? ExitCode.Success : ExitCode.Error;
        }
        catch (InvalidDataException fault)
        {
            throw new CommandException($"standard input does not follow the Language Server Protocol. {fault.Message}");
        }
    }
}
