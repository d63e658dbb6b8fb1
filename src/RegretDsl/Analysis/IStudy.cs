using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Proof;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>One model under one set of intervals, searched many times. Threads share it, and each search learns from those before.</summary>
internal interface IStudy : IDisposable
{
    Precision Precision { get; }

    /// <summary>Whether <see cref="SearchTogether"/> is faster than a search for each column.</summary>
    bool SearchesTogether => false;

    /// <inheritdoc cref="LimitedMethod.SearchTogether"/>
    (int[] Columns, double Doubt) SearchTogether(PlanLimits limits, Targets targets, IReadOnlyList<Plan> near, Deadline deadline) => ([], 0);

    /// <summary>Plans within limits that resemble the given ones, if such come cheap.</summary>
    IReadOnlyList<Plan> Propose(PlanLimits limits, IReadOnlyList<Plan> near, Deadline deadline) => [];

    /// <summary>Brackets a feasible plan's regret, but only until that is shown to reach <paramref name="hopeless"/>.</summary>
    Assessment Assess(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity);

    /// <summary>Closes the ledger's gap among the plans within its limits. Those near the given one are likely to be good.</summary>
    void Search(Ledger ledger, Plan near, Deadline deadline);

    /// <summary>An assessment in the model's own sense and units.</summary>
    Evaluation Describe(Assessment assessment);

    /// <summary>A study of the same constraints under other intervals, which starts with the rivals known here.</summary>
    /// <exception cref="RegretDataException">Regret has no meaning under those intervals.</exception>
    IStudy Of(RegretProblem varied);

    /// <summary>A plan's objective at the midpoints and at its worst, in the model's own sense and units.</summary>
    (double Midpoint, double Worst) ValuesOf(Plan plan);

    (Plan? Plan, bool IsProven) BestAtMidpoints(PlanLimits limits, Deadline deadline);

    (Plan? Plan, bool IsProven) BestInWorstCase(PlanLimits limits, Deadline deadline);
}
