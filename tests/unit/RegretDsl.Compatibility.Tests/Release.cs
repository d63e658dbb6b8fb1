using System.Text.Json;

namespace RegretDsl.Compatibility.Tests;

/// <summary>
/// A folder under <c>Releases/</c>: what users wrote for one release, and what it wrote for them. The folder is never edited or
/// regenerated. A test that fails on it has found a break; a new release gets a new folder.
/// </summary>
/// <param name="Batch">The command that wrote <c>batch/</c>, whose logs are left out because they name a host.</param>
/// <param name="Options">The options of each command.</param>
/// <param name="Commands">Command lines, with what came of them.</param>
internal sealed record Release(string[] Batch, Dictionary<string, string[]> Options, RecordedCommand[] Commands)
{
    public static IEnumerable<string> Names => Directory.GetDirectories(Root).Select(Path.GetFileName);

    private static string Root => Path.Join(AppContext.BaseDirectory, "Releases");

    public static string FolderOf(string name) => Path.Join(Root, name);

    public static Release Read(string name) => JsonSerializer.Deserialize<Release>(File.ReadAllText(Path.Join(FolderOf(name), "commands.json")), JsonSerializerOptions.Web);

    /// <summary>The paths within a folder, with forward slashes on every platform.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'));
}

/// <param name="Arguments">What follows <c>regret</c>, run in the release's folder.</param>
/// <param name="ExitCode">Its exit code.</param>
/// <param name="Prints">The file in <c>written/</c> that holds its standard output.</param>
/// <param name="Says">Text in its standard error.</param>
/// <param name="Writes">The files that it wrote, which <c>written/</c> holds under the same names.</param>
/// <param name="MayImprove">JSON fields in which a later version may prove more than a heuristic did.</param>
internal sealed record RecordedCommand(string[] Arguments, int ExitCode, string Prints, string Says, string[] Writes, string[] MayImprove)
{
    public string Line => string.Join(' ', Arguments);
}
