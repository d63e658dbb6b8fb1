using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Import;

namespace RegretDsl.Cli.Batch;

/// <summary>What one <c>regret batch</c> command asks for.</summary>
internal sealed record BatchRequest
{
    public required string Model { get; init; }

    public required IReadOnlyList<string> Files { get; init; }

    public required IReadOnlyList<string> SharedData { get; init; }

    public required IReadOnlyList<Method> Methods { get; init; }

    /// <summary>The arguments for <c>regret solve</c>, but for the method.</summary>
    public required IReadOnlyList<string> SolveArguments { get; init; }

    public required int Threads { get; init; }

    public required BatchFolder Folder { get; init; }

    public ImportSettings Import { get; init; }

    public int? Jobs { get; init; }

    /// <summary>How long a run's process may live.</summary>
    public TimeSpan? Deadline { get; init; }

    public bool RetryFailed { get; init; }

    public bool DryRun { get; init; }

    public bool Slurm { get; init; }

    public int? MaxArraySize { get; init; }

    public IReadOnlyList<string> SbatchOptions { get; init; } = [];
}
