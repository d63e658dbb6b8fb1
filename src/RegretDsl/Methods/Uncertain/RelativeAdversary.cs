using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The adversary for relative regret, by Dinkelbach's iteration: a ratio above <c>r</c> exists just if the plan's objective can
/// exceed the best one by <c>r</c> times its size, which is an ordinary search with a weight on the rival.
/// </summary>
internal sealed class RelativeAdversary(UncertainContext context, RivalSolver solver) : IScenarioAdversary
{
    // Where the solvers' tolerance is more than this share of the best objective, it must show in the bound.
    private const double NegligibleShare = 1e-5;

    private double Tolerance => context.Futures.Precision.Tolerance;

    public List<Attack> Recall(Future future, double[] values, int count) => [Respond(future, values, new Aim(Effort.Quick, 0, Enough: double.NegativeInfinity), Deadline.Never).Best];

    public Verdict Respond(Future future, double[] values, Aim aim, Deadline deadline)
    {
        double size = Math.Abs(context.NearestToZero[future.Number]), sign = Math.Sign(context.NearestToZero[future.Number]);
        KnownRivals known = context.RivalsOf(future);
        var verdict = new Verdict(Ratio(values, context.OwnPlans[future.Number]!, future.Nature.Centre), double.PositiveInfinity);
        for (bool mayGoOn = true; mayGoOn;)
        {
            double level = Math.Max(0, context.Precision.FromUnits(Math.Max(verdict.AtLeast, aim.Floor)));
            var stance = new Stance(future, values, rivalWeight: 1 + (sign * level));
            var toZero = new Aim(aim.Effort, Tolerance, Floor: 0);
            Verdict excess = Search(stance, known, toZero, onlyRecalls: verdict.AtLeast >= aim.Enough || future.IsCertain, deadline);
            bool isSettled = excess.AtMost <= 2 * Tolerance && Tolerance < NegligibleShare * size;
            verdict = verdict.WithBound(context.Precision.ToUnits(level + (isSettled ? 0 : Math.Max(Tolerance, excess.AtMost) / size)));
            Attack? better = excess.AtLeast > 0 ? Trusted(values, excess.Best, deadline) : null;
            mayGoOn = better?.Gain > verdict.AtLeast + (context.Precision.Step / 1000) && !isSettled;
            verdict = verdict.With(better);
        }

        return verdict;
    }

    private Verdict Search(Stance stance, KnownRivals known, Aim aim, bool onlyRecalls, Deadline deadline)
    {
        Future future = stance.Future;
        if (future.IsCertain)
        {
            Attack best = stance.At(known.Cheapest([])!, []);
            return new(best, Math.Max(best.Gain, stance.Base - (stance.RivalWeight * known.LeastCost)));
        }

        if (stance.RivalWeight <= 0)
        {
            return onlyRecalls
                ? new(stance.At(context.OwnPlans[future.Number]!, future.Nature.Centre), double.PositiveInfinity)
                : PoorestBest.Search(context, solver, stance, aim, deadline);
        }

        // A known rival that beats the level is worth a new level before any solve.
        Attack recalled = known.Best(stance, 1)[0];
        return onlyRecalls || recalled.Gain > 2 * Tolerance ? new(recalled, double.PositiveInfinity) : AttackSearch.Run(context, solver, stance, recalled, aim, deadline);
    }

    // Where the objective is a profit, a poor rival overstates the ratio of a plan that makes a loss. Such plans regret over 100%,
    // so any rival will do once a plan below that is known; until then it must be the best one.
    private Attack? Trusted(double[] values, Attack attack, Deadline deadline)
    {
        Future future = attack.Rival.Future;
        Attack ratio = Ratio(values, attack.Rival, attack.Rises);
        double whole = context.Precision.ToUnits(1);
        if (context.NearestToZero[future.Number] > 0 || future.IsCertain || (attack.Rival.ObjectiveAt(attack.Rises) < 0 && Math.Max(ratio.Gain, context.Ledger.Findings.Regret) <= whole))
        {
            return ratio;
        }

        return PoorestBest.BestAt(context, solver, future, attack.Rises, deadline) is { } best ? Ratio(values, best, attack.Rises) : null;
    }

    private Attack Ratio(double[] values, Rival rival, double[] rises)
    {
        double best = rival.ObjectiveAt(rises);
        return new(rival, rises, context.Precision.ToUnits((rival.Future.ObjectiveAt(values, rises) - best) / Math.Abs(best)));
    }
}
