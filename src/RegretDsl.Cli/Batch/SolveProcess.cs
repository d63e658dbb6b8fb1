using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Batch;

/// <summary>One run in a process of its own, so that a crash or a hang in a native solver costs only that run.</summary>
internal static class SolveProcess
{
    private const string ChildCommand = "batch-solve";

    // Ctrl+C reaches the whole process group, and a child may act on it before the batch has.
    private static readonly TimeSpan SignalDelay = TimeSpan.FromSeconds(0.5);

    /// <summary>The child's side: <c>regret solve</c>, which dies with the batch even if that is killed outright.</summary>
    public static Command CreateCommand(Terminal terminal)
    {
        var arguments = new Argument<string[]>("ARGUMENTS");
        var command = new Command(ChildCommand) { Hidden = true, Arguments = { arguments } };
        command.SetAction(parsed =>
        {
            new Thread(DieWhenInputCloses) { IsBackground = true }.Start();
            return RegretCommand.Run(parsed.GetRequiredValue(arguments), terminal);
        });
        return command;
    }

    /// <exception cref="OperationCanceledException">The batch was interrupted; the process has been ended.</exception>
    public static async Task<RunRecord> RunAsync(Run run, string logFile, TimeSpan? deadline, CancellationToken cancellationToken)
    {
        await using var log = new StreamWriter(logFile) { AutoFlush = true, NewLine = "\n" };
        var clock = Stopwatch.StartNew();
        using Process process = Subprocess.Start([.. Subprocess.ThisTool, ChildCommand, "--", .. run.SolveArguments]);
        using StreamWriter lifeline = process.StandardInput;
        await log.WriteLineAsync($"Process {process.Id} on {Environment.MachineName}: regret {PosixShell.Join(run.SolveArguments)}");
        Task<string> output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        Task<string?> firstError = CopyAsync(process.StandardError, log);
        bool exited = await WaitOrKillAsync(process, deadline, cancellationToken);
        double seconds = Math.Round(clock.Elapsed.TotalSeconds, 3);
        string? error = await firstError;
        JsonElement? result = ParseResult(await output);
        if (result is { } document && RunFigures.Of(document).Stop != StopReason.Cancelled)
        {
            return Record(Outcome.Finished, null, document);
        }

        await Task.Delay(SignalDelay, cancellationToken);
        return !exited ? Record(Outcome.Hung, $"The process was killed after {deadline?.TotalSeconds:0.###} s.")
            : result is not null ? Record(Outcome.Crashed, "The process was interrupted from outside the batch.")
            : process.ExitCode == ExitCode.Error && error is not null ? Record(Outcome.Error, error)
            : Record(Outcome.Crashed, DescribeExit(process.ExitCode));

        RunRecord Record(Outcome outcome, string? message, JsonElement? document = null) =>
            new(run.Instance.Name, run.Method, run.Fingerprint, outcome, message, seconds, document);
    }

    private static void DieWhenInputCloses()
    {
        using Stream input = Console.OpenStandardInput();
        input.CopyTo(Stream.Null);
        Process.GetCurrentProcess().Kill();
    }

    private static async Task<bool> WaitOrKillAsync(Process process, TimeSpan? deadline, CancellationToken cancellationToken)
    {
        try
        {
            await process.WaitForExitAsync(CancellationToken.None).WaitAsync(deadline ?? Timeout.InfiniteTimeSpan, cancellationToken);
            return true;
        }
        catch (Exception exception) when (exception is TimeoutException or OperationCanceledException)
        {
            process.Kill();
            await process.WaitForExitAsync(CancellationToken.None);
            return false;
        }
    }

    /// <returns>The first line that reports an error.</returns>
    private static async Task<string?> CopyAsync(StreamReader messages, StreamWriter log)
    {
        string? firstError = null;
        while (await messages.ReadLineAsync() is { } line)
        {
            await log.WriteLineAsync(line);
            firstError ??= line.StartsWith("error", StringComparison.Ordinal) || line.Contains(": error", StringComparison.Ordinal) ? line : null;
        }

        return firstError;
    }

    private static JsonElement? ParseResult(string output)
    {
        try
        {
            JsonElement result = JsonElement.Parse(output);
            _ = RunFigures.Of(result);
            return result;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string DescribeExit(int exitCode) => exitCode switch
    {
        137 when !OperatingSystem.IsWindows() => "The process was killed (signal 9), as happens when memory runs out.",
        > 128 and < 192 when !OperatingSystem.IsWindows() => $"The process ended on signal {exitCode - 128}.",
        _ => $"The process ended with exit code {exitCode} and no result.",
    };
}
