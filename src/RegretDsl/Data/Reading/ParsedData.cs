using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Data that the tool has parsed from a text format. <c>lines</c> holds the line of each entry, for messages.</summary>
internal sealed class ParsedData(string file) : IDataFile
{
    private readonly Dictionary<string, (IReadOnlyList<int> Keys, IReadOnlyList<int>? Lines)> lists = [];
    private readonly Dictionary<string, (Array Values, IReadOnlyList<int>? Lines)> parameters = [];

    public Origin Origin { get; } = new NamedOrigin(file, line => Invariant($"{file}, line {line}"));

    /// <summary>Gives a set of integers, or a relation with its fields one after another. A set of strings takes the integers as text.</summary>
    public ParsedData Members(string name, IReadOnlyList<int> keys, IReadOnlyList<int>? lines = null)
    {
        lists.Add(name, (keys, lines));
        return this;
    }

    /// <summary>Gives a parameter's values in the order of its index, the last set running fastest. <typeparamref name="T"/> is the parameter's own type.</summary>
    public ParsedData Values<T>(string name, T[] values, IReadOnlyList<int>? lines = null)
    {
        parameters.Add(name, (values, lines));
        return this;
    }

    public Claim ClaimOn(Declaration parameter) => parameters.ContainsKey(parameter.Name) ? Claim.Firm : Claim.None;

    public Listing ListingOf(Declaration set) => lists.ContainsKey(set.Name) ? Listing.Lists : Listing.None;

    public void ReadMembers(MemberCollector members)
    {
        (IReadOnlyList<int> numbers, IReadOnlyList<int>? lines) = lists[members.Declaration.Name];
        KeyField[] fields = members.Declaration.Keys;
        var keys = new Key[fields.Length];
        for (int entry = 0; entry < numbers.Count / keys.Length; entry++)
        {
            for (int field = 0; field < keys.Length; field++)
            {
                var key = new Key(numbers[(entry * keys.Length) + field]);
                keys[field] = fields[field].IsText ? new Key(key.ToString()) : key;
            }

            members.Add(keys, new Place(Origin, lines?[entry] ?? -1));
        }
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (!parameters.TryGetValue(values.Declaration.Name, out (Array Values, IReadOnlyList<int>? Lines) given))
        {
            return;
        }

        var typed = (T[])given.Values;
        values.Begin(new Place(Origin));
        double needed = values.Domains.Aggregate(1.0, (size, domain) => size * domain.WrittenCount);
        if (needed != typed.Length)
        {
            values.Log.Error(new Place(Origin), $"'{values.Declaration.Name}' has {typed.Length} values, but needs {needed}.");
        }

        values.IsUnreadable |= needed != typed.Length || values.Domains.Any(domain => domain.Slots is not null);
        for (int entry = 0; entry < typed.Length; entry++)
        {
            values.Put(values.IsUnreadable ? -1 : entry, typed[entry], given.Lines?[entry] ?? -1);
        }
    }
}
