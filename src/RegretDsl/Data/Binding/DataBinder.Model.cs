namespace RegretDsl.Data;

// What the model itself supplies: members that it lists, and claims about the data.
public sealed partial class DataBinder
{
    /// <summary>Binds a set of integers that the model lists.</summary>
    public IntSet Listed(string name, int[] members) => Listed(name, new IntSet(name, members, PositionsOf(members)));

    /// <summary>Binds a set of strings that the model lists.</summary>
    public TextSet Listed(string name, string[] members) => Listed(name, new TextSet(name, members, PositionsOf(members)));

    /// <summary>Runs a <c>check</c>, unless one of the declarations that it reads has an error.</summary>
    public void Check(Action<DataBinder> check, string[]? uses = null)
    {
        if (uses?.Any(unsound.Contains) == true)
        {
            return;
        }

        log.NextTopic();
        try
        {
            check(this);
        }
        catch (RegretDataException refusal)
        {
            log.Error(refusal);
        }
    }

    internal TSet Listed<TSet>(string name, TSet set)
        where TSet : IndexSet
    {
        sets[schema[name]] = new BoundSet(schema[name], set, IsKnown: true);
        return set;
    }

    internal void Fail(string? place, Func<FormattableString> message) => log.Error(place is null ? default : new Place(new NamedOrigin(place)), message);

    private static Dictionary<T, int> PositionsOf<T>(T[] members)
        where T : notnull => Enumerable.Range(0, members.Length).ToDictionary(position => members[position]);
}
