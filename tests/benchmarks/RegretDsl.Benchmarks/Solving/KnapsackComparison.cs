using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Runs the prototype on the instances that we have just solved, and compares values and times.</summary>
internal static class KnapsackComparison
{
    // The prototype prints whole milliseconds.
    private const double ShortestTime = 0.001;

    public static void Print(Run[] runs, string prototypePath, double limit, Runner runner)
    {
        using var prototype = new Prototype(prototypePath);
        var times = new List<(double Ours, double Theirs)>();
        foreach (Run run in runs)
        {
            (double regret, bool isProven, double seconds) = prototype.Solve(run.Reference, limit);
            times.Add((run.Seconds, Math.Max(ShortestTime, seconds)));
            runner.Print(
                Invariant($"{run.Reference.Name,-20} the prototype {(isProven ? "proves" : "finds")} {regret} in {seconds:F3} s; we take {run.Seconds:F3} s"),
                run.Result.LowerBound > regret || (isProven && run.Result.Regret < regret));
        }

        double[] ratios = [.. times.Select(pair => pair.Ours / pair.Theirs)];
        Console.WriteLine(
            Invariant($"in all {times.Sum(pair => pair.Ours):F1} s against the prototype's {times.Sum(pair => pair.Theirs):F1} s; our time over its time: ")
            + Invariant($"geometric mean {Math.Exp(ratios.Average(Math.Log)):F2}, at most {ratios.Max():F2}, above 2 on {ratios.Count(ratio => ratio > 2)} of {ratios.Length}"));
    }
}
