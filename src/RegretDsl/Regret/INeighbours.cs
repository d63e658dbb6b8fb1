using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>A local search that knows the shape of one structure's plans.</summary>
internal interface INeighbours
{
    /// <summary>Searches from a plan for a short while. What it offers need not be better, and is yet to be judged.</summary>
    Plan? SearchFrom(Plan plan, Judge judge, Deadline deadline);
}
