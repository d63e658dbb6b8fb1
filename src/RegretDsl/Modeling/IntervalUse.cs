namespace RegretDsl.Modeling;

/// <summary>Which column each entry of one interval parameter multiplies, and by what certain factor.</summary>
internal sealed class IntervalUse(Family parameter, ReadOnlyMemory<Interval> values)
{
    // Terms may still cancel, so a second column is only held against an entry at the end, or once there are this many.
    private const int MaxFurtherColumns = 1_000_000;
    private const int Several = -1;

    private readonly int[] columns = new int[parameter.Count];
    private readonly double[] factors = new double[parameter.Count];
    private readonly Dictionary<(int Position, int Column), double> furtherColumns = [];

    public Family Parameter => parameter;

    /// <summary>Records <c>factor * entry * column</c>. Factors add up before their sign decides which end is the costly one.</summary>
    public void Add(int position, double factor, int column, Interval[] costs, IReadOnlyList<Family> variables)
    {
        if (columns[position] == column || (factors[position] == 0 && columns[position] != Several))
        {
            columns[position] = column;
            factors[position] += factor;
        }
        else if (values.Span[position].Width == 0)
        {
            AddTo(costs, position);
            costs[column] = Sum(costs[column], values.Span[position], factor);
            (columns[position], factors[position]) = (Several, 0);
        }
        else
        {
            furtherColumns[(position, column)] = furtherColumns.GetValueOrDefault((position, column)) + factor;
            if (furtherColumns.Count > MaxFurtherColumns)
            {
                throw Shared(position, column, variables);
            }
        }
    }

    /// <summary>Adds every entry to the cost of its column, and refuses an uncertain entry that has two.</summary>
    public void Settle(Interval[] costs, IReadOnlyList<Family> variables)
    {
        foreach (((int position, int column), double factor) in furtherColumns.OrderBy(term => term.Key.Column != columns[term.Key.Position]).ToArray())
        {
            if (factor == 0)
            {
                continue;
            }

            if (factors[position] != 0 && columns[position] != column)
            {
                throw Shared(position, column, variables);
            }

            columns[position] = column;
            factors[position] += factor;
        }

        furtherColumns.Clear();
        for (int position = 0; position < factors.Length; position++)
        {
            AddTo(costs, position);
        }
    }

    public ScenarioEntry WorstCaseAt(int position, IReadOnlyList<double> plan, ObjectiveSense sense)
    {
        double factor = factors[position];
        bool upperIsCostly = (factor > 0) == (sense == ObjectiveSense.Minimize);
        bool atUpper = factor != 0 && (plan[columns[position]] > 0.5) == upperIsCostly;
        return new ScenarioEntry(parameter.Name, parameter.Index, position, values.Span[position], factor == 0 ? null : columns[position], factor, atUpper);
    }

    private static Interval Sum(Interval cost, Interval entry, double factor) => factor >= 0
        ? new Interval(cost.Lower + (factor * entry.Lower), cost.Upper + (factor * entry.Upper))
        : new Interval(cost.Lower + (factor * entry.Upper), cost.Upper + (factor * entry.Lower));

    private void AddTo(Interval[] costs, int position)
    {
        if (factors[position] != 0)
        {
            costs[columns[position]] = Sum(costs[columns[position]], values.Span[position], factors[position]);
        }
    }

    private RegretDataException Shared(int position, int column, IReadOnlyList<Family> variables) => Refusal.Because(
        $"The interval {parameter.Index.Describe(parameter.Name, position)} = {values.Span[position]} multiplies both {Formulation.NameIn(variables, columns[position])} and {Formulation.NameIn(variables, column)}. One uncertain value may multiply only one variable: add a binary variable for \"this cost is paid\", and put the interval on that.");
}
