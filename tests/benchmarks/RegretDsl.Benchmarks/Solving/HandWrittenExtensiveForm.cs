using System.Diagnostics;
using System.Text.Json;
using Google.OrTools.LinearSolver;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Projects under named futures, as one would write it on OR-Tools: one knapsack for each future, then one MILP.</summary>
internal sealed class HandWrittenExtensiveForm(JsonElement data)
{
    private readonly double[] spend = data.GetProperty("spend").Deserialize<double[]>();
    private readonly double[][] worth = data.GetProperty("npv").Deserialize<double[][]>();
    private readonly double budget = data.GetProperty("budget").GetDouble();

    public static string[] Solvers { get; } = ["SCIP", "CBC", "HIGHS"];

    /// <summary>The regret is null if it is not proven within the cap.</summary>
    public (string Solver, double? Regret, double Seconds) Solve(string name, double cap)
    {
        var clock = Stopwatch.StartNew();
        double?[] bests = [.. Enumerable.Range(0, worth[0].Length).Select(future => Optimum(name, cap - clock.Elapsed.TotalSeconds, (solver, fund) => solver.Maximize(WorthOf(fund, future))))];
        double? regret = bests.Contains(null) ? null : Optimum(name, cap - clock.Elapsed.TotalSeconds, (solver, fund) =>
        {
            Variable worst = solver.MakeIntVar(0, double.PositiveInfinity, "regret");
            for (int future = 0; future < bests.Length; future++)
            {
                solver.Add(worst + WorthOf(fund, future) >= bests[future].Value);
            }

            solver.Minimize(worst);
        });
        return (name, regret, clock.Elapsed.TotalSeconds);
    }

    private static LinearExpr Total(Variable[] fund, IEnumerable<double> amounts) => fund.Zip(amounts, (project, amount) => amount * project).ToArray().Sum();

    private LinearExpr WorthOf(Variable[] fund, int future) => Total(fund, worth.Select(project => project[future]));

    private double? Optimum(string name, double seconds, Action<Solver, Variable[]> complete)
    {
        using var solver = Solver.CreateSolver(name);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetSolverSpecificParametersAsString(name == "HIGHS" ? "mip_rel_gap=0\noutput_flag=false" : "");
        solver.SetTimeLimit((long)Math.Max(1, 1000 * seconds));
        Variable[] fund = solver.MakeBoolVarArray(spend.Length);
        solver.Add(Total(fund, spend) <= budget);
        complete(solver, fund);
        return solver.Solve(parameters) == Solver.ResultStatus.OPTIMAL ? Math.Round(solver.Objective().Value()) : null;
    }
}
