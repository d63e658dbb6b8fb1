using System.Diagnostics;
using RegretDsl.Modeling;

namespace RegretDsl.Methods.Tests;

[CollectionDefinition(nameof(ServiceTests), DisableParallelization = true)]
public class AloneInTheProcess;

/// <summary>The library inside a long-running process.</summary>
[Collection(nameof(ServiceTests))]
public class ServiceTests
{
    [Fact]
    public async Task SixteenSolvesAtOnceGiveTheResultsOfRunningThemInTurn()
    {
        Method[] methods = [Method.Auto, Method.Lph, Method.Benders, Method.Auto];
        var jobs = Enumerable.Range(0, 16)
            .Select(k => (Problem: RandomModels.Cover(30, 20, new Random(k)).Problem(), Options: new SolveOptions { Method = methods[k % 4], Threads = 1, Seed = k }))
            .ToArray();
        static string Summary(SolveResult result) => $"{result.Status} {result.Regret} {result.LowerBound} {string.Concat(result.Best!.SolutionValues)}";

        string[] inTurn = [.. jobs.Select(job => Summary(RegretSolver.Solve(job.Problem, job.Options)))];
        SolveResult[] atOnce = await Task.WhenAll(jobs.Select(job => RegretSolver.SolveAsync(job.Problem, job.Options)));

        Assert.Equal(inTurn, atOnce.Select(Summary));
    }

    [Fact]
    public void TwoThousandSolvesLeaveNativeMemoryLevel()
    {
        RegretProblem problem = new NumericModel([new(1, 9), new(3, 6), new(2, 8)], [NumericModel.Cover([0, 1]), NumericModel.Cover([1, 2]), NumericModel.Cover([0, 2])]).Problem();
        SolveOptions[] kinds = [new() { Threads = 1 }, new() { Method = Method.Lph }, new() { Method = Method.Lph, Solver = SolverBackend.OrTools }, new() { Method = Method.Benders }];
        long NativeBytesAfter(int solves)
        {
            for (int k = 0; k < solves; k++)
            {
                Assert.True(RegretSolver.Solve(problem, kinds[k % kinds.Length]).HasSolution);
            }

            GC.Collect();
            GC.WaitForPendingFinalizers();
            using var process = Process.GetCurrentProcess();
            return process.WorkingSet64 - GC.GetGCMemoryInfo().TotalCommittedBytes;
        }

        long warm = NativeBytesAfter(400);

        // One leaked SCIP instance takes megabytes, and one HiGHS instance over 100 kB.
        Assert.InRange(NativeBytesAfter(1600) - warm, long.MinValue, 30 << 20);
    }

    [Theory]
    [MemberData(nameof(StopTests.Combinations), MemberType = typeof(StopTests))]
    public void AProgressHandlersExceptionReachesTheCaller(Method method, SolverBackend solver)
    {
        var failure = new FormatException("from the handler");
        var options = new SolveOptions { Method = method, Solver = solver, Progress = new Throwing(failure) };

        Assert.Same(failure, Assert.Throws<FormatException>(() => RegretSolver.Solve(RandomModels.Cover(100, 60, new Random(1)).Problem(), options)));
    }

    [Fact]
    public void WithoutTheNativeApisTheFallbackSolves() => RandomModels.Check(Shape.General, 10, (model, truth) =>
    {
        var options = new SolveOptions { HasNativeApis = () => false };
        SolveResult result = RegretSolver.Solve(model.Problem(), options);

        truth.AssertBrackets(result);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Throws<SolverException>(() => RegretSolver.Solve(model.Problem(), options with { Solver = SolverBackend.Highs }));
    });

    [Fact]
    public void OneThreadAndASeedRepeatEveryStep()
    {
        RegretProblem problem = RandomModels.Cover(150, 80, new Random(7)).Problem();
        IEnumerable<(double, double)> Steps() => RegretSolver.Solve(problem, new() { Threads = 1, Seed = 9 }).History.Select(entry => (entry.Regret, entry.LowerBound));

        Assert.True(Steps().Count() > 2);
        Assert.Equal(Steps(), Steps());
    }

    private sealed class Throwing(Exception failure) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => throw failure;
    }
}
