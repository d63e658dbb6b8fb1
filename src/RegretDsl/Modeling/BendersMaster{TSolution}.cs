using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The Benders master of one model, to which cuts are added from typed rivals.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
public class BendersMaster<TSolution> : BendersMaster
{
    private readonly Formulation withoutCuts;
    private readonly string cutName;
    private readonly Func<TSolution, IReadOnlyList<double>> valuesOf;
    private readonly CutWriter writeCut;
    private readonly List<SparseRow> cuts = [];
    private Formulation? current;

    internal BendersMaster(Formulation withoutCuts, string cutName, Func<TSolution, IReadOnlyList<double>> valuesOf, CutWriter writeCut)
    {
        current = this.withoutCuts = withoutCuts;
        this.cutName = cutName;
        this.valuesOf = valuesOf;
        this.writeCut = writeCut;
    }

    internal delegate void CutWriter(CutBuilder cut, ReadOnlySpan<double> rival);

    /// <inheritdoc/>
    public override Formulation Formulation => current ??= WithCuts();

    /// <summary>Adds the row <c>cut[n]</c>: in a plan's worst case, the best rival costs no more than this one.</summary>
    /// <param name="rival">A plan that satisfies the constraints; the cut of any other plan is not valid.</param>
    /// <exception cref="InvalidOperationException">The model needs <see cref="BendersMaster{TSolution, TScenario}.AddCut(TSolution, TScenario)"/>.</exception>
    public void AddCut(TSolution rival) => AddCutOf(valuesOf(rival));

    internal override void AddCutOf(IReadOnlyList<double> rival) => Add(CutFor([.. rival]));

    internal override SparseRow CutFor(ReadOnlySpan<double> rival)
    {
        var cut = new CutBuilder();
        writeCut(cut, rival);
        return cut.Build(withoutCuts.ColumnCount - 1);
    }

    private protected double[] ValuesOf(TSolution rival) => [.. valuesOf(rival)];

    private protected void Add(SparseRow cut)
    {
        cuts.Add(cut);
        current = null;
    }

    private Formulation WithCuts()
    {
        var family = new Family(cutName, CutNumbers(cuts.Count), withoutCuts.RowCount);
        var master = new FormulationBuilder(withoutCuts, [], [family]);
        for (int column = 0; column < withoutCuts.ColumnCount; column++)
        {
            master.AddCost(withoutCuts.Objective[column], column);
        }

        for (int number = 0; number < cuts.Count; number++)
        {
            Row row = master.Row(family[number]);
            foreach ((int column, double coefficient) in cuts[number].Columns.Zip(cuts[number].Coefficients))
            {
                row.Add(coefficient, column);
            }

            row.AtMost(cuts[number].Upper);
        }

        return master.Build(withoutCuts.Name);
    }

    private static RowIndex CutNumbers(int count)
    {
        var numbers = new RowIndex("cut", "cut");
        for (int number = 1; number <= count; number++)
        {
            numbers.Add([number]);
        }

        return numbers;
    }
}
