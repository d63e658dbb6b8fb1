namespace RegretDsl.Cli.Shell;

/// <summary>A mistake that the user can mend. It ends the command with its message and exit code 1.</summary>
internal sealed class CommandException : Exception
{
    public CommandException(string message)
        : base($"error: {message}")
    {
    }

    /// <summary>A mistake at a place such as <c>plan.csv</c> or <c>plan.csv(7)</c>.</summary>
    public CommandException(string place, string message)
        : base($"{place}: error: {message}")
    {
    }

    /// <summary>Several mistakes, each already a whole message with its place.</summary>
    public CommandException(IEnumerable<string> messages)
        : base(string.Join(Environment.NewLine, messages))
    {
    }
}
