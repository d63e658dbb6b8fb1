using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// Without intervals or recourse, the master is the model with one more row for each scenario. While the rows are few, that is
/// a multidimensional knapsack, which the adversaries' own search solves much faster than a MIP solver does.
/// </summary>
internal static class FewRowsMaster
{
    private const int MostRows = 30;

    public static bool Suits(UncertainContext context) =>
        context.Futures is { AreCertain: true, HasRecourse: false, Program: { LazyRows.Count: 0 } program } futures
        && futures.All.Length > 1 && program.RowCount + futures.All.Length <= MostRows && !program.IsInteger.Contains(false) && context.Ledger.Findings.Best is { IsExact: true };

    public static void Solve(UncertainContext context, UncertainJudge judge, Deadline deadline)
    {
        Assessment best = context.Ledger.Findings.Best!;
        double[] plan = best.Plan.ToDense(context.Futures.Program.ColumnCount);
        var master = new Master(context);
        SparseProgram program = RowList.Append(
            master.Over(_ => true), context.Futures.All.Select(future => master.RowOf(judge.Adversary.Recall(future, future.Slice.Select(plan), 1)[0])));
        program = program with { ColumnUpper = [.. program.ColumnUpper[..^1], best.AtMost] };

        var structure = new ModelStructure(new Instance(UncertainContext.Nameless(program, Array.ConvertAll(program.Costs, cost => new Interval(cost, cost)))));
        using IAdversary search = structure.NewAdversary(context.Backend);
        Response response = search.Respond(new Query(program.Costs, context.Precision.Step) { Known = Plan.From([.. plan, best.AtMost]) }, deadline.Share(0.9));
        judge.Consider(response.Best!.ToDense(program.ColumnCount)[..^1], deadline);
        context.Ledger.RaiseBound(response.Bound);
    }
}
