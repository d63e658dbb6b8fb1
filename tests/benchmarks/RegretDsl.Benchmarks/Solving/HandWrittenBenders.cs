using System.Diagnostics;
using System.Globalization;
using Google.OrTools.LinearSolver;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>The baseline: the paper's Algorithm 1 for set covering, as one would write it on OR-Tools' LinearSolver.</summary>
internal sealed class HandWrittenBenders
{
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly int[][] rows;

    public HandWrittenBenders(string path)
    {
        var numbers = new Queue<int>(File.ReadAllText(path).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => int.Parse(word, CultureInfo.InvariantCulture)));
        rows = new int[numbers.Dequeue()][];
        lower = new double[numbers.Dequeue()];
        upper = new double[lower.Length];
        for (int column = 0; column < lower.Length; column++)
        {
            (lower[column], upper[column]) = (numbers.Dequeue(), numbers.Dequeue());
        }

        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = [.. Enumerable.Range(0, numbers.Dequeue()).Select(_ => numbers.Dequeue())];
        }
    }

    /// <summary>Runs SCIP and CBC side by side, one to a core, and returns the first to finish; null if neither does.</summary>
    public (string Solver, double Regret, double Seconds)? Race(double cap)
    {
        using var won = new CancellationTokenSource();
        (string, double, double)? winner = null;
        Parallel.ForEach(["SCIP", "CBC"], solver =>
        {
            var clock = Stopwatch.StartNew();
            if (Solve(solver, () => won.IsCancellationRequested ? 0 : cap - clock.Elapsed.TotalSeconds) is { } regret && !won.IsCancellationRequested)
            {
                winner = (solver, regret, clock.Elapsed.TotalSeconds);
                won.Cancel();
            }
        });
        return winner;
    }

    private static bool[]? Optimum(Solver solver, Variable[] picks, double seconds)
    {
        using var exact = new MPSolverParameters();
        exact.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetTimeLimit((long)Math.Max(1, 1000 * seconds));
        return seconds > 0 && solver.Solve(exact) == Solver.ResultStatus.OPTIMAL ? Array.ConvertAll(picks, pick => pick.SolutionValue() > 0.5) : null;
    }

    private double? Solve(string solverName, Func<double> secondsLeft)
    {
        using Solver master = Solver.CreateSolver(solverName), adversary = Solver.CreateSolver(solverName);
        Variable[] y = AddCover(master), x = AddCover(adversary);
        Variable rho = master.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "rho");
        master.Objective().SetCoefficient(rho, -1);
        double best = double.PositiveInfinity;
        for (bool[]? rival = Optimum(adversary, x, secondsLeft()); rival is not null;)
        {
            Constraint cut = master.MakeConstraint(double.NegativeInfinity, lower.Where((_, column) => rival[column]).Sum());
            cut.SetCoefficient(rho, 1);
            foreach (int column in Enumerable.Range(0, y.Length).Where(column => rival[column]))
            {
                cut.SetCoefficient(y[column], lower[column] - upper[column]);
            }

            if (Optimum(master, y, secondsLeft()) is not { } plan)
            {
                return null;
            }

            double bound = master.Objective().Value();
            for (int column = 0; column < x.Length; column++)
            {
                adversary.Objective().SetCoefficient(x[column], plan[column] ? upper[column] : lower[column]);
            }

            rival = Optimum(adversary, x, secondsLeft());
            best = rival is null ? best : Math.Min(best, upper.Where((_, column) => plan[column]).Sum() - Math.Round(adversary.Objective().Value()));
            if (bound > best - 0.5)
            {
                return best;
            }
        }

        return null;
    }

    private Variable[] AddCover(Solver solver)
    {
        Variable[] picks = solver.MakeBoolVarArray(lower.Length);
        foreach (int[] row in rows)
        {
            Constraint covered = solver.MakeConstraint(1, double.PositiveInfinity);
            Array.ForEach(row, column => covered.SetCoefficient(picks[column], 1));
        }

        for (int column = 0; column < picks.Length; column++)
        {
            solver.Objective().SetCoefficient(picks[column], upper[column]);
        }

        solver.Objective().SetMinimization();
        return picks;
    }
}
