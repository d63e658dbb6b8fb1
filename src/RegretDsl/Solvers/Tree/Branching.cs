namespace RegretDsl.Solvers.Tree;

/// <summary>Splits the node that an LP has just solved. Columns are tried in the order of their pseudo-costs, each by solving both children.</summary>
/// <param name="program">The program.</param>
/// <param name="lp">Stands at the node's optimum.</param>
/// <param name="pool">Has the cuts that a child may break.</param>
/// <param name="pseudoCosts">Shared between threads without a lock: a lost observation only changes an order.</param>
/// <param name="guide">Has the cutoff.</param>
internal sealed class Branching(BoxedProgram program, NodeLp lp, RowPool pool, PseudoCosts pseudoCosts, ITreeGuide guide)
{
    private const int PoolRounds = 2;
    private const int Lookahead = 3;

    // Beyond this size, copying the tableau for a trial costs more than a good choice saves.
    private const int ManyCells = 400_000;

    private readonly NodeLp trial = new(program, lp);

    /// <summary>Splits the range of an integer column without asking the LP. There are no children if all are fixed.</summary>
    public OpenNode[] Halve(OpenNode node)
    {
        int[] open = [.. Enumerable.Range(0, program.ColumnCount).Where(column => program.IsInteger[column] && lp.Lower[column] < lp.Upper[column])];
        if (open.Length == 0)
        {
            return [];
        }

        int chosen = open.MinBy(column => Math.Abs(lp.ReducedCosts[column]));
        double split = Math.Floor((lp.Lower[chosen] + lp.Upper[chosen]) / 2);
        node = node with { Basis = lp.Save() };
        return [Child(node, chosen, lp.Lower[chosen], split), Child(node, chosen, split + 1, lp.Upper[chosen])];
    }

    /// <summary>The children below the cutoff.</summary>
    public OpenNode[] Branch(OpenNode node, List<int> fractional, Deadline deadline)
    {
        node = node with { Ranges = FixByReducedCosts(node.Ranges) };
        double floor = 1e-4 * (guide.Cutoff - lp.Bound), bound = node.Bound;
        double Score(double down, double up) => (down + floor) * (up + floor);
        double Expected(int column, double part) => Score(part * pseudoCosts.Estimate(column, up: false), (1 - part) * pseudoCosts.Estimate(column, up: true));

        int[] candidates = [.. fractional];
        Array.Sort(Array.ConvertAll(candidates, column => -Expected(column, lp.Point[column] - Math.Floor(lp.Point[column]))), candidates);
        (int trialsLeft, int reliable) = lp.Cells > ManyCells ? (3, 1) : (8, 4);
        (OpenNode[] Children, double Score)? best = null;
        for (int k = 0, misses = 0; k < candidates.Length && trialsLeft > 0 && misses++ < Lookahead && (k == 0 || !deadline.IsReached); k++)
        {
            if (k > 0 && pseudoCosts.Observations(candidates[k]) >= reliable)
            {
                continue;
            }

            trialsLeft--;
            OpenNode[] children = [Try(node, candidates[k], up: false, deadline), Try(node, candidates[k], up: true, deadline)];
            double score = Score(children[0].Bound - node.Bound, children[1].Bound - node.Bound);
            bound = Math.Max(bound, Math.Min(children[0].Bound, children[1].Bound));
            bool dropsOne = Math.Max(children[0].Bound, children[1].Bound) >= guide.Cutoff;
            if (dropsOne || best is null || score > best.Value.Score)
            {
                (best, misses, trialsLeft) = ((children, score), 0, dropsOne ? 0 : trialsLeft);
            }
        }

        return [.. best!.Value.Children.Select(child => child with { Bound = Math.Max(child.Bound, bound) }).Where(child => child.Bound < guide.Cutoff)];
    }

    // Single precision holds every whole number within a boxed program's bounds.
    private static OpenNode Child(OpenNode parent, int column, double lower, double upper) =>
        parent with { Ranges = new(parent.Ranges, [(column, (float)lower, (float)upper)]), Depth = parent.Depth + 1 };

    private OpenNode Try(OpenNode node, int column, bool up, Deadline deadline)
    {
        double value = lp.Point[column];
        (double lower, double upper) = up ? (Math.Ceiling(value), lp.Upper[column]) : (lp.Lower[column], Math.Floor(value));
        trial.CopyFrom(lp);
        trial.NarrowBasic(column, lower, upper);
        LpStatus status = pool.Solve(trial, PoolRounds, guide.Cutoff, deadline);
        if (status != LpStatus.Unknown)
        {
            pseudoCosts.Observe(column, up, Math.Max(0, trial.Bound - lp.Bound) / Math.Max(0.02, up ? lower - value : value - upper));
        }

        return Child(node with { Bound = trial.Bound > node.Bound ? trial.Bound : node.Bound, Basis = status == LpStatus.Optimal ? trial.Save() : null }, column, lower, upper);
    }

    private Narrowing? FixByReducedCosts(Narrowing? earlier)
    {
        double gap = guide.Cutoff - lp.Bound;
        List<(int, float, float)> ranges = [];
        for (int column = 0; column < program.ColumnCount; column++)
        {
            double cost = lp.ReducedCosts[column], value = lp.Point[column];
            if (Math.Abs(cost) > gap && program.IsInteger[column] && lp.Lower[column] < lp.Upper[column] && value == (cost > 0 ? lp.Lower : lp.Upper)[column] && lp.FixUnlessBasic(column))
            {
                ranges.Add((column, (float)value, (float)value));
            }
        }

        return ranges.Count == 0 ? earlier : new(earlier, [.. ranges]);
    }
}
