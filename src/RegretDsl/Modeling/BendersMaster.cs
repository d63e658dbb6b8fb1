using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The Benders master: the classical columns, then one free column for the rival's value, which cuts bound.</summary>
public abstract class BendersMaster
{
    /// <summary>The master with the cuts added so far.</summary>
    public abstract Formulation Formulation { get; }

    /// <summary>Adds the cut of a rival, given as one value per classical column.</summary>
    internal abstract void AddCutOf(IReadOnlyList<double> rival);

    /// <summary>The cut of a rival, given as one value per classical column.</summary>
    internal abstract SparseRow CutFor(ReadOnlySpan<double> rival);
}
