using System.Diagnostics;
using System.Globalization;
using RegretDsl.Analysis;
using RegretDsl.Cli.Models;
using RegretDsl.Methods.Running;
using RegretDsl.Methods.Running.Restating;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Times a whole analysis against the same solves, each run from nothing by the default method, and checks that they agree.</summary>
internal static class AnalysisBenchmark
{
    private const int MostRepeats = 15;

    public static int Run(string[] args)
    {
        (int every, string[] rest) = args is ["--every", var step, .. var others] ? (int.Parse(step, CultureInfo.InvariantCulture), others) : (1, args);
        if (rest is not [var folder, .. var names] || every < 1)
        {
            Console.Error.WriteLine("analysis [--every N] FOLDER [FAMILY/NAME...]: with --every, a model of over 100 decisions has every Nth overruling solved separately, and their time scaled up.");
            return 1;
        }

        bool agree = true;
        foreach (string name in names.Length > 0 ? names : ["kp/1-50-10-55-10", "scp/B40150"])
        {
            agree &= Compare(name, BuiltInModels.Load(name.Split('/')[0], Path.Combine(folder, name)), every);
        }

        return agree ? 0 : 1;
    }

    private static bool Compare(string name, RegretProblem problem, int every)
    {
        // A short analysis is repeated, so that neither side pays for compiling the code. The last of each counts.
        RegretSolver.Solve(problem);
        var spent = Stopwatch.StartNew();
        for (int repeat = 1; ; repeat++)
        {
            (Time together, AnalysisResult analysis) = Time.Of(() => RegretSolver.Analyze(problem));
            int step = analysis.Overrulings.Count > 100 ? every : 1;
            (string Part, double Weight, Func<bool>[] Solves)[] parts = [.. Separately(problem, analysis, step)];
            (Time Time, bool Agrees)[] runs = [.. parts.Select(part => Time.Of(() => !Array.ConvertAll(part.Solves, solve => solve()).Contains(false)))];
            bool agrees = analysis.IsProven && runs.All(run => run.Agrees);
            if (agrees && repeat < MostRepeats && spent.Elapsed.TotalSeconds < 5)
            {
                continue;
            }

            Console.WriteLine(Invariant($"{name}: the analysis takes {together.Clock:F3} s ({together.Processor:F3} s of processor time)"));
            foreach (((string part, double weight, Func<bool>[] solves), (Time time, _)) in parts.Zip(runs))
            {
                Console.WriteLine(Invariant($"  {part,-12} {solves.Length,4} separate solves take {time.Clock:F3} s{(weight > 1 ? Invariant($", counted {weight:F1} times") : "")}"));
            }

            double Total(Func<Time, double> of) => parts.Zip(runs, (part, run) => part.Weight * of(run.Time)).Sum();
            Console.WriteLine(
                Invariant($"  separately {Total(time => time.Clock):F3} s, so the analysis takes {together.Clock / Total(time => time.Clock):F2} of the time ")
                + Invariant($"({together.Processor / Total(time => time.Processor):F2} of the processor time); {(agrees ? "all figures agree" : "FIGURES DISAGREE")}"));
            return agrees;
        }
    }

    private static IEnumerable<(string Part, double Weight, Func<bool>[] Solves)> Separately(RegretProblem problem, AnalysisResult analysis, int step)
    {
        ClassicalFormulation model = problem.Classical;
        var estimates = new Estimates(model);
        static bool Agrees(double regret, RegretRange figure) => regret == figure.AtMost || Math.Abs(regret - figure.AtMost) < 1e-6;
        RegretProblem Scaled(Func<int, double> scaleOf) => new RestatedProblem(model, model.Program, RestatedProblem.Minimised(estimates.Scaled(scaleOf).Classical));

        yield return ("first solve", 1, [() => RegretSolver.Solve(problem).Regret == analysis.Result.Regret, () => RegretSolver.Solve(problem, new() { Method = Method.Amu }).HasSolution]);

        // The overrulings come sorted by cost, so the sample is spread evenly over close calls and firm decisions.
        Overruling[] sample = [.. analysis.Overrulings.Where((_, place) => place % step == step / 2)];
        yield return ("overrulings", (double)analysis.Overrulings.Count / sample.Length, [.. sample.Select(one => (Func<bool>)(() =>
            Agrees(RegretSolver.Solve(problem, new() { Fixed = new Dictionary<string, double> { [one.Name] = one.IsChosen ? 0 : 1 } }).Regret, one.LeastRegret)))]);

        IReadOnlyList<double>[] ranked = [analysis.Result.Best!.SolutionValues, .. analysis.Alternatives.Select(one => one.Plan.SolutionValues)];
        int[] decisions = [.. analysis.Overrulings.Select(one => one.Column).Order()];
        yield return ("alternatives", 1, [.. analysis.Alternatives.Select(one => (Func<bool>)(() =>
            Agrees(LeastRegretWith(problem, [.. ranked.Take(one.Rank - 1).Select(plan => Feasibility.Distance(decisions, [.. plan], 1, double.PositiveInfinity))]), one.LeastRegret)))]);
        yield return ("sharpenings", 1, [.. analysis.Sharpenings.Select(one => (one.LeastRegret, Number: estimates.Uncertain.First(number => estimates.NameOf(number) == one.Name)))
            .Select(one => (Func<bool>)(() => Agrees(RegretSolver.Solve(Scaled(number => number == one.Number ? 0 : 1)).Regret, one.LeastRegret)))]);
        yield return ("scales", 1, [.. analysis.Scales.Where(one => one.Scale != 1).Select(one => (Func<bool>)(() =>
            Scaled(_ => one.Scale) is var scaled && Agrees(RegretSolver.Solve(scaled).Regret, one.LeastRegret) && Agrees(RegretSolver.Evaluate(scaled, ranked[0]).Regret, one.KeptRegret)))]);
    }

    /// <summary>A solve with rows on the plan alone, which has no public option.</summary>
    private static double LeastRegretWith(RegretProblem problem, SparseRow[] rows)
    {
        var options = new SolveOptions();
        var engine = new TextbookEngine(problem, options);
        using var run = new SolveRun(engine.Precision, options, Stopwatch.GetTimestamp(), CancellationToken.None);
        run.Ledger.Limits = PlanLimits.None with { Rows = rows };
        return Results.Of(run, engine, problem.Classical, options, run.Execute(() => engine.Solve(run, null))).Regret;
    }

    private readonly record struct Time(double Clock, double Processor)
    {
        public static (Time Time, T Result) Of<T>(Func<T> work)
        {
            (long started, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
            T result = work();
            return (new(Stopwatch.GetElapsedTime(started).TotalSeconds, (Environment.CpuUsage.TotalTime - used).TotalSeconds), result);
        }
    }
}
