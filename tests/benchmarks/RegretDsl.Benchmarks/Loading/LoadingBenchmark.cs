using System.Diagnostics;
using System.Globalization;
using Google.OrTools.LinearSolver;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Highs;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Loading;

/// <summary>From typed data to the LPH of a set covering problem, loaded in a solver, beside the same written by hand on LinearSolver.</summary>
/// <remarks><c>loading --small</c> leaves out the run at 10 million non-zeros, which takes about 1 GB.</remarks>
internal static class LoadingBenchmark
{
    private const int Million = 1_000_000;
    private const int RowsPerColumn = 12;
    private const int Runs = 7;

    public static int Run(string[] arguments)
    {
        if (!NativeLibraries.AreAvailable)
        {
            Console.Error.WriteLine("This benchmark needs the C API of HiGHS, which cannot be loaded here.");
            return 1;
        }

        if (arguments is ["--memory", var size])
        {
            Console.WriteLine(PeakGrowth(int.Parse(size, CultureInfo.InvariantCulture)).ToString(CultureInfo.InvariantCulture));
            return 0;
        }

        Covering.Data small = DataWith(Million);
        Console.WriteLine(Invariant($"The LPH has {Covering.BuildLph(small).NonZeroCount:N0} non-zeros. Times are processor time, medians of {Runs} runs."));
        (double byHand, double generated) = (MedianSeconds(() => LoadByHand(small)), MedianSeconds(() => Load(small)));
        Console.WriteLine(Invariant(
            $"1 million, in the solver: by hand (SCIP) {byHand:F3} s, generated (HiGHS) {generated:F3} s: {byHand / generated:F1} times faster (target: at least 5)"));
        (double handModel, double formulation) = (MedianSeconds(() => BuildByHand(small)), MedianSeconds(() => Covering.BuildLph(small)));
        Console.WriteLine(Invariant(
            $"1 million, before the solver has it: by hand {handModel:F3} s, generated {formulation:F3} s: {handModel / formulation:F1} times faster"));
        if (arguments is ["--small"])
        {
            return 0;
        }

        Covering.Data large = DataWith(10 * Million);
        double tenfold = MedianSeconds(() => Load(large));
        Console.WriteLine(Invariant($"10 million: generated {tenfold:F3} s: {tenfold / generated:F1} times the time (target: at most 12)"));

        (double smallPeak, double largePeak) = (PeakGrowthInNewProcess(Million), PeakGrowthInNewProcess(10 * Million));
        Console.WriteLine(Invariant($"Peak memory with the data: {smallPeak / Million:F0} MB and {largePeak / Million:F0} MB: {largePeak / smallPeak:F1} times (target: at most 12)"));
        return 0;
    }

    /// <summary>Each pair is a non-zero of a covering row and of a dual row, and each column has one more for its width.</summary>
    private static Covering.Data DataWith(int nonZeros)
    {
        var random = new Random(1);
        int[] columns = [.. Enumerable.Range(0, nonZeros / ((2 * RowsPerColumn) + 1))];
        int band = columns.Length / 10 / RowsPerColumn;
        var covers = new Covering.Cover[columns.Length * RowsPerColumn];
        for (int pair = 0; pair < covers.Length; pair++)
        {
            covers[pair] = new((pair % RowsPerColumn * band) + random.Next(band), pair / RowsPerColumn);
        }

        return new()
        {
            Rows = [.. Enumerable.Range(0, band * RowsPerColumn)],
            Columns = columns,
            Covers = covers,
            Cost = new(columns, _ => new Interval(random.Next(100), random.Next(100, 200))),
        };
    }

    private static HighsModel Load(Covering.Data data)
    {
        Formulation lph = Covering.BuildLph(data);
        return new HighsModel(lph.Program, keepIntegers: true);
    }

    // LinearSolver keeps its own copy until Solve. With no time to search, that hands it to SCIP, which sets it up and returns.
    private static Solver LoadByHand(Covering.Data data)
    {
        Solver solver = BuildByHand(data);
        solver.SetSolverSpecificParametersAsString("limits/time = 0");
        solver.Solve();
        return solver;
    }

    // It checks nothing, names nothing, and takes members for array positions.
    private static Solver BuildByHand(Covering.Data data)
    {
        var solver = Solver.CreateSolver("SCIP");
        Objective objective = solver.Objective();
        var (pick, price) = (new Variable[data.Columns.Count], new Constraint[data.Columns.Count]);
        var (dual, cover) = (new Variable[data.Rows.Count], new Constraint[data.Rows.Count]);
        foreach ((int column, Interval cost) in data.Cost)
        {
            pick[column] = solver.MakeBoolVar("");
            objective.SetCoefficient(pick[column], cost.Upper);
            price[column] = solver.MakeConstraint(double.NegativeInfinity, cost.Lower);
            price[column].SetCoefficient(pick[column], -cost.Width);
        }

        foreach (int row in data.Rows)
        {
            dual[row] = solver.MakeNumVar(0, double.PositiveInfinity, "");
            objective.SetCoefficient(dual[row], -1);
            cover[row] = solver.MakeConstraint(1, double.PositiveInfinity);
        }

        foreach ((int row, int column) in data.Covers)
        {
            cover[row].SetCoefficient(pick[column], 1);
            price[column].SetCoefficient(dual[row], 1);
        }

        return solver;
    }

    private static double MedianSeconds(Func<object> load) => Enumerable.Range(0, Runs).Select(_ =>
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        using var loaded = load() as IDisposable;
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }).Order().ElementAt(Runs / 2);

    private static long PeakGrowth(int nonZeros)
    {
        Load(DataWith(10_000)).Dispose();
        long before = Environment.WorkingSet;
        using HighsModel loaded = Load(DataWith(nonZeros));
        using var self = Process.GetCurrentProcess();
        return self.PeakWorkingSet64 - before;
    }

    private static double PeakGrowthInNewProcess(int nonZeros)
    {
        string[] command = [typeof(LoadingBenchmark).Assembly.Location, "loading", "--memory", nonZeros.ToString(CultureInfo.InvariantCulture)];
        using Process child = Process.Start(new ProcessStartInfo("dotnet", command) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
