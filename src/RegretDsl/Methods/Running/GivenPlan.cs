using RegretDsl.Modeling;
using RegretDsl.Regret;

namespace RegretDsl.Methods.Running;

/// <summary>A plan that the caller supplied, once it has been checked and, if it leaves variables open, completed.</summary>
/// <param name="Values">One per column.</param>
/// <param name="Violations">What it breaks.</param>
/// <param name="Warnings">What the caller should know.</param>
internal sealed record GivenPlan(double[] Values, IReadOnlyList<Violation> Violations, IReadOnlyList<string> Warnings)
{
    /// <summary>False if the time ran out before a completion was found or refuted.</summary>
    public bool IsSettled { get; init; } = true;

    /// <inheritdoc cref="PlanCompletion.StillOpen"/>
    public int[] StillOpen { get; init; } = [];

    /// <param name="classical">The model.</param>
    /// <param name="plan">One value per column.</param>
    /// <param name="argument">The caller's name for the plan.</param>
    /// <param name="options">Say which variables are open.</param>
    /// <param name="newRun">Makes the run in which a completion is sought.</param>
    public static GivenPlan Of(ClassicalFormulation classical, IReadOnlyList<double> plan, string argument, SolveOptions options, Func<SolveRun> newRun)
    {
        List<Violation> violations = PlanChecker.Check(classical, plan, argument, out double[] rounded);
        if (!Array.TrueForAll(rounded, double.IsFinite) || PlanCompletion.For(classical, options, violations.Count == 0) is not { } complete)
        {
            return new(violations.Count == 0 ? rounded : [.. plan], violations, []);
        }

        using SolveRun run = newRun();
        PlanCompletion? completion = null;
        bool endedInTime = run.Execute(() => completion = complete(new(classical, rounded, run, options)));
        if (completion is { Violations.Count: > 0 })
        {
            return new([.. plan], completion.Violations, []);
        }

        double[] values = completion?.Values ?? rounded;
        violations = PlanChecker.Check(classical, values, argument, out _);
        return violations.Count > 0 && !endedInTime
            ? new(values, [], ["The plan leaves variables open, and the time ran out before it was known whether they can be completed."]) { IsSettled = false }
            : new(values, violations, completion?.Warnings ?? []) { StillOpen = violations.Count == 0 ? completion?.StillOpen ?? [] : [] };
    }

    /// <summary>The plan as a start, or null with a warning.</summary>
    public Plan? AsStart(Ledger ledger)
    {
        string? fault = Violations is [var first, ..] ? $"it breaks {first}"
            : !IsSettled ? "it could not be completed in time"
            : ledger.Limits.Admit(Plan.From(Values)) ? null : "it does not keep the fixed values";
        foreach (string warning in fault is null ? Warnings : [$"The start plan was not used, because {fault}."])
        {
            ledger.Warn(warning);
        }

        return fault is null ? Plan.From(Values) : null;
    }
}
