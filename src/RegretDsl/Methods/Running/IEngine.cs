using RegretDsl.Regret;

namespace RegretDsl.Methods.Running;

/// <summary>The methods for one kind of uncertainty, bound to one problem and one set of options.</summary>
internal interface IEngine
{
    /// <summary>The units of the ledger.</summary>
    Precision Precision { get; }

    /// <summary>Runs the chosen method, which leaves what it finds in the run's ledger.</summary>
    void Solve(SolveRun run, Plan? start);

    /// <summary>What is known of one feasible plan's regret by the run's limit.</summary>
    Assessment Assess(SolveRun run, Plan plan);

    /// <summary>An assessment in the model's own sense and units.</summary>
    Evaluation Describe(Assessment assessment);
}
