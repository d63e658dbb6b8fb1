using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>Turns fractional points of the master into plans, by solving the classical model at costs that favour what the point uses.</summary>
internal sealed class Rounding(SolveContext context, Judge judge)
{
    private const int ShortestPause = 20;
    private const int LongestPause = 160;

    private int pause = ShortestPause;
    private int points;

    public void Visit(double[] point)
    {
        if (++points < pause)
        {
            return;
        }

        double before = context.Ledger.Findings.Regret;
        Instance instance = context.Instance;
        double[] costs = [.. instance.Upper.Select((upper, column) => upper - (instance.Width[column] * Math.Clamp(point[column], 0, 1)))];
        if (judge.RespondBeyondPool(new Query(costs, 0.01) { Effort = Effort.Quick, Known = context.Ledger.Findings.Best?.Plan }, context.Deadline).Best is { } plan
            && !plan.Equals(context.Ledger.Findings.Best?.Plan))
        {
            context.Consider(plan, judge);
        }

        (points, pause) = (0, context.Ledger.Findings.Regret < before ? ShortestPause : Math.Min(LongestPause, pause * 3 / 2));
    }
}
