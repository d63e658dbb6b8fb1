using System.Text;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Batch;

/// <summary>Finds a batch's data files and gives each a name that lasts from one command to the next.</summary>
internal static class InstanceList
{
    private const int LongestNameInBytes = 180;

    // Other extensions stay: the ".5" of "G-4x4-20-0.5" is part of the name.
    private static readonly string[] DataExtensions = [".json", ".csv", ".tsv", ".xlsx", ".txt", ".dat"];

    /// <summary>Windows and macOS would keep the results of "a" and "A" in one file.</summary>
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    public static string WithoutExtension(string fileName) =>
        DataExtensions.Contains(Path.GetExtension(fileName), Names) && fileName.LastIndexOf('.') > 0 ? fileName[..fileName.LastIndexOf('.')] : fileName;

    public static List<Source> Read(IEnumerable<string> patterns, IReadOnlyList<Source> earlier)
    {
        List<Source> sources = [.. patterns.SelectMany(Expand).Select(Source.Read).DistinctBy(source => source.Path)];
        ILookup<string?, string> earlierNames = earlier.ToLookup(source => source.Path, source => source.Name);
        HashSet<string?> given = [.. sources.Select(source => source.Path)];
        HashSet<string> hashes = [.. sources.Select(source => source.Hash)];

        // An earlier instance gives up its name only if its file has been moved, or copied to one of the new paths.
        var taken = new HashSet<string>(
            earlier.Where(source => given.Contains(source.Path) || (Path.Exists(source.Path) && !hashes.Contains(source.Hash))).Select(source => source.Name),
            Names);
        var wanted = sources.SelectMany(source => Candidates(source).Distinct(Names)).CountBy(name => name, Names).ToDictionary(Names);
        return [.. sources.Select(source => source with
        {
            Name = earlierNames[source.Path].FirstOrDefault() ?? Candidates(source).First(name => wanted[name] == 1 && taken.Add(name)),
        })];
    }

    /// <summary>Not every shell expands wildcards.</summary>
    private static IEnumerable<string> Expand(string pattern)
    {
        string last = Path.GetFileName(pattern);
        if (Path.Exists(pattern) || !last.AsSpan().ContainsAny('*', '?'))
        {
            return [pattern];
        }

        string folder = Path.GetDirectoryName(pattern) is { Length: > 0 } parent ? parent : ".";
        string[] matches = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder, last, new EnumerationOptions()) : [];
        return matches.Length > 0 ? matches.Order(StringComparer.Ordinal) : throw new CommandException(pattern, "no file matches this pattern.");
    }

    private static IEnumerable<string> Candidates(Source source)
    {
        string stem = WithoutExtension(source.Name);
        string parent = Path.GetFileName(Path.GetDirectoryName(source.Path)) ?? "";
        string[] readable = [stem, $"{parent}_{stem}", source.Name];
        string start = string.Concat(stem.EnumerateRunes().Take(LongestNameInBytes / 5));
        return readable.Where(name => Encoding.UTF8.GetByteCount(name) <= LongestNameInBytes).Append($"{start}~{ContentHash.OfWords([source.Path!])[..12]}");
    }
}
