using System.Diagnostics;
using Google.OrTools.LinearSolver;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Highs;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>
/// The whole of the method <c>lph</c>, with the true regret of its plan, against HiGHS, SCIP and CBC on the generated MILP alone.
/// Those run one after the other, and the fastest counts. A run that reaches the cap counts as the cap.
/// </summary>
internal static class LphComparison
{
    private const double Cap = 10;

    public static void Print(IEnumerable<Reference> references, Runner runner)
    {
        var ratios = new List<double>();
        foreach (Reference reference in references)
        {
            Run ours = runner.Solve(reference, Cap, new() { Method = Method.Lph });
            bool isFinished = ours.Result.Stop != StopReason.TimeLimit;
            SparseProgram program = reference.Load().BuildLph().Program;
            (string Solver, double Seconds, double? Objective) best = ("none", Cap, null);
            foreach (string solver in new[] { "SCIP", "HiGHS", "CBC" })
            {
                var clock = Stopwatch.StartNew();
                double? objective = solver == "HiGHS" ? OnHighs(program, best.Seconds) : OnOrTools(solver, program, best.Seconds);
                best = objective is not null && clock.Elapsed.TotalSeconds < best.Seconds ? (solver, clock.Elapsed.TotalSeconds, objective) : best;
            }

            ratios.Add((isFinished ? ours.Seconds : Cap) / best.Seconds);
            runner.Print(
                Invariant($"  objective {ours.Result.LphObjective:F2}; {best.Solver} finds {best.Objective:F2} in {best.Seconds:F2} s; ratio {ratios[^1]:F2}"),
                isFinished && ours.Result.LphObjective - best.Objective is > 0.01 or < -0.01);
        }

        Console.WriteLine(Invariant($"our time over the fastest solver's, geometric mean of {ratios.Count} ratios: {Math.Exp(ratios.Average(Math.Log)):F2}"));
    }

    private static double? OnHighs(SparseProgram program, double seconds) =>
        new HighsMipSolver(0).Solve(program, new() { AbsoluteGap = 1e-4 }, Deadline.Never.Within(seconds)) is { Status: MipStatus.Finished, Values: { } values }
            ? Vectors.Dot(program.Costs, values)
            : null;

    private static double? OnOrTools(string name, SparseProgram program, double seconds)
    {
        using Solver solver = Solver.CreateSolver(name);
        Variable[] variables = [.. program.IsInteger.Select((isInteger, column) => solver.MakeVar(program.ColumnLower[column], program.ColumnUpper[column], isInteger, ""))];
        for (int column = 0; column < variables.Length; column++)
        {
            solver.Objective().SetCoefficient(variables[column], program.Costs[column]);
        }

        for (int row = 0; row < program.RowCount; row++)
        {
            Constraint constraint = solver.MakeConstraint(program.RowLower[row], program.RowUpper[row]);
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                constraint.SetCoefficient(variables[program.Columns[entry]], program.Coefficients[entry]);
            }
        }

        using var exact = new MPSolverParameters();
        exact.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetTimeLimit((long)Math.Ceiling(1000 * seconds));
        return solver.Solve(exact) == Solver.ResultStatus.OPTIMAL ? solver.Objective().Value() : null;
    }
}
