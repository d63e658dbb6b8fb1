using System.Globalization;
using RegretDsl.Cli.Models;
using RegretDsl.Modeling;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>A benchmark instance, and the interval in which its optimum is known to lie.</summary>
internal sealed record Reference(string Family, string Name, string Path, double Lower, double Upper)
{
    /// <summary>The instances of published.csv and paths.csv whose files are present, by name.</summary>
    public static Reference[] ReadAll(string folder) =>
    [
        .. Rows(folder, "published.csv").Concat(Rows(folder, "paths.csv"))
            .Select(cells => new Reference(cells[0], cells[1].Replace(".json", ""), System.IO.Path.Combine(folder, cells[0], cells[1]), Number(cells[2]), Number(cells[3])))
            .Where(reference => File.Exists(reference.Path))
            .OrderBy(reference => reference.Name, StringComparer.Ordinal),
    ];

    public RegretProblem Load() => BuiltInModels.Load(Family, Path);

    /// <summary>Whether the bounds, at any moment of the run, leave the known interval.</summary>
    public bool IsContradictedBy(SolveResult result) =>
        result.LowerBound > Upper || result.Regret < Lower || result.History.Any(entry => entry.LowerBound > Math.Min(Upper, result.Regret) || entry.Regret < Lower);

    private static IEnumerable<string[]> Rows(string folder, string file) => File.ReadLines(System.IO.Path.Combine(folder, file)).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
