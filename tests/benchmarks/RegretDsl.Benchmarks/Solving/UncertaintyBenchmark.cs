using System.Diagnostics;
using System.Text.Json;
using RegretDsl.Cli.Models;
using RegretDsl.Methods.Running;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>The practice models with scenarios, shared intervals and quantities, on two threads.</summary>
internal sealed class UncertaintyBenchmark(string folder)
{
    private const double Seconds = 20;
    private const int Repeats = 3;

    private const string Plants = """
        model Grid;
        param futures: int;
        set Futures = 1..futures; set Plants = 1..20;
        scenario future in Futures;
        param capital[p in Plants] = interval(100 + p, 150 + 3 * p);
        var build[Plants]: binary;
        var run[Plants]: continuous >= 0 recourse;
        minimize sum(p in Plants) (capital[p] * build[p] + (1 + p * future % 7) * run[p]);
        constraint serve: sum(p in Plants) run[p] >= 50 + future % 90;
        constraint built[p in Plants]: run[p] <= (10 + p) * build[p];
        """;

    public static int Run(string[] arguments)
    {
        if (arguments is not [var folder] || !File.Exists(Path.Combine(folder, "futures-200.json")))
        {
            Console.Error.WriteLine("Usage: uncertainty FOLDER, where FOLDER holds the practice models, such as futures.regret with futures-200.json.");
            return 1;
        }

        var benchmark = new UncertaintyBenchmark(folder);
        Array.ForEach(["shifts-24", "medians-50", "sequencing-25", "split-depots-40"], name => benchmark.Solve(name, Seconds));
        benchmark.Solve("sequencing-25", 1);
        bool agrees = benchmark.CompareFutures();
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"memory of this process: {process.PeakWorkingSet64 >> 20} MB at most");
        MeasureBuilding();
        return agrees ? 0 : 1;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    /// <summary>From the data to the numbers that the methods start from.</summary>
    private static void MeasureBuilding()
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        (string model, string data) = (Path.Combine(scratch.FullName, "plants.regret"), Path.Combine(scratch.FullName, "data.json"));
        File.WriteAllText(model, Plants);
        RegretModel compiled = ModelLoader.Load(model).Model;
        double Build(int futures)
        {
            File.WriteAllText(data, Invariant($$"""{ "futures": {{futures}} }"""));
            GC.Collect();
            long started = Stopwatch.GetTimestamp();
            _ = new UncertainEngine(compiled.Bind(new DataSource([data])), new());
            return Stopwatch.GetElapsedTime(started).TotalSeconds;
        }

        Build(10_000);
        (double few, double many) = (Median(Enumerable.Repeat(1000, Repeats).Select(Build)), Median(Enumerable.Repeat(10_000, Repeats).Select(Build)));
        Console.WriteLine(Invariant($"building 1,000 and 10,000 scenarios with recourse: {few:F3} and {many:F3} s, {many / few:F1} times as long"));
        scratch.Delete(recursive: true);
    }

    private SolveResult Solve(string name, double seconds, int seed = 0)
    {
        RegretModel model = ModelLoader.Load(Path.Combine(folder, $"{name[..name.LastIndexOf('-')]}.regret")).Model;
        RegretProblem problem = model.Bind(new DataSource([Path.Combine(folder, $"{name}.json")]));
        SolveResult result = RegretSolver.Solve(problem, new() { TimeLimit = TimeSpan.FromSeconds(seconds), Threads = 2, Seed = seed });
        Console.WriteLine(
            Invariant($"{name,-16} limit {seconds,2} s: {result.Status,-9} [{result.LowerBound:G8}, {result.Regret:G8}{(result.RegretExact ? "" : " at most")}]")
            + Invariant($" gap {100 * result.Gap:F1}% {result.Elapsed.TotalSeconds:F2} s"));
        return result;
    }

    /// <summary>Returns whether every finished run found the same regret.</summary>
    private bool CompareFutures()
    {
        SolveResult[] ours = [.. Enumerable.Range(0, Repeats).Select(seed => Solve("futures-200", Seconds, seed))];
        using JsonDocument data = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, "futures-200.json")));
        var baseline = new HandWrittenExtensiveForm(data.RootElement);
        (string Solver, double? Regret, double Seconds)[] byHand = [.. HandWrittenExtensiveForm.Solvers.Select(solver => baseline.Solve(solver, 3 * Seconds))];
        Array.ForEach(byHand, run => Console.WriteLine(Invariant($"  by hand on {run.Solver}: {(run.Regret is null ? "capped" : $"proves {run.Regret}")} in {run.Seconds:F2} s")));
        Console.WriteLine(Invariant($"  the fastest of those over our median: {byHand.Min(run => run.Seconds) / Median(ours.Select(result => result.Elapsed.TotalSeconds)):F2}"));
        return byHand.All(run => run.Regret is null || ours.All(result => result.LowerBound <= run.Regret && run.Regret <= result.Regret));
    }
}
