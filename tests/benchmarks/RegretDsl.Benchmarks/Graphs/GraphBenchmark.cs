using System.Diagnostics;
using System.Text.Json;
using RegretDsl.Cli.Models;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Graphs;

/// <summary>The practice trees, tours and circuits on two threads, each beside the same problem written with flows, and one large sparse tree.</summary>
internal static class GraphBenchmark
{
    private const double FirstPlanSeconds = 2;
    private const double SparseSeconds = 5;
    private const int Side = 100;

    private static readonly (string Name, double Seconds, RegretModel Flows)[] Instances =
    [
        ("tree-40", 20, FlowTree.Model), ("tour-30", 20, FlowTour.Model), ("circuit-30", 60, FlowCircuit.Model), ("tree-100", 60, FlowTree.Model), ("tour-60", 60, FlowTour.Model),
    ];

    public static int Run(string[] arguments)
    {
        if (arguments is not [var folder, .. var chosen] || !File.Exists(Path.Combine(folder, "tree.regret")))
        {
            Console.Error.WriteLine("Usage: graphs FOLDER [INSTANCE...], where FOLDER holds the practice models, such as tree.regret with tree-40.json. The large tree is 'sparse'.");
            return 1;
        }

        RegretModel ModelOf(string name) => ModelLoader.Load(Path.Combine(folder, $"{name.Split('-')[0]}.regret")).Model;
        if (chosen.Length == 0 || chosen.Contains("sparse"))
        {
            SolveSparseTree(ModelOf("tree"));
        }

        bool agrees = true;
        foreach ((string name, double seconds, RegretModel flows) in Instances.Where(instance => chosen.Length == 0 || chosen.Contains(instance.Name)))
        {
            string data = Path.Combine(folder, $"{name}.json");
            Solve(name, ModelOf(name), data, FirstPlanSeconds);
            (SolveResult ours, SolveResult byHand) = (Solve(name, ModelOf(name), data, seconds), Solve("  with flows", flows, data, seconds));
            agrees &= ours.LowerBound <= byHand.Regret && byHand.LowerBound <= ours.Regret;
        }

        Console.WriteLine(agrees ? "No bound contradicts the other formulation's." : "A BOUND CONTRADICTS THE OTHER FORMULATION'S.");
        return agrees ? 0 : 1;
    }

    /// <summary>The limit and the time shown include reading the data.</summary>
    private static SolveResult Solve(string label, RegretModel model, string data, double seconds)
    {
        long started = Stopwatch.GetTimestamp();
        RegretProblem problem = model.Bind(new DataSource([data]));
        _ = problem.Classical;
        TimeSpan reading = Stopwatch.GetElapsedTime(started);
        SolveResult result = RegretSolver.Solve(problem, new() { TimeLimit = TimeSpan.FromSeconds(Math.Max(0, seconds - reading.TotalSeconds)), Threads = 2 });
        string found = result.Best is null ? "no plan"
            : Invariant($"[{result.LowerBound:G8}, {result.Regret:G8}{(result.RegretExact ? "" : " at most")}] gap {100 * result.Gap:F1}%, ")
                + Invariant($"first plan at {(reading + result.History.First(entry => double.IsFinite(entry.Regret)).Elapsed).TotalSeconds:F2} s");
        Console.WriteLine(Invariant($"{label,-12} limit {seconds,2} s: {result.Status,-10} {Stopwatch.GetElapsedTime(started).TotalSeconds,5:F2} s {found}"));
        return result;
    }

    /// <summary>Points shaken on a square grid, each joined to three neighbours, at 70 to 100 and 100 to 130 percent of their distance.</summary>
    private static void SolveSparseTree(RegretModel model)
    {
        var random = new Random(1);
        (double X, double Y)[] points = [.. Enumerable.Range(0, Side * Side).Select(node => ((node % Side) + (0.9 * random.NextDouble()), (node / Side) + (0.9 * random.NextDouble())))];
        int[][] edges =
        [
            .. from node in Enumerable.Range(0, points.Length)
               from step in new[] { 1, Side, Side + 1 }
               where node + step < points.Length && (step == Side || (node + 1) % Side != 0)
               select new[] { node, node + step },
        ];
        double[] Cost(int[] edge)
        {
            double length = 100 * double.Hypot(points[edge[0]].X - points[edge[1]].X, points[edge[0]].Y - points[edge[1]].Y);
            return [Math.Round(length * (1 - (0.3 * random.NextDouble()))), Math.Round(length * (1 + (0.3 * random.NextDouble())))];
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        string data = Path.Combine(scratch.FullName, "sparse.json");
        File.WriteAllText(data, JsonSerializer.Serialize(new { Nodes = Enumerable.Range(0, points.Length), Edges = edges, cost = edges.Select(Cost) }));
        Solve("sparse", model, data, SparseSeconds);
        scratch.Delete(recursive: true);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(Invariant($"  {points.Length:N0} nodes and {edges.Length:N0} edges; memory of this process: {process.PeakWorkingSet64 >> 20} MB at most"));
    }
}
