using RegretDsl.Methods.Adversaries;
using RegretDsl.Methods.Auto;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods;

/// <summary>What a method works with during one solve.</summary>
/// <param name="Problem">Builds the generated formulations.</param>
/// <param name="Instance">The model, perhaps after presolve.</param>
/// <param name="Backend">The solvers.</param>
/// <param name="Options">The caller's settings.</param>
/// <param name="Ledger">Takes every plan and bound.</param>
/// <param name="Deadline">Also reached once the ledger's gap is small enough.</param>
internal sealed record SolveContext(RegretProblem Problem, Instance Instance, Backend Backend, SolveOptions Options, Ledger Ledger, Deadline Deadline)
{
    public RivalPool Pool { get; } = new(Options.PartsOff.HasFlag(Parts.RivalPool) ? 1 : RivalPool.DefaultCapacity);

    public Precision Precision => Instance.Precision;

    public bool Uses(Parts part) => (Options.PartsOff & part) == 0;

    public Judge NewJudge() => new(Instance, AdversaryChain.For(Instance, Backend, Options.PartsOff), Pool);

    /// <summary>Assesses a plan as far as it could still be the best one, and keeps it if it is.</summary>
    public Assessment Consider(Plan plan, Judge judge)
    {
        Assessment assessment = judge.Assess(plan, Deadline, hopeless: Ledger.Findings.Regret);
        Ledger.Offer(assessment);
        return assessment;
    }
}
