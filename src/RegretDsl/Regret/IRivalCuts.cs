using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Chooses a rival and its moves together, which gives deeper cuts than packing moves around a known rival.</summary>
internal interface IRivalCuts
{
    /// <summary>Adds the best cut at the point to the sum if its value there is below <paramref name="toBeat"/>, and returns the rival it rests on.</summary>
    Plan? Find(double[] point, double[] scenario, MovePool moves, bool seeksMoves, double toBeat, CutSum cut, Deadline deadline);
}
