using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The adversary for a rival weight of 0 or less, where nature gains by making even the best rival poor. That gain is concave in the
/// rises, so an LP over the rivals met so far bounds it, and a classical solve at the LP's rises adds the next rival.
/// </summary>
internal static class PoorestBest
{
    /// <summary>The scenario's own plan must be proven best at the centre.</summary>
    public static Verdict Search(UncertainContext context, RivalSolver solver, Stance stance, Aim aim, Deadline deadline)
    {
        Future future = stance.Future;
        Rival? rival = context.OwnPlans[future.Number]!;
        var verdict = new Verdict(stance.At(rival, future.Nature.Centre), double.PositiveInfinity);
        var lp = new ProgramBuilder(future.Nature.Program with { Costs = Array.ConvertAll(stance.Stakes, stake => -stake), Offset = -stance.Base });
        int bestCost = lp.AddColumn(double.NegativeInfinity, double.PositiveInfinity, cost: stance.RivalWeight);
        for (HashSet<Plan> met = []; rival is not null && !aim.IsMetBy(verdict) && met.Add(rival.Plan);)
        {
            lp.AtMost(rival.Cost, [(bestCost, 1), .. rival.Exposures.Select((exposure, k) => (k, -exposure))]);
            MipResult result = context.Backend.Mip.Solve(lp.Build(), MipRequest.Default, deadline);
            verdict = verdict.WithBound(-result.Bound);
            double[]? rises = result.Values?[..bestCost];
            rival = rises is null ? null : BestAt(context, solver, future, rises, deadline);
            verdict = verdict.With(rival is null ? null : stance.At(rival, rises!));
        }

        return verdict;
    }

    /// <summary>The best rival under given rises, if it is proven in time.</summary>
    public static Rival? BestAt(UncertainContext context, RivalSolver solver, Future future, double[] rises, Deadline deadline)
    {
        KnownRivals known = context.RivalsOf(future);
        var query = new Query(future.CostsAt(rises), context.Futures.Precision.Tolerance / 4) { Known = known.Cheapest(rises)?.Plan };
        if (solver.Respond(future, query, deadline) is not { Best: { } plan } response || !response.IsProven(query))
        {
            return null;
        }

        var best = new Rival(future, plan);
        known.Add(best);
        return best;
    }
}
