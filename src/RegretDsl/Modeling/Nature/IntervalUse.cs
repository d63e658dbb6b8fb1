namespace RegretDsl.Modeling;

/// <summary>Which columns each entry of one interval parameter multiplies, and by what certain factors, in a model without scenarios.</summary>
/// <param name="parameter">The parameter.</param>
/// <param name="values">Its entries.</param>
/// <param name="firstEntry">The position of its first entry among all intervals.</param>
internal sealed class IntervalUse(Family parameter, ReadOnlyMemory<Interval> values, int firstEntry)
{
    // Most entries have one column, which these two hold. Their factor is 0 for any other entry.
    private readonly int[] columns = new int[parameter.Count];
    private readonly double[] factors = new double[parameter.Count];
    private List<Exposure> further = [];

    public Family Parameter => parameter;

    /// <summary>After <see cref="Settle"/>: the terms, each pair of an entry and a column at most once.</summary>
    public IEnumerable<Exposure> Exposures => Enumerable.Range(0, factors.Length)
        .Where(position => factors[position] != 0)
        .Select(position => new Exposure(firstEntry + position, columns[position], factors[position]))
        .Concat(further);

    /// <summary>Records <c>factor * entry * column</c>. Factors add up before their sign decides which end is the costly one.</summary>
    public void Add(int position, double factor, int column)
    {
        if (column != Exposure.NoColumn && (columns[position] == column || factors[position] == 0))
        {
            columns[position] = column;
            factors[position] += factor;
        }
        else
        {
            further.Add(further.Count < Limits.NonZeros ? new Exposure(firstEntry + position, column, factor) : throw Limits.TooManyCosts());
        }
    }

    /// <summary>Adds every term to the cost of its column or to the constant, and tells whether each uncertain entry multiplies at most one column, a binary one.</summary>
    public bool Settle(Interval[] costs, ref double constant, Predicate<int> isBinary)
    {
        further = [.. further.GroupBy(term => term.Interval).SelectMany(Merged)];
        ReadOnlySpan<Interval> entries = values.Span;
        bool isTextbook = true;
        for (int position = 0; position < factors.Length; position++)
        {
            if (factors[position] != 0)
            {
                costs[columns[position]] = costs[columns[position]].Plus(factors[position], entries[position]);
                isTextbook &= entries[position].Width == 0 || isBinary(columns[position]);
            }
        }

        foreach ((int interval, int column, double factor) in further)
        {
            Interval entry = entries[interval - firstEntry];
            isTextbook &= entry.Width == 0;
            if (column == Exposure.NoColumn)
            {
                constant += factor * entry.Midpoint;
            }
            else
            {
                costs[column] = costs[column].Plus(factor, entry);
            }
        }

        return isTextbook;
    }

    public ScenarioEntry WorstCaseAt(int position, IReadOnlyList<double> plan, ObjectiveSense sense)
    {
        double factor = factors[position];
        bool upperIsCostly = (factor > 0) == (sense == ObjectiveSense.Minimize);
        bool atUpper = factor != 0 && (plan[columns[position]] > 0.5) == upperIsCostly;
        return new ScenarioEntry(parameter.Name, parameter.Index, position, values.Span[position], factor == 0 ? null : columns[position], factor, atUpper);
    }

    /// <summary>The terms of an entry, added up by column. If they cancel down to one column, that goes back to the arrays.</summary>
    private List<Exposure> Merged(IGrouping<int, Exposure> entry)
    {
        int position = entry.Key - firstEntry;
        List<Exposure> terms = Exposure.Merged(entry.Prepend(new Exposure(entry.Key, columns[position], factors[position])));
        bool isSingle = terms is [{ Column: not Exposure.NoColumn }];
        (columns[position], factors[position]) = isSingle ? (terms[0].Column, terms[0].Factor) : (0, 0);
        return isSingle ? [] : terms;
    }
}
