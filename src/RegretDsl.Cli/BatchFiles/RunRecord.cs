using System.Text.Json;

namespace RegretDsl.Cli.BatchFiles;

/// <summary>How the process of a run ended.</summary>
internal enum Outcome
{
    /// <summary>It gave a result, whatever its status.</summary>
    Finished,

    /// <summary>It refused its data or options.</summary>
    Error,

    /// <summary>It ended without a result or a message.</summary>
    Crashed,

    /// <summary>It outlived its deadline and was killed.</summary>
    Hung,
}

/// <summary>The content of one file in <c>results/</c>. <c>Result</c> is the document of <c>regret solve --json</c>.</summary>
internal sealed record RunRecord(string Instance, Method Method, string Fingerprint, Outcome Outcome, string? Error, double ProcessSeconds, JsonElement? Result);

/// <summary>The fields of a solve's JSON result that a batch reads.</summary>
internal sealed record RunFigures(
    SolveStatus Status, StopReason Stop, double Seconds, double? Regret = null, bool? RegretExact = null, double? LowerBound = null, Criterion Criterion = Criterion.Regret)
{
    /// <exception cref="JsonException">A field is missing or malformed.</exception>
    public static RunFigures Of(JsonElement result) => result.Deserialize<RunFigures>(BatchJson.Options) ?? throw new JsonException("The result is null.");
}
