using RegretDsl.Data;

namespace RegretDsl;

/// <summary>Files that together hold the data of a model: JSON, CSV, folders of them, and workbooks.</summary>
/// <param name="paths">The files and folders.</param>
/// <param name="options">How to read them.</param>
public sealed class DataSource(IEnumerable<string> paths, ReadOptions? options = null)
{
    internal IReadOnlyList<string> Paths { get; } = [.. paths];

    internal ReadOptions Options { get; } = options ?? new ReadOptions();

    /// <summary>Data that the caller has parsed from formats of its own.</summary>
    internal IReadOnlyList<ParsedData> Parsed { get; init; } = [];

    /// <summary>The bytes of a path, or null if they are to come from the disk.</summary>
    internal Func<string, byte[]?>? Contents { get; init; }
}
