using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: one row of an <c>assume</c> that is being built.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AssumptionRow
{
    private readonly string name;
    private readonly int scenario;
    private readonly IntervalTable intervals;
    private readonly Action countTerm;
    private readonly TermSum terms = new();
    private double? lower;
    private double? upper;

    internal AssumptionRow(string name, int scenario, IntervalTable intervals, Action countTerm) =>
        (this.name, this.scenario, this.intervals, this.countTerm) = (name, scenario, intervals, countTerm);

    /// <summary>Adds <c>factor * parameter[position]</c>.</summary>
    public void Add(double factor, Family parameter, int position)
    {
        Interval entry = intervals[parameter, position];
        if (entry.Width == 0)
        {
            terms.Constant += factor * entry.Lower;
        }
        else
        {
            AddDistance(factor, parameter, position, from: 0);
        }
    }

    /// <summary>Adds <c>factor * rise(parameter[position])</c>.</summary>
    public void AddRise(double factor, Family parameter, int position)
    {
        if (intervals[parameter, position] is { Width: not 0 } entry)
        {
            AddDistance(factor / entry.Width, parameter, position, entry.Lower);
        }
    }

    /// <summary>Adds <c>factor * fall(parameter[position])</c>.</summary>
    public void AddFall(double factor, Family parameter, int position)
    {
        if (intervals[parameter, position] is { Width: not 0 } entry)
        {
            AddDistance(-factor / entry.Width, parameter, position, entry.Upper);
        }
    }

    /// <summary>Sets the lower side.</summary>
    public void AtLeast(double side) => lower = side;

    /// <summary>Sets the upper side.</summary>
    public void AtMost(double side) => upper = side;

    /// <summary>Sets both sides.</summary>
    public void EqualTo(double side) => lower = upper = side;

    internal Assumption Build() => terms.IsFinite && double.IsFinite(lower ?? 0) && double.IsFinite(upper ?? 0)
        ? new Assumption(name, terms.Between(lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity), scenario)
        : throw Refusal.Because($"In {name}, a term is not a finite number. Look for a division by zero, or for numbers that are too large.");

    private void AddDistance(double coefficient, Family parameter, int position, double from)
    {
        countTerm();
        terms.Add(coefficient, intervals.NumberOf(parameter, position));
        terms.Constant -= coefficient * from;
    }
}
