using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace RegretDsl.Cli.Processes;

/// <summary>Starts other programs, never through a shell.</summary>
internal static class Subprocess
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The command that starts this tool again, on any machine that sees the same files, whatever its PATH.</summary>
    public static IReadOnlyList<string> ThisTool
    {
        get
        {
            string host = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
            return File.Exists(host) ? [host, typeof(Subprocess).Assembly.Location] : [Environment.ProcessPath!];
        }
    }

    /// <summary>Starts a program with all three streams redirected.</summary>
    /// <param name="command">The program and its arguments.</param>
    /// <param name="withoutVariables">The program inherits no environment variable whose name begins with this.</param>
    public static Process Start(IReadOnlyList<string> command, string? withoutVariables = null)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        foreach (string name in start.Environment.Keys.Where(name => withoutVariables is not null && name.StartsWith(withoutVariables, StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        return Process.Start(start)!;
    }

    /// <summary>Runs a program to its end; null if it is not installed. <paramref name="onLine"/> hears its output as it comes.</summary>
    public static Reply? Ask(IReadOnlyList<string> command, string input = "", string? withoutVariables = null, Action<string>? onLine = null)
    {
        try
        {
            using Process process = Start(command, withoutVariables);
            Task<string> output = onLine is null ? process.StandardOutput.ReadToEndAsync() : ReadLinesAsync(process.StandardOutput, onLine);
            Task<string> error = process.StandardError.ReadToEndAsync();
            Send(process.StandardInput, input);
            process.WaitForExit();
            return new(process.ExitCode, output.Result, error.Result.Trim());
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static async Task<string> ReadLinesAsync(StreamReader reader, Action<string> onLine)
    {
        var text = new StringBuilder();
        while (await reader.ReadLineAsync() is { } line)
        {
            onLine(line);
            text.Append(line).Append('\n');
        }

        return text.ToString();
    }

    private static void Send(StreamWriter writer, string input)
    {
        try
        {
            using (writer)
            {
                writer.Write(input);
            }
        }
        catch (IOException)
        {
            // The program refused its arguments before reading; its own message says why.
        }
    }

    internal sealed record Reply(int ExitCode, string Output, string Error);
}
