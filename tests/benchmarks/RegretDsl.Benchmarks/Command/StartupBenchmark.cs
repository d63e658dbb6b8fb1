using System.Diagnostics;
using System.Text.Json;
using RegretDsl.Cli.Compilation;
using RegretDsl.Cli.Models;

namespace RegretDsl.Benchmarks.Command;

/// <summary>Times whole <c>regret solve</c> processes on small models. The optional argument is an installed tool to time instead.</summary>
internal static class StartupBenchmark
{
    private const int Runs = 7;

    public static int Run(string[] args)
    {
        string[] tool = args is [string installed] ? [Path.GetFullPath(installed)] : ["dotnet", typeof(ModelLoader).Assembly.Location];
        DirectoryInfo folder = Directory.CreateTempSubdirectory("regret-startup-");
        try
        {
            Execute(tool, folder, "cache", "new", "plan");
            File.WriteAllText(Path.Join(folder.FullName, "items"), "9  40  10 6 11 5 4 12 17 5 13  25 3 33 26 31 38 33 19 7  51 19 64 45 53 51 41 27 46");
            string[] builtIn = ["solve", "kp", "items", "--json"];
            string[] own = ["solve", "plan/plan.regret", "plan/data", "--json"];
            Execute(tool, folder, "cache", own);

            Console.WriteLine($"{"Whole process",-34}{"median",8}{"least",8}{"most",8}{"target",8}  median / target");
            bool met = Measure("built-in model", 0.5, _ => Execute(tool, folder, "cache", builtIn));
            met &= Measure("model file, empty cache", 3, run => Execute(tool, folder, $"empty{run}", own));
            met &= Measure("model file, compiled before", 0.8, _ => Execute(tool, folder, "cache", own));
            Console.WriteLine(met ? "Every target is met." : "A target is missed.");
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool Measure(string name, double target, Func<int, double> run)
    {
        double[] seconds = [.. Enumerable.Range(0, Runs).Select(run).Order()];
        double median = seconds[Runs / 2];
        Console.WriteLine(FormattableString.Invariant($"{name,-34}{median,6:0.00} s{seconds[0],6:0.00} s{seconds[^1],6:0.00} s{target,6:0.0} s  {median / target:0.00}"));
        return median < target;
    }

    private static double Execute(string[] tool, DirectoryInfo folder, string cache, params string[] args)
    {
        var start = new ProcessStartInfo(tool[0], [.. tool[1..], .. args])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [UserCache.Variable] = Path.Join(folder.FullName, cache) },
        };
        long started = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;

        bool succeeded = process.ExitCode == 0
            && (args[0] != "solve" || JsonSerializer.Deserialize<JsonElement>(output).GetProperty("status").GetString() == "optimal");
        return succeeded ? seconds : throw new InvalidOperationException($"regret {string.Join(' ', args)} failed: {error.Result}{output}");
    }
}
