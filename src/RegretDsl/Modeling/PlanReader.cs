using System.ComponentModel;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: reads a typed plan, and its worst case, off the values of the columns.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PlanReader
{
    private readonly ClassicalFormulation classical;
    private readonly IReadOnlyList<double> values;
    private readonly Evaluation? evaluation;

    internal PlanReader(ClassicalFormulation classical, IReadOnlyList<double> values, Evaluation? evaluation = null) =>
        (this.classical, this.values, this.evaluation) = (classical, values, evaluation);

    /// <summary>Whether an entry of a binary variable is 1.</summary>
    public bool IsChosen(Family variable, int position = 0) => Number(variable, position) > 0.5;

    /// <summary>An entry of an integer variable.</summary>
    public long WholeNumber(Family variable, int position = 0) => (long)Math.Round(Number(variable, position));

    /// <summary>An entry of a continuous variable.</summary>
    public double Number(Family variable, int position = 0) => values[variable[position]] + 0.0;

    /// <summary>The value of an entry of an interval parameter in the plan's worst case; the midpoint if that takes a rival and there is none.</summary>
    public double WorstCase(Family parameter, int position = 0) =>
        evaluation is { IntervalValues.Count: > 0 } ? evaluation.IntervalValues[classical.IntervalTable.NumberOf(parameter, position)]
        : classical.IsTextbook ? classical.Intervals[parameter.First].WorstCaseAt(position, values, classical.Sense).Value
        : classical.IntervalTable[parameter, position].Midpoint;

    /// <summary>The member that a <c>scenario</c> declaration, counted from 0, takes in the plan's worst case.</summary>
    public TKey Member<TKey>(int declaration, KeyShape<TKey> shape) =>
        shape.KeyAt(classical.Scenarios.Declarations[declaration].Members, classical.Scenarios.PositionIn(evaluation?.WorstScenario ?? 0, declaration));

    /// <summary>The keys at which a binary variable is 1.</summary>
    public IReadOnlyList<TKey> Chosen<TKey>(Family variable, KeyShape<TKey> shape) =>
        [.. Enumerable.Range(0, variable.Count).Where(position => IsChosen(variable, position)).Select(position => shape.KeyAt(variable.Index, position))];

    /// <summary>Every entry of a family, each read by one of the other methods.</summary>
    public static ValueTable<TKey, TValue> Table<TKey, TValue>(Family family, KeyShape<TKey> shape, Func<Family, int, TValue> read)
        where TKey : notnull =>
        new(shape.KeysOf(family.Index), Enumerable.Range(0, family.Count).Select(position => read(family, position)));
}
