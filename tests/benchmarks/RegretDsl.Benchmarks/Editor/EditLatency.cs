using System.Diagnostics;
using RegretDsl.LanguageServer.Tests;

namespace RegretDsl.Benchmarks.Editor;

/// <summary>
/// <c>lsp</c>, from the repository's root: types the end of each gallery and case model into a real <c>regret lsp</c>,
/// and times each keystroke until its diagnostics and its completions have both arrived.
/// </summary>
internal static class EditLatency
{
    private const int Keystrokes = 100;
    private const double TargetMilliseconds = 50;

    public static int Run(string[] args)
    {
        string[] folders = args.Length > 0 ? args : ["examples", "tests/cases"];
        string[] paths =
        [
            .. folders.Where(Directory.Exists)
                .SelectMany(folder => Directory.GetFiles(folder, "*.regret", SearchOption.AllDirectories))
                .Where(path => !path.Split('/', '\\').Any(part => part is "bin" or "obj"))
                .Order(StringComparer.Ordinal),
        ];
        if (paths.Length == 0)
        {
            Console.Error.WriteLine($"There are no models under {string.Join(" or ", folders)}. Run this from the repository's root.");
            return 1;
        }

        var start = Stopwatch.GetTimestamp();
        using var server = new ServerProcess();
        server.Initialize();
        server.Open("untitled:warm-up", File.ReadAllText(paths[0]));
        server.Diagnostics("untitled:warm-up", 1);
        Print($"From starting the process to the first diagnostics: {Stopwatch.GetElapsedTime(start).TotalMilliseconds:F0} ms.\n");
        Type(server, "untitled:warm-up", File.ReadAllText(paths[0]));

        Print($"| Model | Median ms | 95th percentile | Slowest |\n| --- | ---: | ---: | ---: |");
        var all = new List<double>();
        foreach (var path in paths)
        {
            var times = Type(server, new Uri(Path.GetFullPath(path)).AbsoluteUri, File.ReadAllText(path));
            all.AddRange(times);
            PrintRow(path, times);
        }

        PrintRow("All", all);
        Print($"\n{all.Count(time => time >= TargetMilliseconds)} of {all.Count} edits took {TargetMilliseconds} ms or more.");
        return 0;
    }

    private static List<double> Type(ServerProcess server, string uri, string text)
    {
        server.Open(uri, text);
        server.Diagnostics(uri, 1);
        var times = new List<double>();
        for (var length = Math.Max(text.Length - Keystrokes + 1, 0); length <= text.Length; length++)
        {
            var lines = text[..length].Split('\n');
            var start = Stopwatch.GetTimestamp();
            server.Change(uri, length + 2, text[..length]);
            server.Diagnostics(uri, length + 2);
            server.Ask("textDocument/completion", new { textDocument = new { uri }, position = new { line = lines.Length - 1, character = lines[^1].Length } });
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return times;
    }

    private static void PrintRow(string name, List<double> times)
    {
        times.Sort();
        Print($"| {name} | {times[times.Count / 2]:F1} | {times[times.Count * 95 / 100]:F1} | {times[^1]:F1} |");
    }

    private static void Print(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));
}
