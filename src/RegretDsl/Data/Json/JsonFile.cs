using System.Text.Json;

namespace RegretDsl.Data;

/// <summary>A JSON object with one key per declaration.</summary>
internal sealed class JsonFile : IDataFile
{
    private readonly JsonText text;
    private readonly ValueParser parser;
    private readonly Dictionary<Declaration, int> offsets = [];

    public JsonFile(JsonText text, ReadContext context)
    {
        (this.text, parser) = (text, ValueParser.ForLoneText(context, text));
        foreach ((string key, int offset) in text.ReadTopKeys())
        {
            var place = new Place(text, offset);
            Declaration? declaration = context.Names.Find(key, place);
            if (declaration is null)
            {
                context.Log.Warn(place, () => $"The model declares no {Wording.Quote(key)}, so it is ignored.{context.Names.Nearest(key)}");
            }
            else if (declaration.IsComputed)
            {
                context.Log.Warn(place, $"The model computes '{declaration.Name}', so this is ignored.");
            }
            else if (!offsets.TryAdd(declaration, offset))
            {
                context.Log.Error(place, () => $"'{declaration.Name}' is given twice; the first is at {text.Describe(offsets[declaration])}.");
            }
        }
    }

    public Origin Origin => text;

    public Claim ClaimOn(Declaration parameter) => offsets.ContainsKey(parameter) ? Claim.Firm : Claim.None;

    public Listing ListingOf(Declaration set) => !offsets.ContainsKey(set) ? Listing.None : text.Overrides ? Listing.Overrides : Listing.Lists;

    public void ReadMembers(MemberCollector members)
    {
        Declaration set = members.Declaration;
        JsonCursor json = text.At(offsets[set]);
        if (!json.IsArray)
        {
            members.Log.Error(json.Place, $"'{set.Name}' must be an array of {(set.Keys.Length == 1 ? "members" : "tuples")}, not {json.Found}.");
            members.IsUnreadable = true;
            return;
        }

        var keys = new Key[set.Keys.Length];
        var places = new Place[keys.Length];
        while (json.Next())
        {
            Place place = places[0] = json.Place;
            bool isSound = set.Kind == DeclarationKind.Relation && (json.IsArray || json.IsObject || keys.Length > 1)
                ? TryReadTuple(ref json, set, keys, places, members.Log)
                : json.TryReadKey(set.Keys[0], parser, members.Log, out keys[0]);
            if (isSound)
            {
                members.Add(keys, place, places);
            }
            else
            {
                members.Skip();
            }
        }
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (offsets.TryGetValue(values.Declaration, out int offset))
        {
            JsonCursor json = text.At(offset);
            values.Begin(json.Place);
            new JsonValues<T>(values, parser).ReadLevel(ref json, 0, 0);
        }
    }

    // An array of the fields in order, or an object keyed by their names.
    private bool TryReadTuple(ref JsonCursor json, Declaration relation, Key[] keys, Place[] places, MessageLog log)
    {
        Place place = json.Place;
        bool isNested = json.IsArray || json.IsObject, isSound = true, fits = true;
        int count = 0;
        Array.Clear(places);
        for (; isNested && json.Next(); count++)
        {
            int field = count;
            if (json.Token == JsonTokenType.PropertyName)
            {
                field = FieldNamed(relation, json.Text);
                json.Next();
            }

            if (field < 0 || field >= keys.Length || places[field].Origin is not null)
            {
                fits = false;
                json.Skip();
                continue;
            }

            places[field] = json.Place;
            isSound &= json.TryReadKey(relation.Keys[field], parser, log, out keys[field]);
        }

        if (!fits || count != keys.Length)
        {
            log.Error(place, $"A tuple of '{relation.Name}' must be [{string.Join(", ", relation.Keys.Select(key => key.Name))}].");
            return false;
        }

        return isSound;
    }

    private static int FieldNamed(Declaration relation, string name) =>
        Array.FindIndex(relation.Keys, key => key.Name == name) is >= 0 and int exact
            ? exact
            : Array.FindIndex(relation.Keys, key => NameMatcher.Fold(key.Name) == NameMatcher.Fold(name));
}
