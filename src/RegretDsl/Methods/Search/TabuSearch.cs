using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>
/// Walks from plan to plan by the short move with the least LPH objective, also uphill, and does not undo a recent flip.
/// The last fractional rivals bound every move from below, so that only a few need an LP.
/// </summary>
internal sealed class TabuSearch(SolveContext context, Instance plans, RelaxedRivals relaxed, Shortlist shortlist, Random random)
{
    private const int StepsPerTurn = 5;
    private const int StepsPerWalk = 50;
    private const int LpsPerStep = 8;
    private const int MostColumns = 1500;

    // As shares of the least objective: how dear half a move may be, how far uphill a whole one may lead, and which plans are worth a true regret.
    private const double Allowance = 0.04;
    private const double MostRise = 0.03;
    private const double NearTheLeast = 0.003;

    private const double TightExcess = 0.015;

    private readonly RivalTable rivals = new(context.Instance);
    private readonly WalkStarts starts = new();
    private readonly long[] freeAt = new long[plans.ColumnCount];
    private readonly PriorityQueue<int[], double> moves = new();
    private (Plan Plan, RepairMoves Repairs, long End)? walk;
    private double least = double.PositiveInfinity;
    private long steps;

    /// <summary>Whether the least objective met is so near the best regret that the walk is in effect one on the regret itself.</summary>
    public bool IsTight => least <= (1 + TightExcess) * context.Ledger.Findings.Regret;

    public static bool Suits(SparseProgram program) => program.LazyRows.Count == 0 && RelaxedRivals.HasOnlyBinaries(program);

    /// <summary>Goes on with the walk, or starts another.</summary>
    public void TakeTurn(Plan best)
    {
        for (int left = StepsPerTurn; left > 0 && !context.Deadline.IsReached; left--, steps++)
        {
            if (walk is not var (plan, repairs, end) || steps >= end)
            {
                Plan start = IsTight ? starts.Next(best) : best;
                least = Math.Min(least, Evaluate(start));
                walk = double.IsFinite(least) ? (start, new(plans, Flippable(start).Contains), steps + StepsPerWalk) : null;
                continue;
            }

            ListMoves(plan, repairs);
            walk = MakeBestMove(plan) is { } next ? (next, repairs, end) : null;
        }
    }

    /// <summary>The plan's columns, then those that most rivals use.</summary>
    private HashSet<int> Flippable(Plan plan)
    {
        var uses = new int[plans.ColumnCount];
        foreach (int column in context.Pool.Rivals.SelectMany(rival => rival.Columns))
        {
            uses[column]++;
        }

        IEnumerable<int> byUse = Enumerable.Range(0, uses.Length).Where(plans.IsFreeBinary).OrderByDescending(column => uses[column]);
        return [.. plan.Columns.Union(byUse).Take(MostColumns)];
    }

    private void ListMoves(Plan plan, RepairMoves repairs)
    {
        rivals.StandAt(plan);
        double[] costs = [.. rivals.FlipCosts().Select((cost, column) => freeAt[column] > steps ? double.PositiveInfinity : cost)];
        double limit = rivals.After([]) + (MostRise * least);
        moves.Clear();
        repairs.Visit(plan, costs, Allowance * least, maxRepairs: 3, steps: 600, flips =>
        {
            bool isAllowed = true;
            foreach (int flip in flips)
            {
                isAllowed &= freeAt[Move.ColumnOf(flip)] <= steps;
            }

            if (isAllowed && rivals.After(flips) is var bound && bound < limit)
            {
                moves.Enqueue([.. flips], bound);
            }

            return true;
        });
    }

    private Plan? MakeBestMove(Plan plan)
    {
        (Plan? next, int[] made, double objective) = (null, [], double.PositiveInfinity);
        var tried = new HashSet<Plan>();
        while (tried.Count < LpsPerStep && moves.TryDequeue(out int[]? flips, out double bound) && bound < objective && !context.Deadline.IsReached)
        {
            if (rivals.After(flips) is var fresh && fresh > bound + 1e-6)
            {
                moves.Enqueue(flips, fresh);
                continue;
            }

            Plan neighbour = Plan.OfOnes(plan.Columns.Where(column => !flips.Contains(~column)).Concat(flips.Where(flip => flip >= 0)));
            if (tried.Add(neighbour) && Evaluate(neighbour) is var value && value < objective)
            {
                (next, made, objective) = (neighbour, flips, value);
            }
        }

        Array.ForEach(made, flip => freeAt[Move.ColumnOf(flip)] = steps + random.Next(2, 6));
        least = Math.Min(least, objective);

        if (next is not null)
        {
            starts.Meet(next, objective);
        }

        // The moves keep running sums of the rows, in which rounding error builds up.
        if (next is not null && IsPromising(objective) && Feasibility.RowsHoldClosely(plans.Program, next.ToDense(plans.ColumnCount)))
        {
            shortlist.Add(next);
        }

        return next;
    }

    // The further the relaxation is from the true rival, the less the order of the objectives says.
    private bool IsPromising(double objective) => objective <= least + Math.Max(NearTheLeast * least, 0.25 * (least - context.Ledger.Findings.Regret));

    private double Evaluate(Plan plan)
    {
        if (relaxed.Against(plan, context.Deadline) is not var (rival, objective))
        {
            return double.PositiveInfinity;
        }

        rivals.Add(rival);
        return objective;
    }
}
