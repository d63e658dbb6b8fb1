using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>An exact, anytime method for one structure. If it returns with the gap open and time left, the tree of cuts goes on.</summary>
internal interface IDirectMethod
{
    /// <param name="ledger">Holds the best plan so far, and takes every better plan and bound as it is found.</param>
    /// <param name="newJudge">Makes a judge for one thread.</param>
    /// <param name="threads">How many threads it may use.</param>
    /// <param name="deadline">When to stop.</param>
    void Solve(Ledger ledger, Func<Judge> newJudge, int threads, Deadline deadline);

    /// <summary>The same method among the plans within some limits, against all rivals; null if it cannot keep to them.</summary>
    IDirectMethod? Within(PlanLimits plans) => null;
}
