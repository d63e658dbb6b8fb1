using System.Diagnostics;
using System.Text;

namespace RegretDsl.Cli.Shell;

/// <summary>A command's surroundings. Results go to <see cref="Out"/>; progress and errors to <see cref="Error"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Buffered: flush it after a line that someone waits for.</summary>
    public TextWriter Out { get; private set; } = output;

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
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = Utf8;
        }

        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new Terminal(Buffered(Console.OpenStandardOutput()), TextWriter.Synchronized(error)) { OwnsProcess = true };
    }

    /// <summary>Until it is disposed, the first Ctrl+C or SIGTERM signals a token instead of ending the process.</summary>
    public Interruption CatchInterruption() => new(OwnsProcess, Cancellation);

    /// <summary>Call before the solvers run: from then on only <see cref="Out"/> reaches standard output.</summary>
    public void DiscardNativeOutput()
    {
        Out.Flush();
        if (OwnsProcess && NativeOutput.Discard() is { } original)
        {
            Out = Buffered(original);
        }
    }

    /// <summary>Prints whole messages, each with its place and the word "warning".</summary>
    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Error.WriteLine(warning);
        }
    }

    private static StreamWriter Buffered(Stream stream) => new(stream, Utf8, bufferSize: 1 << 14);
}
