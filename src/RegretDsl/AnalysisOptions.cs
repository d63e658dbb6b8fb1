namespace RegretDsl;

/// <summary>How much an analysis asks.</summary>
public sealed record AnalysisOptions
{
    /// <summary>How many next best plans to find; 3 by default.</summary>
    public int Alternatives { get; init; } = 3;

    /// <summary>How many of the most promising intervals to shrink to their midpoints, one at a time; 10 by default.</summary>
    public int Sharpenings { get; init; } = 10;

    /// <summary>The factors by which all intervals shrink or grow about their midpoints; 0 to 1.5 in quarters by default.</summary>
    public IReadOnlyList<double> Scales { get; init; } = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5];

    /// <summary>Told after each solve, from any thread but one at a time. An exception it throws stops the analysis and reaches the caller.</summary>
    public IProgress<AnalysisProgress>? Progress { get; init; }

    internal AnalysisOptions Checked() =>
        Alternatives < 0 ? throw new ArgumentOutOfRangeException(nameof(Alternatives), "Alternatives must not be negative.")
        : Sharpenings < 0 ? throw new ArgumentOutOfRangeException(nameof(Sharpenings), "Sharpenings must not be negative.")
        : !Scales.All(scale => scale is >= 0 and <= 100) ? throw new ArgumentOutOfRangeException(nameof(Scales), "Each scale must be from 0 to 100.")
        : this;
}

/// <summary>How far an analysis has come.</summary>
/// <param name="Elapsed">Since it began.</param>
/// <param name="Step">What it is working on, in a word or two.</param>
/// <param name="Done">How many of its questions are answered.</param>
/// <param name="Total">How many it has.</param>
public readonly record struct AnalysisProgress(TimeSpan Elapsed, string Step, int Done, int Total);
