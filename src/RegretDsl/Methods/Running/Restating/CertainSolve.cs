using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>The cheapest solution of a model's rows at certain costs, however awkward the numbers.</summary>
internal sealed class CertainSolve
{
    private readonly double[] costs;
    private readonly Restatement restatement;
    private readonly Response response;
    private readonly Instance instance;

    /// <param name="source">Gives the names.</param>
    /// <param name="program">The source's rows, with the costs to minimise.</param>
    /// <param name="run">Gives the solvers and the limit. Its ledger learns why, if there is no optimum.</param>
    /// <param name="options">The caller's settings.</param>
    public CertainSolve(ClassicalFormulation source, SparseProgram program, SolveRun run, SolveOptions options)
    {
        costs = program.Costs;
        restatement = new(source, program, Array.ConvertAll(costs, cost => new Interval(cost, cost)));
        restatement.Simplify(run.Backend, run.Limit);
        var engine = new TextbookEngine(restatement.ToProblem(), options);
        (instance, response) = (engine.Instance, engine.Cheapest(run));
        Values = response.Best is { } best ? restatement.ToSource(best) : null;
    }

    /// <summary>The best solution found.</summary>
    public double[]? Values { get; }

    public bool HasNoOptimum => response.HasNoOptimum;

    public Precision Precision => instance.Precision;

    /// <summary>How much less than <see cref="Values"/> a solution may still cost, in units.</summary>
    public double Doubt => response.Value - Precision.RoundUp(response.Bound) is var doubt && doubt <= Precision.Slack / 2 ? 0 : doubt;

    /// <summary>How much more than <see cref="Values"/> a solution costs, in units.</summary>
    public double ExcessOf(double[] solution)
    {
        if (restatement.FromSource(solution) is { } plan)
        {
            return plan.Cost(instance.Upper) - response.Value;
        }

        // The largest terms first, so that those which cancel do so before they can swallow the small ones.
        double excess = Precision.ToUnits(costs.Select((cost, column) => cost * (solution[column] - Values![column])).OrderByDescending(Math.Abs).Sum());
        return Precision.IsWhole && Math.Abs(excess - Math.Round(excess)) < 1e-6 ? Math.Round(excess) : excess;
    }
}
