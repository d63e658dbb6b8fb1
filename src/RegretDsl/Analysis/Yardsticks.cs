using System.Collections.Concurrent;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>The plans that other rules would choose, and the caller's own, beside ours.</summary>
internal sealed class Yardsticks(Inquiry inquiry, Evaluation? midpoint, Evaluation? own)
{
    private static readonly PlanRole[] Sought = [PlanRole.Midpoint, PlanRole.BestWorstCase];

    private readonly ConcurrentDictionary<PlanRole, (Assessment Assessment, bool IsProven)> found = [];

    public static int Count => Sought.Length;

    public bool AreAnswered => Array.TrueForAll(Sought, IsAnswered);

    public void Ask(Deadline deadline) => inquiry.Crew.Ask("comparison", Array.FindAll(Sought, role => !IsAnswered(role)), deadline, (role, share) =>
    {
        (Plan? plan, bool isProven) = role == PlanRole.BestWorstCase ? inquiry.Study.BestInWorstCase(inquiry.Limits, share.Share(0.6))
            : midpoint is null ? inquiry.Study.BestAtMidpoints(inquiry.Limits, share.Share(0.6))
            : (Plan.From([.. midpoint.SolutionValues]), true);
        if (plan is not null && (isProven || !found.GetValueOrDefault(role).IsProven))
        {
            found[role] = (inquiry.Study.Assess(plan, share), isProven);
            inquiry.Book.Offer(found[role].Assessment);
        }

        return IsAnswered(role);
    });

    public ComparedPlan[] Describe(Figures figures)
    {
        List<ComparedPlan> plans = [Of(PlanRole.LeastRegret, figures.LeastRegret.IsProven, figures.First, figures.Regret)];
        foreach ((PlanRole role, (Assessment assessment, bool isProven)) in found.OrderBy(entry => entry.Key))
        {
            RegretRange regret = assessment.Plan.Equals(figures.First) ? figures.Regret : figures.RangeWithin(inquiry.Precision, assessment.AtLeast, assessment.AtMost);
            plans.Add(Of(role, isProven, assessment.Plan, regret));
        }

        return own is null ? [.. plans] : [.. plans, Of(PlanRole.Own, true, Plan.From([.. own.SolutionValues]), new(own.RegretExact ? own.Regret : 0, own.Regret))];

        ComparedPlan Of(PlanRole role, bool isProven, Plan plan, RegretRange regret)
        {
            (double atMidpoints, double worst) = inquiry.Study.ValuesOf(plan);
            return new(role, isProven, figures.PlanOf(plan, regret), Figures.Tidy(atMidpoints, Math.Abs(atMidpoints)), Figures.Tidy(worst, Math.Abs(worst)));
        }
    }

    private bool IsAnswered(PlanRole role) => found.GetValueOrDefault(role) is { IsProven: true, Assessment.IsExact: true };
}
