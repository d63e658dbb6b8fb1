using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

internal sealed record Run(Reference Reference, SolveResult Result)
{
    public double Seconds => Result.Elapsed.TotalSeconds;

    public bool IsProven => Result.Status == SolveStatus.Optimal;

    public double PercentAboveBest => 100 * (Result.Regret - Reference.Upper) / Math.Max(1, Reference.Upper);

    public double PercentOfBound => 100 * Result.LowerBound / Math.Max(1, Reference.Lower);

    public override string ToString() =>
        Invariant($"{Reference.Name,-20} {Result.Status,-9} [{Result.LowerBound}, {Result.Regret}{(Result.RegretExact ? "" : " at most")}]")
        + Invariant($" reference [{Reference.Lower}, {Reference.Upper}] {Seconds:F2} s");
}

/// <summary>Solves instances on two threads, prints each result, and counts those that contradict the reference tables.</summary>
/// <param name="disputed">Instances whose reference regret is in doubt. A bound above it is reported, but not counted.</param>
internal sealed class Runner(string[] disputed)
{
    public int Contradictions { get; private set; }

    public Run Solve(Reference reference, double seconds, SolveOptions? options = null) =>
        Solve(reference, reference.Load(), (options ?? new()) with { TimeLimit = TimeSpan.FromSeconds(seconds) }, CancellationToken.None);

    public Run Solve(Reference reference, RegretProblem problem, SolveOptions options, CancellationToken token)
    {
        var run = new Run(reference, RegretSolver.Solve(problem, options with { Threads = 2 }, null, token));
        bool isDisputed = disputed.Contains(reference.Name);
        Print(isDisputed ? $"{run}  DISPUTED" : run.ToString(), (isDisputed ? reference with { Upper = double.PositiveInfinity } : reference).IsContradictedBy(run.Result));
        return run;
    }

    public void Print(string line, bool isContradiction)
    {
        Contradictions += isContradiction ? 1 : 0;
        Console.WriteLine(isContradiction ? $"  {line}  CONTRADICTION" : $"  {line}");
    }
}
