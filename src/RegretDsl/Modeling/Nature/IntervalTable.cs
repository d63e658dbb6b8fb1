namespace RegretDsl.Modeling;

/// <summary>Numbers the entries of all interval parameters, in the order of the model and the data.</summary>
internal sealed class IntervalTable
{
    private readonly List<(Family Parameter, ReadOnlyMemory<Interval> Values, int FirstEntry)> parameters = [];

    /// <summary>The <see cref="Family.First"/> of a parameter is its place in this list.</summary>
    public IReadOnlyList<(Family Parameter, ReadOnlyMemory<Interval> Values, int FirstEntry)> Parameters => parameters;

    public int Count { get; private set; }

    public Interval this[Family parameter, int position] => parameters[parameter.First].Values.Span[position];

    public Family Add(string name, Data.Parameter<Interval> values)
    {
        var parameter = new Family(name, values.Index, parameters.Count);
        parameters.Add((parameter, values.Values, Count));
        Count += parameter.Count;
        return parameter;
    }

    public int NumberOf(Family parameter, int position) => parameters[parameter.First].FirstEntry + position;

    /// <summary>An entry as a model would spell it, such as <c>cost[3]</c>.</summary>
    public string NameOf(int number)
    {
        (Family parameter, _, int first) = parameters.FindLast(declared => declared.FirstEntry <= number && declared.Parameter.Count > 0);
        return parameter.Index.Describe(parameter.Name, number - first);
    }

    public Interval[] ToArray()
    {
        var all = new Interval[Count];
        parameters.ForEach(declared => declared.Values.CopyTo(all.AsMemory(declared.FirstEntry)));
        return all;
    }
}
