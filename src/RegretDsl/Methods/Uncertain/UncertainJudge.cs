using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Finds the regret of plans over all scenarios, for one thread.</summary>
internal sealed class UncertainJudge : IDisposable
{
    private readonly UncertainContext context;

    public UncertainJudge(UncertainContext context)
    {
        (this.context, Solver) = (context, new RivalSolver(context));
        Adversary = context.IsRelative ? new RelativeAdversary(context, Solver) : new RegretAdversary(context, Solver);
    }

    public RivalSolver Solver { get; }

    public IScenarioAdversary Adversary { get; }

    /// <summary>Assesses a plan as far as it could still be the best one, and keeps it if it is.</summary>
    public Assessment Consider(double[] plan, Deadline deadline, Effort effort = Effort.Proof)
    {
        Assessment assessment = Assess(plan, deadline, effort, hopeless: context.Ledger.Findings.Regret);
        context.Ledger.Offer(assessment);
        return assessment;
    }

    /// <summary>Assesses a plan, but only until its regret is shown to reach <paramref name="hopeless"/>.</summary>
    public Assessment Assess(double[] plan, Deadline deadline, Effort effort = Effort.Proof, double hopeless = double.PositiveInfinity)
    {
        Future[] futures = context.Futures.All;
        Verdict[] verdicts = Array.ConvertAll(futures, future => new Verdict(Adversary.Recall(future, future.Slice.Select(plan), 1)[0], double.PositiveInfinity));
        Attack worst = verdicts.MaxBy(verdict => verdict.AtLeast)!.Best;

        // A quick round first leaves every scenario with a bound, should the time run out. The worst ones then let the others off lightly.
        foreach (Effort round in new[] { Effort.Quick, effort }.Distinct())
        {
            foreach (Future future in futures.OrderByDescending(future => verdicts[future.Number].AtLeast))
            {
                var aim = new Aim(round, context.Precision.Step, Floor: Math.Max(0, worst.Gain), Enough: hopeless);
                Verdict known = verdicts[future.Number];
                if (worst.Gain < hopeless && !aim.IsMetBy(known))
                {
                    verdicts[future.Number] = Adversary.Respond(future, future.Slice.Select(plan), aim, deadline).WithBound(known.AtMost);
                    worst = worst.OrBetter(verdicts[future.Number].Best);
                }
            }
        }

        return Summarise(plan, new Verdict(worst, verdicts.Max(verdict => verdict.AtMost)));
    }

    /// <summary>The bounds of a verdict as the ledger counts them.</summary>
    public (double AtLeast, double AtMost) Bracket(Verdict verdict)
    {
        Precision precision = context.Precision;
        (double atLeast, double atMost) = (Math.Max(0, verdict.AtLeast), -precision.RoundUp(-verdict.AtMost));
        return (atLeast, atMost <= atLeast + (precision.Slack / 2) ? atLeast : atMost);
    }

    /// <summary>The attack behind an assessment.</summary>
    public Attack AttackOf(Assessment assessment)
    {
        Future future = context.Futures.All[assessment.WorstCase!.Scenario];
        Plan rival = Plan.From(future.Slice.Select(assessment.Rival.ToDense(context.Futures.Program.ColumnCount)));
        return new(new Rival(future, rival), assessment.WorstCase.Rises, assessment.AtLeast);
    }

    public void Dispose() => Solver.Dispose();

    private Assessment Summarise(double[] plan, Verdict verdict)
    {
        Future future = verdict.Best.Rival.Future;
        double[] rival = verdict.AtLeast < 0 ? future.Slice.Select(plan) : verdict.Best.Rival.Plan.ToDense(future.Costs.Length);
        (double atLeast, double atMost) = Bracket(verdict);
        return new(Plan.From(plan), Plan.From(future.Slice.Expand(rival)), atLeast, atMost) { WorstCase = new(future.Number, verdict.Best.Rises) };
    }
}
