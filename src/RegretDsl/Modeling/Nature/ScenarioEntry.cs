using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>The value that one entry of an interval parameter takes in a scenario.</summary>
/// <param name="Parameter">The parameter's name in the model.</param>
/// <param name="Index">What the parameter is indexed by.</param>
/// <param name="Position">The entry's position in the index.</param>
/// <param name="Interval">The ends given in the data.</param>
/// <param name="Column">The classical column that the entry multiplies; null if there is none, or several because the entry is certain.</param>
/// <param name="Factor">The certain factor by which the entry enters that column's cost.</param>
/// <param name="AtUpper">Whether the scenario takes the upper end.</param>
public readonly record struct ScenarioEntry(string Parameter, IndexSet Index, int Position, Interval Interval, int? Column, double Factor, bool AtUpper)
{
    /// <summary>The entry's keys; none for a scalar parameter.</summary>
    public IReadOnlyList<Key> Keys => Index.KeysAt(Position);

    /// <summary>The entry as a model would spell it, such as <c>cost[3]</c>.</summary>
    public string Name => Index.Describe(Parameter, Position);

    /// <summary>The end that the scenario takes.</summary>
    public double Value => AtUpper ? Interval.Upper : Interval.Lower;
}
