using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The adversary for plain regret.</summary>
internal sealed class RegretAdversary(UncertainContext context, RivalSolver solver) : IScenarioAdversary
{
    public List<Attack> Recall(Future future, double[] values, int count) => context.RivalsOf(future).Best(new Stance(future, values, mixes: true), count);

    public Verdict Respond(Future future, double[] values, Aim aim, Deadline deadline)
    {
        var stance = new Stance(future, values, mixes: true);
        KnownRivals known = context.RivalsOf(future);
        var verdict = new Verdict(known.Best(stance, 1)[0], stance.Base - known.LeastCost);
        if (aim.IsMetBy(verdict) || (future.IsCertain && aim.Effort != Effort.Proof))
        {
            return verdict;
        }

        verdict = AttackSearch.Run(context, solver, stance, verdict.Best, aim, deadline).WithBound(verdict.AtMost);
        if (future.IsCertain)
        {
            known.RaiseLeastCost(stance.Base - verdict.AtMost);
        }

        return verdict;
    }
}
