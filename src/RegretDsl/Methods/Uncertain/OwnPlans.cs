using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The first step of every method: each scenario's own best plan, which is its first rival.</summary>
internal static class OwnPlans
{
    /// <summary>Returns whether every scenario has one. If one has none, or no best one, the ledger says why.</summary>
    /// <exception cref="RegretDataException">The criterion is relative, and a best objective can reach zero.</exception>
    public static bool Find(UncertainContext context, RivalSolver solver, Deadline deadline)
    {
        Future[] all = context.Futures.All;
        foreach (Future future in all)
        {
            // A ratio is only as good as its denominator, so the relative criterion waits for a proof.
            Deadline share = context.IsRelative ? deadline : deadline.Share(0.5 / (all.Length - future.Number));
            if (!FindIn(future, context, solver, share, deadline) || (context.IsRelative && !BoundAwayFromZero(future, context, solver, deadline)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool FindIn(Future future, UncertainContext context, RivalSolver solver, Deadline share, Deadline deadline)
    {
        bool seeksProof = future.IsCertain || context.IsRelative;
        var query = new Query(future.CostsAt(future.Nature.Centre), context.Futures.Precision.Step) { Effort = seeksProof ? Effort.Proof : Effort.Heuristic };
        Response response = solver.Respond(future, query, share);
        if (response is { Best: null, HasNoOptimum: false })
        {
            response = solver.Respond(future, query with { Effort = Effort.Proof }, deadline.Share(0.9));
        }

        if (response.HasNoOptimum)
        {
            Diagnose(future, context, deadline);
        }

        if (response is not { Best: { } plan, HasNoOptimum: false } || (context.IsRelative && !response.IsProven(query)))
        {
            return false;
        }

        KnownRivals known = context.RivalsOf(future);
        known.Add(context.OwnPlans[future.Number] = new Rival(future, plan));
        if (future.IsCertain)
        {
            known.RaiseLeastCost(response.IsProven(query) ? response.Value : response.Bound);
        }

        return true;
    }

    private static void Diagnose(Future future, UncertainContext context, Deadline deadline)
    {
        Futures futures = context.Futures;
        NoOptimumDiagnosis.Record(futures.LimitedTo([future]), context.Backend, context.Ledger, deadline);
        if (context.Ledger.Findings.Verdict is { } verdict && futures.Naming(future) is { Length: > 0 } scenario)
        {
            context.Ledger.Warn(verdict == SolveStatus.Infeasible ? $"No plan is feasible{scenario}." : $"The objective can improve without end{scenario}.");
        }
    }

    /// <summary>Returns whether it is proven in time that the best objective keeps its sign.</summary>
    private static bool BoundAwayFromZero(Future future, UncertainContext context, RivalSolver solver, Deadline deadline)
    {
        Rival own = context.OwnPlans[future.Number]!;
        double atCentre = own.ObjectiveAt(future.Nature.Centre), sign = atCentre < 0 ? -1 : 1, tolerance = context.Futures.Precision.Tolerance;

        // The gain of this stance is minus the size of the best objective.
        var stance = new Stance(future, null, rivalWeight: sign);
        var aim = new Aim(Effort.Proof, tolerance, Floor: -Math.Abs(atCentre) / 2, Enough: -2 * tolerance);
        Verdict verdict = future.IsCertain ? new(stance.At(own, []), -Math.Abs(atCentre))
            : sign > 0 ? AttackSearch.Run(context, solver, stance, stance.Against(own), aim, deadline)
            : PoorestBest.Search(context, solver, stance, aim, deadline);
        if (verdict.AtLeast >= aim.Enough)
        {
            throw Refusal.Because(
                $"Relative regret divides by the best objective, but that can reach zero{context.Futures.Naming(future)}. Use plain regret, or add to the objective a constant, such as a fixed cost, that keeps it away from zero.");
        }

        context.NearestToZero[future.Number] = -sign * verdict.AtMost;
        return verdict.AtMost < 0;
    }
}
