namespace RegretDsl.Regret;

/// <summary>Finds moves that keep a rival feasible, and decides which of them go together.</summary>
internal interface IMoves
{
    /// <summary>Moves that lead from either rival towards the other.</summary>
    IEnumerable<Move> Between(Plan rival, Plan other);

    /// <summary>Short moves of a rival that gain at a fractional point.</summary>
    IEnumerable<Move> Around(Plan rival, double[] point);

    /// <summary>Each move's gain at a point. A structure may know higher ones than those that hold for any model.</summary>
    Func<Move, double> GainsAt(double[] point) => move => move.GainAt(point);

    /// <summary>Subtracts from a cut the gain that <see cref="GainsAt"/> last gave.</summary>
    void SubtractGain(Move move, double[] point, CutSum cut) => move.SubtractGain(point, cut);

    /// <summary>Adds to <paramref name="packed"/> moves of which every subset keeps the rival feasible, and returns their total gain.</summary>
    /// <param name="rival">The rival.</param>
    /// <param name="gaining">Candidates, highest gain first; they need not apply to this rival.</param>
    /// <param name="packed">Takes the chosen moves.</param>
    double Pack(Plan rival, List<(Move Move, double Gain)> gaining, List<Move> packed);
}
