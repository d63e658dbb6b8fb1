using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>Where walks start: at the best plan, and in between at good plans that earlier walks have met, far from every earlier start.</summary>
internal sealed class WalkStarts
{
    private const int BestEvery = 3;
    private const int LeastDistance = 12;
    private const int MostMet = 20_000;

    private readonly PriorityQueue<Plan, double> met = new();
    private readonly HashSet<Plan> used = [];
    private int walks;

    public void Meet(Plan plan, double objective)
    {
        if (met.Count >= MostMet || used.Count >= MostMet / 100)
        {
            met.Clear();
            used.Clear();
        }

        met.Enqueue(plan, objective);
    }

    public Plan Next(Plan best)
    {
        bool isBestsTurn = used.Add(best) | (walks++ % BestEvery == 0);
        while (!isBestsTurn && met.TryDequeue(out Plan? plan, out _))
        {
            if (used.All(start => Distance(start, plan) >= LeastDistance))
            {
                used.Add(plan);
                return plan;
            }
        }

        return best;
    }

    private static int Distance(Plan one, Plan other) => one.Columns.Length + other.Columns.Length - (2 * one.Columns.Count(column => other[column] != 0));
}
