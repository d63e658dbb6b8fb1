using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Feeds the members of a typed <c>Data</c> object to the same checks as files get.</summary>
internal static class TypedData
{
    public static Place PlaceOf(Declaration declaration)
    {
        string name = $"Data.{char.ToUpperInvariant(declaration.Name[0])}{declaration.Name[1..]}";
        return new Place(new NamedOrigin(name, spot => declaration.Kind == DeclarationKind.Parameter ? Invariant($"{name}, entry {spot}") : Invariant($"{name}[{spot}]")));
    }

    public static BoundSet Read<TKey>(IReadOnlyList<TKey>? given, KeyShape<TKey> shape, MemberCollector members)
    {
        if (given is not null)
        {
            Origin? origin = PlaceOf(members.Declaration).Origin;
            var keys = new Key[members.Declaration.Keys.Length];
            members.IsGiven = true;
            members.Reserve(Math.Min(given.Count, DataLimits.Entries));
            for (int entry = 0, count = given.Count; entry < count; entry++)
            {
                shape.Split(given[entry], keys);
                members.Add(keys, new Place(origin, entry));
            }
        }

        return members.Finish();
    }

    public static void Read<TKey, T>(ValueTable<TKey, T> given, KeyShape<TKey> shape, ValueCollector<T> values)
        where TKey : notnull
    {
        Place whole = PlaceOf(values.Declaration);
        var keys = new Key[values.Declaration.Keys.Length];
        values.Begin(whole);
        for (int entry = 0; entry < given.Count; entry++)
        {
            shape.Split(given.KeySpan[entry], keys);
            values.Put(values.Locate(keys, whole with { Spot = entry }), given.ValueSpan[entry], entry);
        }
    }

    public static void Read<T>(T value, ValueCollector<T> values)
    {
        values.Begin(PlaceOf(values.Declaration));
        values.Put(0, value, -1);
    }
}
