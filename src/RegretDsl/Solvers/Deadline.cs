using System.Diagnostics;

namespace RegretDsl.Solvers;

/// <summary>When a piece of work must stop: at a moment on the clock, or when a token is signalled.</summary>
internal readonly struct Deadline
{
    private readonly long endTimestamp;

    private Deadline(long endTimestamp, CancellationToken token)
    {
        this.endTimestamp = endTimestamp;
        Token = token;
    }

    public static Deadline Never => new(long.MaxValue, CancellationToken.None);

    public CancellationToken Token { get; }

    public bool IsReached => Token.IsCancellationRequested || (IsTimed && Stopwatch.GetTimestamp() >= endTimestamp);

    /// <summary>Whether a solver that has stopped may have done so for this deadline: its own clock can run a little ahead.</summary>
    public bool IsNear => IsReached || SecondsLeft < 0.02;

    public bool IsTimed => endTimestamp != long.MaxValue;

    public double SecondsLeft =>
        IsTimed ? Math.Max(0, (endTimestamp - Stopwatch.GetTimestamp()) / (double)Stopwatch.Frequency) : double.PositiveInfinity;

    public static Deadline After(double seconds, CancellationToken token) => new Deadline(long.MaxValue, token).Within(seconds);

    /// <summary>This deadline, or so many seconds from now if that is sooner.</summary>
    public Deadline Within(double seconds)
    {
        const double ACentury = 100 * 365 * 24 * 3600.0;
        return seconds >= ACentury
            ? this
            : new(Math.Min(endTimestamp, Stopwatch.GetTimestamp() + (long)(seconds * Stopwatch.Frequency)), Token);
    }

    /// <summary>A deadline that leaves the rest of the time to later steps.</summary>
    public Deadline Share(double fraction) => Within(SecondsLeft * fraction);
}
