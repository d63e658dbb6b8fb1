using System.ComponentModel;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: turns a typed <c>Scenario</c> into a scenario's number and the intervals' values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WorstCaseWriter
{
    private const double Tolerance = 1e-6;

    private readonly ClassicalFormulation classical;
    private readonly double[] values;
    private int membersPut;

    internal WorstCaseWriter(ClassicalFormulation classical)
    {
        this.classical = classical;
        values = new double[classical.IntervalTable.Count];
        Array.Fill(values, double.NaN);
    }

    internal int Scenario { get; private set; }

    /// <summary>Sets the member of the next <c>scenario</c> declaration.</summary>
    public void PutMember<TKey>(KeyShape<TKey> shape, TKey member)
    {
        (string name, IndexSet members) = classical.Scenarios.Declarations[membersPut++];
        int position = member is null ? -1 : shape.PositionIn(members, member);
        Scenario = (Scenario * members.Count) + (position >= 0 ? position : throw new ArgumentException($"In the worst case, '{name}' is {member}, but the data has no such member."));
    }

    /// <summary>Sets an interval parameter without indices.</summary>
    public void Put(Family parameter, double value) => values[classical.IntervalTable.NumberOf(parameter, 0)] = value;

    /// <summary>Sets the entries of an interval parameter.</summary>
    public void Put<TKey>(Family parameter, KeyShape<TKey> shape, ValueTable<TKey, double> table)
        where TKey : notnull
    {
        foreach ((TKey key, double value) in table ?? throw new ArgumentException($"In the worst case, '{parameter.Name}' is null."))
        {
            int position = shape.PositionIn(parameter.Index, key);
            values[position >= 0
                ? classical.IntervalTable.NumberOf(parameter, position)
                : throw new ArgumentException($"The worst case has {Wording.Entry(parameter.Name, shape.FieldsOf(parameter.Index, key))}, but the data has no such entry.")] = value;
        }
    }

    /// <summary>The values, if nature may choose them: a cut from any others could remove the best plan.</summary>
    internal double[] AllowedValues()
    {
        Uncertainty nature = classical.Uncertainty!.Value;
        for (int number = 0; number < values.Length; number++)
        {
            if (!IsWithin(values[number], nature.Intervals[number].Lower, nature.Intervals[number].Upper))
            {
                throw new ArgumentException($"In the worst case, {nature.IntervalName(number)} needs a value in {nature.Intervals[number]}.");
            }
        }

        foreach ((string name, Solvers.SparseRow row, int scenario) in nature.Assumptions)
        {
            if ((scenario == Uncertainty.Common || scenario == Scenario) && !IsWithin(row.Columns.Zip(row.Coefficients, (number, factor) => factor * values[number]).Sum(), row.Lower, row.Upper))
            {
                throw new ArgumentException($"The worst case breaks the assumption {name}.");
            }
        }

        return values;
    }

    private static bool IsWithin(double value, double lower, double upper) =>
        double.IsFinite(value) && Math.Max(lower - value, value - upper) <= Tolerance * (1 + Math.Abs(value));
}
