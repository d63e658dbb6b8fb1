using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RegretDsl.Cli.Shell;

/// <summary>Turns the first Ctrl+C or SIGTERM into a cancellation; a later one ends the process as usual.</summary>
internal sealed class Interruption : IDisposable
{
    // A launcher such as `dotnet run` or `timeout` passes on a signal that the process has already received.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(0.3);

    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] registrations;
    private readonly Lock gate = new();
    private long firstSignal;
    private bool disposed;

    public Interruption(bool catchSignals, CancellationToken outer)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(outer);
        Token = source.Token;
        registrations = catchSignals
            ? [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)]
            : [];
    }

    public CancellationToken Token { get; }

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
        {
            registration.Dispose();
        }

        lock (gate)
        {
            disposed = true;
            source.Dispose();
        }
    }

    private void OnSignal(PosixSignalContext context)
    {
        lock (gate)
        {
            if (firstSignal == 0 && !disposed)
            {
                firstSignal = Stopwatch.GetTimestamp();
                context.Cancel = true;
                source.Cancel();
            }

            context.Cancel |= firstSignal != 0 && Stopwatch.GetElapsedTime(firstSignal) < Echo;
        }
    }
}
