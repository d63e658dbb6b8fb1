using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Solves a <see cref="DualMaster"/>: among the columns that good plans use, for plans, and whole, for the proof. It serves one thread.</summary>
internal sealed class DualMasterSearch(UncertainContext context, UncertainJudge judge, SparseProgram master, int seed)
{
    private const int NodeLimit = 300;

    private readonly Future future = context.Futures.All[0];
    private readonly Random random = new(seed);
    private double samples = 3;

    /// <summary>The optimum of the relaxation, whose value is a bound.</summary>
    public double[]? Relax(Deadline deadline)
    {
        MipResult result = context.Backend.Mip.Solve(master with { IsInteger = new bool[master.ColumnCount] }, MipRequest.Default, deadline);
        context.Ledger.RaiseBound(result.Bound);
        return result.Values;
    }

    /// <summary>Searches one neighbourhood after another, until so many in a row hold no better plan.</summary>
    public void Improve(double[] relaxed, int patience, Deadline deadline)
    {
        for (int failures = 0; failures < patience && !deadline.IsReached && context.Ledger.Findings.Best is { } best;)
        {
            var request = new MipRequest { Cutoff = context.Ledger.Cutoff, AbsoluteGap = context.Precision.Step * 0.99, NodeLimit = NodeLimit };
            MipResult result = context.Backend.QuickMip.Solve(Near(best.Plan, relaxed, deadline), request, deadline);
            Consider(result.Values, deadline);
            samples = Math.Clamp(samples * (result.Status == MipStatus.Stopped ? 0.7 : 1.3), 1, 100);
            failures = context.Ledger.Findings.Regret < best.AtMost ? 0 : failures + 1;
        }
    }

    public void Prove(Deadline deadline)
    {
        var request = new MipRequest { Cutoff = context.Ledger.Cutoff, AbsoluteGap = context.Precision.Step * 0.99, OnBound = context.Ledger.RaiseBound };
        SparseProgram ordered = context.Ledger.Limits.Any ? master : RowList.Append(master, new SwingOrder(future).Rows());
        MipResult result = context.Backend.Mip.Solve(ordered, request, deadline.Share(0.99));
        Consider(result.Values, deadline);
        context.Ledger.RaiseBound(result.Bound);
    }

    private void Consider(double[]? values, Deadline deadline)
    {
        if (values is not null)
        {
            judge.Consider(values[..future.Costs.Length], deadline);
        }
    }

    /// <summary>The master over the binaries that the plan, the relaxation, or the best plans at random rises near the centre use.</summary>
    private SparseProgram Near(Plan plan, double[] relaxed, Deadline deadline)
    {
        HashSet<int> used = [.. plan.Columns, .. Enumerable.Range(0, future.Costs.Length).Where(column => random.NextDouble() < 5 * relaxed[column])];
        for (int sample = 0; sample < samples; sample++)
        {
            double spread = 0.1 + (0.4 * random.NextDouble());
            double[] rises = Array.ConvertAll(future.Nature.Centre, centre => centre + (spread * (random.NextDouble() - 0.5)));
            var query = new Query(future.CostsAt(rises), context.Precision.Tolerance) { Effort = Effort.Heuristic };
            used.UnionWith(judge.Solver.Respond(future, query, deadline).Best?.Columns ?? []);
        }

        bool IsLeftOut(int column) => column < future.Costs.Length && Feasibility.IsBinary(master, column) && !used.Contains(column);
        return master with { ColumnUpper = [.. master.ColumnUpper.Select((upper, column) => IsLeftOut(column) ? 0 : upper)] };
    }
}
