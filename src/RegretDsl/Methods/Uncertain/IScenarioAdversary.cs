using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Finds a plan's regret in one scenario, in the units of the ledger. It serves one thread.</summary>
internal interface IScenarioAdversary
{
    /// <param name="future">The scenario, whose own best plan is known.</param>
    /// <param name="values">A plan or a fractional point, over the scenario's slice.</param>
    /// <param name="aim">How far to go.</param>
    /// <param name="deadline">When to stop.</param>
    Verdict Respond(Future future, double[] values, Aim aim, Deadline deadline);

    /// <summary>The best attacks that known rivals give, best first.</summary>
    List<Attack> Recall(Future future, double[] values, int count);
}
