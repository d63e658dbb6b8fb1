using System.Diagnostics;
using System.Text;

namespace RegretDsl.Cli.Shell;

/// <summary>A command's surroundings. Results go to <see cref="Out"/>; progress and errors to <see cref="Error"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    /// <summary>Buffered: flush it after a line that someone waits for.</summary>
    public TextWriter Out { get; } = output;

    public TextWriter Error { get; } = error;

    /// <summary>Whether <see cref="Error"/> is a screen on which a line can be redrawn.</summary>
    public bool IsInteractive => OwnsProcess && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public bool UsesColor => IsInteractive && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";

    /// <summary>Stands in for Ctrl+C where the command does not own the process.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The time since the command started.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Started);

    private long Started { get; } = Stopwatch.GetTimestamp();

    private bool OwnsProcess { get; init; }

    public static Terminal OfThisProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14);
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        return new Terminal(output, TextWriter.Synchronized(error)) { OwnsProcess = true };
    }

    /// <summary>Until it is disposed, the first Ctrl+C or SIGTERM signals a token instead of ending the process.</summary>
    public Interruption CatchInterruption() => new(OwnsProcess, Cancellation);
}
