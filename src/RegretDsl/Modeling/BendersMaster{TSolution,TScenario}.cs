using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The Benders master of a model in which a plan's worst case depends on the rival, so that a cut needs both.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
/// <typeparam name="TScenario">The model's <c>Scenario</c> class.</typeparam>
public sealed class BendersMaster<TSolution, TScenario> : BendersMaster<TSolution>
{
    private readonly Func<TScenario, WorstCaseWriter> read;
    private readonly Func<int, double[], double[], SparseRow>? cutFor;

    /// <summary>Takes the textbook cut where the data allows it, which holds in every worst case, and otherwise the general one.</summary>
    internal BendersMaster(
        Formulation withoutCuts,
        string cutName,
        Func<TSolution, IReadOnlyList<double>> valuesOf,
        Func<TScenario, WorstCaseWriter> read,
        CutWriter? textbookCut,
        Func<int, double[], double[], SparseRow>? generalCut)
        : base(withoutCuts, cutName, valuesOf, textbookCut ?? NeedsWorstCase) => (this.read, cutFor) = (read, generalCut);

    /// <summary>Adds the row <c>cut[n]</c>: a plan regrets at least what it loses to this rival in this worst case.</summary>
    /// <param name="rival">A plan that satisfies the constraints of the worst case's scenario; the cut of any other plan is not valid.</param>
    /// <param name="worstCase">A choice that nature may make, such as the worst case of an evaluation.</param>
    /// <exception cref="ArgumentException">The worst case leaves an interval, or breaks an assumption.</exception>
    public void AddCut(TSolution rival, TScenario worstCase)
    {
        ArgumentNullException.ThrowIfNull(worstCase);
        WorstCaseWriter choice = read(worstCase);
        Add(CutFor(choice.Scenario, ValuesOf(rival), choice.AllowedValues()));
    }

    internal override void AddCutOf(Evaluation evaluation) => Add(CutFor(evaluation.WorstScenario, [.. evaluation.RivalValues], [.. evaluation.IntervalValues]));

    internal override SparseRow CutFor(int scenario, ReadOnlySpan<double> rival, ReadOnlySpan<double> intervalValues) =>
        cutFor is null ? CutFor(rival) : cutFor(scenario, rival.ToArray(), intervalValues.ToArray());

    private static void NeedsWorstCase(CutBuilder cut, ReadOnlySpan<double> rival) =>
        throw new InvalidOperationException("In this model a rival alone gives no cut. Call AddCut(rival, worstCase).");
}
