using System.Diagnostics;
using RegretDsl.Methods;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>The default method on the public instances. It fails on any bound that contradicts the reference tables.</summary>
internal sealed class SolveBenchmark(string folder, string? prototype, string? records, string[] disputed)
{
    private const double BaselineCap = 120;
    private const double KnapsackLimit = 20;
    private const string PrototypeOption = "--prototype=";
    private const string RecordsOption = "--records=";
    private const string DisputedOption = "--disputed=";

    // Each part is measured on instances of the tuning set where it has something to do.
    private static readonly (Parts Part, string[] Names)[] Ablations =
    [
        (Parts.Presolve, ["B40150", "M401-1", "K-1000-200-0.5-25"]),
        (Parts.RivalPool, ["B40150", "M401-1", "K402-1", "e0508050-3"]),
        (Parts.WarmAdversary, ["B40150", "M401-1"]),
        (Parts.CombinatorialAdversary, ["G-32x32-200-0.9", "e0508050-3"]),
        (Parts.RootSeparation, ["B40150", "K402-1", "K-1000-200-0.9-5"]),
        (Parts.LiftedCuts, ["M401-1", "K402-1", "K-1000-200-0.9-5"]),
        (Parts.LphSearch, ["K402-1", "0525020-16"]),
        (Parts.DualSearch, ["0525020-16", "e0508050-3"]),
        (Parts.TabuSearch, ["K402-1", "K505-2"]),
        (Parts.DirectMethod, ["3-70-01-55-30", "9-50-10-55-10"]),
    ];

    private readonly Reference[] all = Reference.ReadAll(folder);
    private readonly Runner runner = new(disputed);

    private Dictionary<string, Action> Sets => new()
    {
        ["B"] = () => Measure(Covering('B'), 1, 30),
        ["M"] = () => Measure(Covering('M'), 1, 60),
        ["baseline"] = CompareWithBaseline,
        ["K"] = () => Measure(Covering('K'), 2, 60),
        ["kp"] = MeasureKnapsacks,
        ["gap"] = () => Measure(Family("gap"), 6, 30),
        ["mkp"] = () => Measure(Family("mkp"), 6, 30),
        ["rsp"] = () => Measure(Family("rsp").Where(path => path.Lower == path.Upper), 1, 30),
        ["rsp-open"] = () => Measure(Family("rsp").Where(path => path.Lower < path.Upper), 1, 60),
        ["practice"] = () => PracticeSet.Measure(Path.Combine(folder, "practice"), runner),
        ["lph"] = () => LphComparison.Print(Tuning(), runner),
        ["parts"] = SwitchOffParts,
        ["stops"] = MeasureStops,
    };

    public static int Run(string[] arguments)
    {
        string? Option(string name) => arguments.LastOrDefault(argument => argument.StartsWith(name, StringComparison.Ordinal))?[name.Length..];
        string[] words = [.. arguments.Where(argument => !new[] { PrototypeOption, RecordsOption, DisputedOption }.Any(option => argument.StartsWith(option, StringComparison.Ordinal)))];
        if (words is not [var folder, .. var names] || !File.Exists(Path.Combine(folder, "published.csv")))
        {
            Console.Error.WriteLine($"Usage: solve FOLDER [SET...] [{PrototypeOption}FILE] [{RecordsOption}TABLE] [{DisputedOption}NAME,...], where FOLDER holds published.csv, paths.csv, tuning.txt and the instances.");
            return 1;
        }

        var benchmark = new SolveBenchmark(folder, Option(PrototypeOption), Option(RecordsOption), Option(DisputedOption)?.Split(',') ?? []);
        if (names.FirstOrDefault(name => !benchmark.Sets.ContainsKey(name)) is { } unknown)
        {
            Console.Error.WriteLine($"There is no set '{unknown}'. The sets are {string.Join(", ", benchmark.Sets.Keys)}.");
            return 1;
        }

        foreach (string name in names.Length > 0 ? names : [.. benchmark.Sets.Keys])
        {
            Console.WriteLine(name);
            benchmark.Sets[name]();
            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"memory of this process: {process.WorkingSet64 >> 20} MB now, {process.PeakWorkingSet64 >> 20} MB at most");
        }

        Console.WriteLine($"{benchmark.runner.Contradictions} contradictions");
        return benchmark.runner.Contradictions == 0 ? 0 : 1;
    }

    private IEnumerable<Reference> Family(string family) => all.Where(reference => reference.Family == family);

    private IEnumerable<Reference> Covering(char kind) => Family("scp").Where(reference => reference.Name[0] == kind);

    private IEnumerable<Reference> Tuning()
    {
        string[] names = [.. File.ReadLines(Path.Combine(folder, "tuning.txt")).Select(line => Path.GetFileName(line.Trim()))];
        return all.Where(reference => names.Contains(Path.GetFileName(reference.Path)));
    }

    private Reference Named(string name) => all.Single(reference => reference.Name == name);

    private Run[] Measure(IEnumerable<Reference> references, int every, double seconds)
    {
        Run[] runs = [.. references.Where((_, place) => place % every == 0).Select(reference => runner.Solve(reference, seconds))];
        if (records is not null)
        {
            Array.ForEach(runs, run => Record.Keep(run, records));
        }

        double[] times = [.. runs.Select(run => run.Seconds).Order()];
        Console.WriteLine(
            Invariant($"{runs.Count(run => run.IsProven)} of {runs.Length} proven in {seconds} s; median {(times[times.Length / 2] + times[(times.Length - 1) / 2]) / 2:F2} s, longest {times[^1]:F2} s; ")
            + Invariant($"best regret reached on {runs.Count(run => run.PercentAboveBest <= 0)}, mean excess {runs.Average(run => run.PercentAboveBest):F3}%; ")
            + Invariant($"lower bound {runs.Average(run => run.PercentOfBound):F1}% of the reference; {runs.Count(run => !run.Result.RegretExact)} regrets are upper bounds"));
        return runs;
    }

    private void MeasureKnapsacks()
    {
        Run[] runs = Measure(Family("kp"), 1, KnapsackLimit);
        if (prototype is not null)
        {
            KnapsackComparison.Print(runs, prototype, KnapsackLimit, runner);
        }
    }

    private void CompareWithBaseline()
    {
        var ratios = new List<double>();
        foreach (Reference reference in Covering('B').Concat(Covering('M')).Intersect(Tuning()))
        {
            Run ours = runner.Solve(reference, BaselineCap);
            var winner = new HandWrittenBenders(reference.Path).Race(BaselineCap);
            ratios.Add((winner?.Seconds ?? BaselineCap) / ours.Seconds);
            string outcome = winner is var (solver, regret, seconds) ? Invariant($"{solver} proves {regret} in {seconds:F2} s") : "capped";
            runner.Print(Invariant($"  baseline: {outcome}; ratio {ratios[^1]:F1}"), winner?.Regret < reference.Lower || winner?.Regret > reference.Upper);
        }

        Console.WriteLine(Invariant($"geometric mean of {ratios.Count} ratios: {Math.Exp(ratios.Average(Math.Log)):F1}"));
    }

    private void SwitchOffParts()
    {
        foreach ((Parts part, string[] names) in Ablations.Prepend((Parts.None, [.. Ablations.SelectMany(entry => entry.Names).Distinct()])))
        {
            Console.WriteLine($"off: {part}");
            Array.ForEach(names, name => runner.Solve(Named(name), 8, new() { PartsOff = part }));
        }
    }

    /// <summary>Stops every method on the largest instance of each family, by the clock and by a token in turn.</summary>
    private void MeasureStops()
    {
        var delays = new List<double>();
        foreach (Reference reference in all.Where(reference => reference.Family != "kp").GroupBy(reference => reference.Family).Select(family => family.MaxBy(one => new FileInfo(one.Path).Length)!))
        {
            RegretProblem problem = reference.Load();
            foreach ((Method method, double seconds) in Enum.GetValues<Method>().SelectMany(method => new[] { (method, 0), (method, 0.05), (method, 0.4), (method, 1.5) }))
            {
                bool byToken = (delays.Count + (delays.Count / 4)) % 2 == 0;
                using var source = new CancellationTokenSource(byToken ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan);
                var clock = Stopwatch.StartNew();
                runner.Solve(reference, problem, new() { Method = method, TimeLimit = byToken ? null : TimeSpan.FromSeconds(seconds) }, source.Token);
                delays.Add(clock.Elapsed.TotalSeconds - seconds);
            }
        }

        Console.WriteLine(Invariant($"{delays.Count} stops; the latest came {delays.Max():F2} s after its request"));
    }
}
