namespace RegretDsl.Cli.Shell;

/// <summary>Turns any exception into a message and an exit code.</summary>
internal static class Failure
{
    private const string DebugVariable = "REGRET_DEBUG";

    public static int Report(Exception exception, Terminal terminal)
    {
        if (exception is AggregateException { InnerException: { } cause })
        {
            return Report(cause, terminal);
        }

        terminal.Error.WriteLine(Environment.GetEnvironmentVariable(DebugVariable) is null or "" ? Describe(exception) : exception.ToString());
        return exception is OperationCanceledException ? ExitCode.NoSolution : ExitCode.Error;
    }

    public static string Spell(DataMessage message, string severity) =>
        message.Place is null ? $"{severity}: {message.Message}" : $"{message.Place}: {severity}: {message.Message}";

    private static string Describe(Exception exception) => exception switch
    {
        CommandException => exception.Message,
        RegretDataException data => string.Join(
            Environment.NewLine, data.Errors.Select(error => Spell(error, "error")).Concat(data.Warnings.Select(warning => Spell(warning, "warning")))),
        OperationCanceledException => "Interrupted.",
        IOException or UnauthorizedAccessException => $"error: {exception.Message}",
        OutOfMemoryException => "error: there is not enough memory for this model and data.",
        _ => $"error: {exception.Message}{Environment.NewLine}"
            + $"This is a fault in regret ({exception.GetType().Name}). Set {DebugVariable}=1 to get the details for a bug report.",
    };
}
