using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Summarize;

/// <summary>One recorded run; <c>Figures</c> is null if it failed.</summary>
internal sealed record Measurement(Outcome Outcome, double Seconds, RunFigures? Figures)
{
    public bool IsOptimal => Figures?.Status == SolveStatus.Optimal;

    public double? Regret => Figures?.Regret;

    public double? LowerBound => Figures?.LowerBound;

    public static Measurement Of(RunRecord record) => record.Result is { } result && RunFigures.Of(result) is var figures
        ? new(record.Outcome, figures.Seconds, figures)
        : new(record.Outcome, record.ProcessSeconds, null);
}

/// <summary>All that is known of one instance. A method that has not run yet is absent from <c>Runs</c>.</summary>
internal sealed record InstanceResults(string Name, string Group, IReadOnlyDictionary<Method, Measurement> Runs, ReferenceBounds? Reference)
{
    /// <summary>False for an infeasible or unbounded instance.</summary>
    public bool HasRegret => !Runs.Values.Any(run => run.Figures?.Status is SolveStatus.Infeasible or SolveStatus.Unbounded);

    public double? BestRegret => Runs.Values.Min(run => run.Regret);

    public double? BestLowerBound => Runs.Values.Select(run => run.LowerBound).Append(Reference?.Lower).Max();

    /// <summary>Whether one figure is below another by more than a solver's rounding.</summary>
    public static bool IsBelow(double? figure, double? other) => figure < other - (1e-6 * Math.Max(1, Math.Abs(other ?? 0)));

    public Measurement? Of(Method method) => Runs.GetValueOrDefault(method);

    /// <summary>100 (regret - bound) / regret. A run without a plan counts as 100, so that failing never flatters a method.</summary>
    public double? Gap(Method method, BoundChoice bound) => (Of(method), bound.Of(this, method)) switch
    {
        _ when !HasRegret => null,
        ({ Regret: null }, _) => 100,
        ({ Regret: { } regret }, { } lower) => regret <= lower ? 0 : 100 * (regret - lower) / regret,
        _ => null,
    };

    /// <summary>100 (AMU's regret - this method's) / AMU's; null unless both have a plan and the ratio is finite.</summary>
    public double? ImprovementOverAmu(Method method) => (Of(Method.Amu)?.Regret, Of(method)?.Regret) switch
    {
        ({ } amu, { } other) when !IsBelow(amu, other) && !IsBelow(other, amu) => 0,
        ({ } amu and > 0, { } other) => 100 * (amu - other) / amu,
        _ => null,
    };

    /// <summary>Each proven lower bound that exceeds a regret someone reached.</summary>
    public IEnumerable<string> Contradictions()
    {
        (string Source, double? Lower, double? Upper)[] claims =
            [.. Runs.Select(run => (Flag.Word(run.Key), run.Value.LowerBound, run.Value.Regret)), ("the reference", Reference?.Lower, Reference?.Upper)];
        return from bound in claims
               from plan in claims
               where IsBelow(plan.Upper, bound.Lower)
               select $"{Words.Printable(Name)}: error: the lower bound {bound.Lower} of {bound.Source} exceeds the regret {plan.Upper} of {plan.Source}.";
    }
}
