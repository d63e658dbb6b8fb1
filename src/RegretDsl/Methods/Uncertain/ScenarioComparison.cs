using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Works out the table of a plan, and of each scenario's own best plan, against every scenario.</summary>
internal sealed class ScenarioComparison(UncertainContext context, UncertainJudge judge)
{
    // The table grows with the square of the scenarios, and a cell with intervals or recourse is a solve.
    private const int MostCells = 250_000;
    private const int MostSolvedCells = 1000;
    private const double MostSeconds = 10;

    private readonly Futures futures = context.Futures;
    private readonly Recourse recourse = new(context, judge);

    /// <summary>Past a size that anybody would read, only the scenarios in which the plan regrets most get a row of their own.</summary>
    public ScenarioTable Of(double[] plan, Deadline limit)
    {
        ScenarioRow first = RowOf(null, future => Judge(future, future.Slice.Select(plan), limit));
        Deadline deadline = limit.Within(MostSeconds);
        int room = (futures.AreCertain && !futures.HasRecourse ? MostCells : MostSolvedCells) / futures.All.Length;
        IEnumerable<Future> shown = futures.All.OrderByDescending(future => first.Regrets[future.Number]).Take(room).OrderBy(future => future.Number);
        return new(
            [.. futures.Uncertainty.Scenarios.Select(scenario => scenario.Name)],
            [first, .. shown.TakeWhile(_ => !deadline.IsReached).Select(future => OwnRow(future, deadline)).OfType<ScenarioRow>()]);
    }

    private ScenarioRow? OwnRow(Future own, Deadline deadline)
    {
        if ((own.IsCertain ? context.RivalsOf(own).Cheapest([]) : PoorestBest.BestAt(context, judge.Solver, own, own.Nature.Centre, deadline)) is not { } best)
        {
            return null;
        }

        double[] plan = own.Slice.Expand(best.Plan.ToDense(own.Costs.Length));
        return RowOf(own.Number, future =>
        {
            double[] values = future.Slice.Select(plan);
            return recourse.Choose(future, values, deadline) switch
            {
                SolveStatus.Infeasible => (double.NaN, double.PositiveInfinity),
                _ when futures.IsForbidden(future, values) => (double.NaN, double.PositiveInfinity),
                SolveStatus.NoSolution => (double.NaN, double.NaN),
                _ => Judge(future, values, deadline),
            };
        });
    }

    private ScenarioRow RowOf(int? bestIn, Func<Future, (double Objective, double Regret)> cellOf)
    {
        (double Objective, double Regret)[] cells = [.. futures.All.Select(cellOf)];
        return new(bestIn, Array.ConvertAll(cells, cell => cell.Objective), Array.ConvertAll(cells, cell => cell.Regret));
    }

    private (double Objective, double Regret) Judge(Future future, double[] values, Deadline deadline)
    {
        Verdict verdict = judge.Adversary.Respond(future, values, new Aim(Effort.Proof, context.Precision.Step), deadline);
        (double atLeast, double atMost) = judge.Bracket(verdict);
        return atMost > atLeast
            ? (double.NaN, double.NaN)
            : (futures.ObjectiveOf(future, future.Slice.Expand(values), verdict.Best.Rises), context.Precision.FromUnits(atLeast));
    }
}
