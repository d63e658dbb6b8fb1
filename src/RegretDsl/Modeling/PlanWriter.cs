using System.ComponentModel;
using System.Numerics;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: turns a typed plan into the values of the columns. Entries that it leaves out are 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PlanWriter
{
    private readonly double[] values;
    private readonly bool[] isGiven;

    internal PlanWriter(double[] values) => (this.values, isGiven) = (values, new bool[values.Length]);

    /// <summary>Sets a binary variable without indices.</summary>
    public void Put(Family variable, bool isChosen) => values[variable.First] = isChosen ? 1 : 0;

    /// <summary>Sets an integer or continuous variable without indices.</summary>
    public void Put(Family variable, double value) => Set(variable, variable.First, value);

    /// <summary>Sets the chosen entries of a binary variable.</summary>
    public void Put<TKey>(Family variable, KeyShape<TKey> shape, IReadOnlyList<TKey> chosen)
    {
        foreach (TKey key in chosen ?? throw Absent(variable))
        {
            values[ColumnOf(variable, shape, key)] = 1;
        }
    }

    /// <summary>Sets entries of an integer or continuous variable.</summary>
    public void Put<TKey, TValue>(Family variable, KeyShape<TKey> shape, ValueTable<TKey, TValue> table)
        where TKey : notnull
        where TValue : INumberBase<TValue>
    {
        foreach ((TKey key, TValue value) in table ?? throw Absent(variable))
        {
            Set(variable, ColumnOf(variable, shape, key), double.CreateChecked(value));
        }
    }

    private static ArgumentException Absent(Family variable) => new($"In the plan, '{variable.Name}' is null.");

    private static int ColumnOf<TKey>(Family variable, KeyShape<TKey> shape, TKey key) => shape.PositionIn(variable.Index, key) is int position and >= 0
        ? variable[position]
        : throw new ArgumentException($"The plan has {Wording.Entry(variable.Name, shape.FieldsOf(variable.Index, key))}, but the data has no such entry.");

    private void Set(Family variable, int column, double value)
    {
        if (isGiven[column] || !double.IsFinite(value))
        {
            throw new ArgumentException($"In the plan, {variable.Describe(column)} is {(isGiven[column] ? "given twice" : "not a finite number")}.");
        }

        (values[column], isGiven[column]) = (value, true);
    }
}
