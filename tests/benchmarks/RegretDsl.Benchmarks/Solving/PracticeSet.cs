using System.Text.RegularExpressions;
using RegretDsl.Cli.Models;
using RegretDsl.Data;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Planning models of working size: every NAME.regret with each NAME-SIZE.json beside it. They have no reference bounds.</summary>
internal static class PracticeSet
{
    private const double Seconds = 20;

    public static void Measure(string folder, Runner runner)
    {
        var results = new List<SolveResult>();
        foreach (string model in Directory.GetFiles(folder, "*.regret").Order(StringComparer.Ordinal))
        {
            string pattern = $@"^{Regex.Escape(Path.GetFileNameWithoutExtension(model))}-\d+\.json$";
            foreach (string data in Directory.GetFiles(folder).Where(file => Regex.IsMatch(Path.GetFileName(file), pattern)).Order(StringComparer.Ordinal))
            {
                RegretProblem problem = ModelLoader.Load(model).Model.Bind(new DataSource([data], new ReadOptions()));
                SolveResult result = RegretSolver.Solve(problem, new() { TimeLimit = TimeSpan.FromSeconds(Seconds), Threads = 2 });
                results.Add(result);
                runner.Print(
                    Invariant($"{Path.GetFileNameWithoutExtension(data),-20} {result.Status,-9} [{result.LowerBound:G8}, {result.Regret:G8}{(result.RegretExact ? "" : " at most")}]")
                    + Invariant($" gap {100 * result.Gap:F1}% {result.Elapsed.TotalSeconds:F2} s"),
                    result.History.Any(entry => entry.LowerBound > result.Regret));
            }
        }

        Console.WriteLine(
            Invariant($"{results.Count(result => result.Status == SolveStatus.Optimal)} of {results.Count} proven in {Seconds} s; mean gap {100 * results.Average(result => result.Gap):F1}%; ")
            + Invariant($"{results.Count(result => !result.RegretExact)} regrets are upper bounds"));
    }
}
