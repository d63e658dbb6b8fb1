using RegretDsl.Regret;

namespace RegretDsl;

/// <summary>A regret, or a difference of two, that is proven to lie between two values.</summary>
/// <param name="AtLeast">Infinity if there is no such plan.</param>
/// <param name="AtMost">Infinity while none is known.</param>
public readonly record struct RegretRange(double AtLeast, double AtMost)
{
    /// <summary>Whether the range is a single value.</summary>
    public bool IsProven => AtLeast >= AtMost;
}

/// <summary>A variable whose value differs from the one in the plan with the least regret.</summary>
/// <param name="Column">In the classical formulation.</param>
/// <param name="Name">As a model would spell it.</param>
/// <param name="From">Its value in the plan with the least regret.</param>
/// <param name="To">Its value in this plan.</param>
public sealed record PlanChange(int Column, string Name, double From, double To);

/// <summary>One of the plans in an analysis.</summary>
public sealed class AnalyzedPlan
{
    private readonly Plan plan;
    private readonly int columnCount;

    internal AnalyzedPlan(Plan plan, int columnCount, RegretRange regret, IReadOnlyList<PlanChange> changes) =>
        (this.plan, this.columnCount, Regret, Changes) = (plan, columnCount, regret, changes);

    /// <summary>Its worst-case regret, under the intervals of the question that it answers.</summary>
    public RegretRange Regret { get; }

    /// <summary>Where it differs from the plan with the least regret, recourse aside.</summary>
    public IReadOnlyList<PlanChange> Changes { get; }

    /// <summary>One value per column, made anew each time.</summary>
    public IReadOnlyList<double> SolutionValues => plan.ToDense(columnCount);
}

/// <summary>Why a plan is among those compared.</summary>
public enum PlanRole
{
    /// <summary>It has the least worst-case regret.</summary>
    LeastRegret,

    /// <summary>It is the best at the midpoints, on average over any scenarios.</summary>
    Midpoint,

    /// <summary>Its worst objective value is the best.</summary>
    BestWorstCase,

    /// <summary>The caller supplied it.</summary>
    Own,
}

/// <summary>A plan by three yardsticks.</summary>
/// <param name="Role">Why it is compared.</param>
/// <param name="IsProven">Whether it is proven to be the best for its role.</param>
/// <param name="Plan">With its regret.</param>
/// <param name="MidpointValue">Its objective at the midpoints, on average over any scenarios.</param>
/// <param name="WorstValue">Its worst objective.</param>
public sealed record ComparedPlan(PlanRole Role, bool IsProven, AnalyzedPlan Plan, double MidpointValue, double WorstValue);

/// <summary>One of the next best plans.</summary>
/// <param name="Rank">2 for the second best.</param>
/// <param name="LeastRegret">The regret of the plan that truly has this rank.</param>
/// <param name="Plan">The plan with this rank among those found.</param>
public sealed record AlternativePlan(int Rank, RegretRange LeastRegret, AnalyzedPlan Plan);

/// <summary>What it takes to decide one yes-or-no variable the other way.</summary>
/// <param name="Column">In the classical formulation.</param>
/// <param name="Name">As a model would spell it.</param>
/// <param name="IsChosen">What the plan decides.</param>
/// <param name="LeastRegret">Among the plans that decide otherwise.</param>
/// <param name="Cost">How much more that is than the plan's regret.</param>
/// <param name="Plan">The best such plan found.</param>
public sealed record Overruling(int Column, string Name, bool IsChosen, RegretRange LeastRegret, RegretRange Cost, AnalyzedPlan? Plan)
{
    /// <summary>Whether it is proven that no plan decides otherwise.</summary>
    public bool IsImpossible => double.IsPositiveInfinity(LeastRegret.AtLeast);
}

/// <summary>What would follow if one interval turned out to be its midpoint.</summary>
/// <param name="Name">As a model would spell it.</param>
/// <param name="Interval">As given.</param>
/// <param name="LeastRegret">Of any plan then.</param>
/// <param name="Fall">How much less that is than the least regret now.</param>
/// <param name="Plan">The best plan found for that case.</param>
public sealed record Sharpening(string Name, Interval Interval, RegretRange LeastRegret, RegretRange Fall, AnalyzedPlan? Plan);

/// <summary>What would follow if all intervals shrank or grew about their midpoints.</summary>
/// <param name="Scale">The factor on their widths.</param>
/// <param name="LeastRegret">Of any plan then.</param>
/// <param name="KeptRegret">What the plan with the least regret now would regret then.</param>
/// <param name="Plan">The best plan found for that case.</param>
public sealed record ScaledOutcome(double Scale, RegretRange LeastRegret, RegretRange KeptRegret, AnalyzedPlan? Plan);
