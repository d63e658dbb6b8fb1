using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using RegretDsl.Generator;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Generation;

/// <summary>The time of a warm generator run, from a model's text to its C#: <c>generation [FOLDER]</c>, by default examples.</summary>
internal static class GenerationBenchmark
{
    private const double TargetMilliseconds = 20;

    private static readonly CSharpCompilation Project = CSharpCompilation.Create("Consumer");

    public static int Run(string[] arguments)
    {
        string folder = arguments is [var given] ? given : "examples";
        string[] paths = Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.regret", SearchOption.AllDirectories).Order(StringComparer.Ordinal)] : [];
        if (paths.Length == 0)
        {
            Console.Error.WriteLine($"There is no .regret file under '{folder}'.");
            return 1;
        }

        MedianMilliseconds(ModelWith(constraints: 100), runs: 30);
        double slowest = 0;
        foreach (string path in paths)
        {
            double time = MedianMilliseconds(File.ReadAllText(path), runs: 21);
            slowest = Math.Max(slowest, time);
            Console.WriteLine(Invariant($"{Path.GetRelativePath(folder, path),-60} {time,8:F2} ms"));
        }

        Console.WriteLine(Invariant($"Slowest: {slowest:F2} ms (target: under {TargetMilliseconds} ms)"));
        foreach (int constraints in (int[])[125, 250, 500, 1000])
        {
            double time = MedianMilliseconds(ModelWith(constraints), runs: 9);
            Console.WriteLine(Invariant($"{constraints,5} constraints: {time,8:F1} ms, {time / constraints:F3} ms each"));
        }

        return 0;
    }

    private static string ModelWith(int constraints) =>
        "model Large; set Items: int; set Pairs(a in Items, b in Items); param cost[Items]: interval; param weight[Items]: number;\n"
        + "var take[Items]: binary; minimize sum(i in Items) cost[i] * take[i];\n"
        + string.Concat(Enumerable.Range(0, constraints).Select(number => number % 2 == 0
            ? Invariant($"constraint c{number}[i in Items]: sum((i, j) in Pairs) weight[j] * take[j] >= {number};\n")
            : Invariant($"constraint c{number}[i in Items where i > {number}]: take[i] <= take[i - 1];\n")));

    private static double MedianMilliseconds(string model, int runs) => Enumerable.Range(0, runs).Select(_ => Milliseconds(model)).Order().ElementAt(runs / 2);

    private static double Milliseconds(string model)
    {
        // A new driver has nothing cached.
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new RegretGenerator().AsSourceGenerator()], [new ModelFile(model)]);
        long start = Stopwatch.GetTimestamp();
        driver = driver.RunGenerators(Project);
        double time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        GeneratorRunResult result = driver.GetRunResult().Results[0];
        return result.GeneratedSources.Length > 0 ? time : throw new InvalidOperationException($"The model does not compile: {result.Diagnostics[0]}");
    }

    private sealed class ModelFile(string text) : AdditionalText
    {
        public override string Path => "model.regret";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
