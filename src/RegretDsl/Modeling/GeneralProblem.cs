using System.ComponentModel;
using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>For generated code: a model that may go beyond one interval on one binary. Where its data does not, the paper's formulations apply.</summary>
/// <typeparam name="TSolution">The model's <c>Solution</c> class.</typeparam>
/// <typeparam name="TScenario">The model's <c>Scenario</c> class.</typeparam>
/// <param name="modelName">The name after <c>model</c>.</param>
/// <param name="sense">The direction of the model's objective.</param>
/// <param name="placeOf">The file and line of a reference in the model.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GeneralProblem<TSolution, TScenario>(string modelName, ObjectiveSense sense, Func<string, string?> placeOf)
    : GeneratedProblem<TSolution, TScenario>(modelName, sense, placeOf)
    where TSolution : class
{
    private RivalRanges? ranges;

    private RivalRanges Ranges => ranges ??= new RivalRanges(Classical);

    /// <summary>The position, in the set of one <c>scenario</c> declaration, of the member that a scenario picks.</summary>
    protected int PositionIn(int scenario, int declaration) => Layout.Scenarios.PositionIn(scenario, declaration);

    /// <summary>The range of what multiplies an entry of an interval parameter, over the rivals of a scenario.</summary>
    protected Interval ExposureOf(Family parameter, int position, int scenario = 0) => Ranges.OfExposure(Layout.IntervalTable.NumberOf(parameter, position), scenario);

    /// <summary>The range of a column that an uncertain interval multiplies, over all rivals.</summary>
    protected Interval RangeOf(int column) => Ranges.OfColumn(column);

    /// <summary>How many binary digits span the range of an integer column.</summary>
    protected int DigitsOf(int column) => RangeOf(column).Width is >= 1 and var width ? Math.ILogB(width) + 1 : 0;

    /// <summary>Writes nature's choice of the intervals, and by how much a rival beats the plan.</summary>
    protected abstract void WriteAdversary(Extension layout, IReadOnlyList<double> plan, int scenario);

    /// <summary>Writes what a plan loses to one rival in one worst case.</summary>
    protected abstract void WriteRegretCut(GeneralCutBuilder cut, int scenario);

    /// <summary>Writes the dual of the adversary's LP relaxation, for every scenario.</summary>
    protected abstract void WriteAdversaryDual(Extension layout);

    /// <summary>Turns a typed worst case into numbers.</summary>
    protected abstract void WriteWorstCase(WorstCaseWriter choice, TScenario worstCase);

    /// <inheritdoc/>
    protected override void WritePlanCost(FormulationBuilder model) => TextbookForms.WritePlanCost(Classical, model);

    /// <inheritdoc/>
    protected override void WriteCut(CutBuilder cut, ReadOnlySpan<double> rival) => TextbookForms.WriteCut(Classical, cut, rival);

    /// <summary>Only a model that declares the paper's dual rows writes them.</summary>
    protected override void WriteDual(FormulationBuilder lph)
    {
    }

    private protected override Formulation Lph()
    {
        if (Classical.IsTextbook)
        {
            return Layout.DualConstraints.Count > 0 ? base.Lph() : TextbookForms.Lph(Classical, $"{ModelName} LPH");
        }

        var layout = new Extension(Classical);
        WriteAdversaryDual(layout);
        return layout.Begin().Build($"{ModelName} LPH", ObjectiveSense.Minimize);
    }

    private protected override BendersMaster<TSolution> Master()
    {
        string cutName = FreshName("cut", Classical.Constraints);
        if (Classical.IsTextbook)
        {
            return new BendersMaster<TSolution, TScenario>(TextbookMaster(), cutName, ValuesOf, Choice, WriteCut, generalCut: null);
        }

        var layout = new Extension(Classical);
        Family regret = layout.NonNegative(FreshName("regret", Classical.Variables), IndexSet.Scalar);
        layout.Begin().AddCost(1, regret.First);
        return new BendersMaster<TSolution, TScenario>(layout.Begin().Build($"{ModelName} master"), cutName, ValuesOf, Choice, textbookCut: null, Cut);
    }

    private protected override Formulation GeneralAdversary(IReadOnlyList<double> plan, int scenario)
    {
        RefuseAssumedQuantities(Classical.Uncertainty!.Value, scenario);
        var layout = new Extension(OneScenario.Of(Classical, scenario));
        WriteAdversary(layout, plan, scenario);
        Formulation adversary = layout.Begin().Build($"{ModelName} adversary", ObjectiveSense.Maximize);

        // An entry that no assumption holds lies at an end, and only there is its product with a continuous column exact.
        HashSet<int> held = [.. adversary.Constraints
            .Where(rows => Layout.Assumptions.Exists(assumed => assumed.Name == rows.Name))
            .SelectMany(rows => Enumerable.Range(rows.First, rows.Count))
            .SelectMany(row => adversary.ColumnsOf(row).ToArray())];
        foreach (int column in layout.Rises.SelectMany(rises => Enumerable.Range(rises.First, rises.Count)))
        {
            adversary.Program.IsInteger[column] = !held.Contains(column);
        }

        return adversary;
    }

    private void RefuseAssumedQuantities(Uncertainty nature, int scenario)
    {
        ILookup<int, string> holders = nature.Assumptions
            .Where(assumption => assumption.Scenario == Uncertainty.Common || assumption.Scenario == scenario)
            .SelectMany(assumption => assumption.Row.Columns, (assumption, interval) => (interval, assumption.Name))
            .ToLookup(pair => pair.interval, pair => pair.Name);
        foreach ((int interval, int column, _) in nature.Scenarios[scenario].Exposures)
        {
            if (column != Exposure.NoColumn && !Classical.IsInteger[column] && holders.Contains(interval))
            {
                throw Refusal.Because(
                    $"The assumption {holders[interval].First()} holds {nature.IntervalName(interval)}, which multiplies the continuous {Classical.ColumnName(column)}, so this formulation of the adversary would not be exact. Evaluate the plan instead, or make the variable 'integer'.");
            }
        }
    }

    private SparseRow Cut(int scenario, double[] rival, double[] intervalValues)
    {
        var cut = new GeneralCutBuilder(Layout.IntervalTable, rival, intervalValues);
        WriteRegretCut(cut, scenario);
        return cut.Build(Classical.ColumnCount);
    }

    private WorstCaseWriter Choice(TScenario worstCase)
    {
        var choice = new WorstCaseWriter(Classical);
        WriteWorstCase(choice, worstCase);
        return choice;
    }
}
