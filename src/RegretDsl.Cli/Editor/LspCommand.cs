using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;
using RegretDsl.LanguageServer;

namespace RegretDsl.Cli.Editor;

/// <summary><c>regret lsp</c>. The server's assemblies load only when it runs.</summary>
internal static class LspCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<int?> editor = Flag.Integer("--clientProcessId", "End when this process does.", least: 0);
        var command = new Command("lsp", "Run the language server for .regret files on standard input and output. Editors start it.")
        {
            new Option<bool>("--stdio") { Description = "Changes nothing; many editors pass it." },
            editor,
        };
        command.SetAction(parsed => Serve(terminal, parsed.GetValue(editor)));
        return command.WithExamples("regret lsp");
    }

    private static int Serve(Terminal terminal, int? editor)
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
            Task<bool> serving = Server.RunAsync(Console.OpenStandardInput(), output);
            using Process? watched = editor is > 0 ? Find(editor.Value) : null;
            Task.WaitAny(serving, watched?.WaitForExitAsync() ?? serving);
            return serving.IsCompleted && serving.GetAwaiter().GetResult() ? ExitCode.Success : ExitCode.Error;
        }
        catch (InvalidDataException fault)
        {
            throw new CommandException($"standard input does not follow the Language Server Protocol. {fault.Message}");
        }
    }

    private static Process? Find(int id)
    {
        try
        {
            Process process = Process.GetProcessById(id);
            process.EnableRaisingEvents = true;
            return process;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // A server in a container cannot see its editor. It still ends when its input does.
            return null;
        }
    }
}
