using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>
/// All that is known about one kind of problem, for one instance that is of that kind. A structure answers the questions that it
/// can; null leaves an answer to the next structure, and in the end to the general one. Threads share it.
/// </summary>
internal interface IStructure
{
    /// <summary>Whether a quick call to the adversary costs no more than a node of the master, so that every node may make one.</summary>
    bool HasInstantRivals => false;

    /// <summary>Whether the LP relaxation that LPH dualises is proven to have the adversary's optimum in every scenario.</summary>
    bool HasIntegralRelaxation(ClassicalFormulation classical) => false;

    /// <summary>The instance without what neither a best plan nor a best rival needs.</summary>
    Instance? Reduce(Deadline deadline) => null;

    /// <summary>The instance without what a best plan does not need, though a rival may.</summary>
    Instance? ReducePlans(Deadline deadline) => null;

    /// <summary>Reductions that keep the optimum of the LPH MILP: of what its fractional rival needs, and of what its plan does.</summary>
    (Instance Rivals, Instance Plans)? ReduceLph(Deadline deadline) => null;

    /// <summary>An adversary for one thread. It may leave a query unsettled, and the general adversaries then go on.</summary>
    IAdversary? NewAdversary(Backend backend) => null;

    /// <summary>The moves that lift cuts, for one thread.</summary>
    IMoves? NewMoves() => null;

    /// <summary>A way to choose a rival and its moves in one step, for one thread.</summary>
    IRivalCuts? NewRivalCuts() => null;

    /// <summary>An exact method of the structure's own, to run in place of the tree of cuts.</summary>
    IDirectMethod? NewDirectMethod() => null;
}
