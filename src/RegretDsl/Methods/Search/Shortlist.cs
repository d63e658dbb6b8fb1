using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Methods.Search;

/// <summary>
/// Candidate plans, ranked by their regret against the LP relaxation. That is an upper bound which costs one warm LP solve,
/// so a slow adversary sees the most promising plans only. On a model too large for the dense LP, every plan is assessed at once.
/// </summary>
internal sealed class Shortlist
{
    private const int MaxRemembered = 2000;

    private readonly SolveContext context;
    private readonly Judge judge;
    private readonly Restriction free;
    private readonly DenseDualLp? lp;
    private readonly PriorityQueue<Plan, double> waiting = new();
    private readonly HashSet<Plan> seen = [];
    private double leadersBound = double.PositiveInfinity;

    public Shortlist(SolveContext context, Judge judge)
    {
        (this.context, this.judge, free) = (context, judge, new Restriction(context.Instance.Program));
        lp = !free.IsInfeasible && DenseDualLp.Suits(free.Program) ? new DenseDualLp(free.Program) : null;
    }

    public bool HasRelaxation => lp is not null;

    /// <summary>The plan with the least LPH objective so far.</summary>
    public Plan? Leader { get; private set; }

    public void Add(Plan plan)
    {
        if (seen.Count >= MaxRemembered)
        {
            seen.Clear();
            waiting.Clear();
        }

        if (!seen.Add(plan))
        {
            return;
        }

        double bound = RelaxedRegret(plan);
        if (double.IsInfinity(bound))
        {
            context.Consider(plan, judge);
            return;
        }

        context.Ledger.Offer(new(plan, plan, 0, Math.Max(0, context.Precision.RoundDown(bound))));
        waiting.Enqueue(plan, bound);
        (Leader, leadersBound) = bound < leadersBound ? (plan, bound) : (Leader, leadersBound);
    }

    /// <summary>The best plan so far comes first, if another thread has left its regret inexact.</summary>
    public void AssessBest(int count)
    {
        if (count > 0 && context.Ledger.Findings.Best is { IsExact: false } best && seen.Add(best.Plan))
        {
            waiting.Enqueue(best.Plan, best.AtMost);
        }

        while (count-- > 0 && !context.Deadline.IsReached && waiting.TryDequeue(out Plan? plan, out _))
        {
            context.Consider(plan, judge);
        }
    }

    /// <summary>The reduced costs of the relaxation under the given costs; zero on fixed columns.</summary>
    public double[]? ReducedCosts(double[] costs)
    {
        if (!Solve(costs))
        {
            return null;
        }

        var reduced = new double[costs.Length];
        for (int k = 0; k < free.Kept.Length; k++)
        {
            reduced[free.Kept[k]] = lp!.ReducedCosts[k];
        }

        return reduced;
    }

    private double RelaxedRegret(Plan plan)
    {
        double[] scenario = context.Instance.WorstCaseOf(plan);
        return Solve(scenario) ? plan.Cost(scenario) - lp!.Objective - free.CostOfFixed(scenario) : double.PositiveInfinity;
    }

    private bool Solve(double[] costs)
    {
        lp?.SetCosts(free.Select(costs));
        return lp?.Solve(double.PositiveInfinity, context.Deadline) == LpStatus.Optimal;
    }
}
