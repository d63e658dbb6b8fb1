using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>
/// Candidate plans, ranked by their regret against the LP relaxation. That is an upper bound which costs one warm LP solve,
/// so a slow adversary sees the most promising plans only. On a model too large for the dense LP, every plan is assessed at once.
/// </summary>
internal sealed class Shortlist(SolveContext context, Judge judge)
{
    private const int MaxRemembered = 2000;

    private readonly PriorityQueue<Plan, double> waiting = new();
    private readonly HashSet<Plan> seen = [];
    private double leadersBound = double.PositiveInfinity;

    public RelaxedRivals? Relaxation { get; } = RelaxedRivals.For(context.Instance);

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

        if (Relaxation?.Against(plan, context.Deadline) is not (_, double bound))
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
}
