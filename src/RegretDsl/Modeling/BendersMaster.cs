using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The Benders master: the classical columns, then one column that cuts bound.</summary>
/// <remarks>That column is the rival's value where each interval multiplies one binary, and otherwise the regret.</remarks>
public abstract class BendersMaster
{
    /// <summary>The master with the cuts added so far.</summary>
    public abstract Formulation Formulation { get; }

    /// <summary>Adds the cut of a rival, given as one value per classical column.</summary>
    internal abstract void AddCutOf(IReadOnlyList<double> rival);

    /// <summary>Adds the cut of an evaluation's rival in its worst case.</summary>
    internal virtual void AddCutOf(Evaluation evaluation) => AddCutOf(evaluation.RivalValues);

    /// <summary>The cut of a rival, given as one value per classical column.</summary>
    internal abstract SparseRow CutFor(ReadOnlySpan<double> rival);

    /// <summary>The cut of a rival in one worst case. The textbook cut holds in them all.</summary>
    internal virtual SparseRow CutFor(int scenario, ReadOnlySpan<double> rival, ReadOnlySpan<double> intervalValues) => CutFor(rival);
}
