using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RegretDsl.Data;

/// <summary>One value given as <c>name=value</c> or <c>name[key, key]=value</c>, which replaces what the files say.</summary>
internal sealed partial class Override(Origin origin, Declaration parameter, string[] keyTexts, string valueText, ValueParser parser) : IDataFile
{
    public Origin Origin => origin;

    /// <summary>Reads a setting. A whole set or table is given as JSON.</summary>
    public static IDataFile Parse(string setting, ReadContext context)
    {
        var origin = new NamedOrigin($"--set {Wording.Quote(setting)[1..^1]}", overrides: true);
        context.CountSource(origin.Name);
        Match parts = Setting().Match(setting);
        if (!parts.Success)
        {
            throw new RegretDataException(origin.Name, "A setting is written name=value, or name[key]=value.");
        }

        (string name, string value) = (parts.Groups["name"].Value.Trim(), parts.Groups["value"].Value.Trim());
        Declaration declaration = context.Names.Find(name, new Place(origin))
            ?? throw new RegretDataException(origin.Name, $"The model has no set or parameter {Wording.Quote(name)}.{context.Names.Nearest(name)}");
        string[] keys = [.. parts.Groups["key"].Captures.Select(key => Unquoted(key.Value))];
        if (declaration.IsComputed)
        {
            throw new RegretDataException(origin.Name, $"The model computes '{declaration.Name}', so it cannot be set.");
        }

        if (declaration.Kind == DeclarationKind.Parameter && keys.Length == declaration.Keys.Length)
        {
            // People type a decimal point on a command line whatever their files use, so only a comma says something about the files.
            if (declaration.Type is ValueKind.Number or ValueKind.Interval)
            {
                context.Numbers.Add(new(new NumberEvidence(null, null, null).With(Unquoted(value), new Place(origin)) with { Point = null }));
            }

            return new Override(origin, declaration, keys, Unquoted(value), ValueParser.ForLoneText(context, origin));
        }

        if (keys.Length == 0 && value is ['[' or '{', ..])
        {
            byte[] json = Encoding.UTF8.GetBytes($"{{\"{JsonEncodedText.Encode(declaration.Name)}\": {value}}}");
            return new JsonFile(new JsonText(origin.Name, json, overrides: true), context);
        }

        throw new RegretDataException(origin.Name, declaration.Kind != DeclarationKind.Parameter
            ? $"'{declaration.Name}' is a set. Give all its members as a JSON array: {declaration.Name}=[...]."
            : $"Write {declaration.Name}{(declaration.Keys.Length == 0 ? "" : $"[{string.Join(", ", declaration.Keys.Select(key => key.Name))}]")}=VALUE.");
    }

    // One entry of an indexed parameter leaves the others to the files.
    public Claim ClaimOn(Declaration other) => Claim.None;

    public Listing ListingOf(Declaration set) => Listing.None;

    public void ReadMembers(MemberCollector members) => throw new InvalidOperationException("A single value lists no members.");

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (values.Declaration != parameter)
        {
            return;
        }

        var place = new Place(origin);
        var keys = new Key[keyTexts.Length];
        bool isSound = true;
        for (int field = 0; field < keys.Length; field++)
        {
            isSound &= parser.TryReadKey(keyTexts[field], parameter.Keys[field], place, values.Log, out keys[field]);
        }

        values.Begin(place);
        values.PutText(isSound ? values.Locate(keys, place) : -1, valueText, parser, -1);
    }

    private static string Unquoted(string text) => text.Trim() is ['"', .. var inner, '"'] ? inner : text.Trim();

    [GeneratedRegex("""^(?<name>[^=\[]+)(\[(?<key>(?>\s*"[^"]*"\s*|[^,\]]*))(,(?<key>(?>\s*"[^"]*"\s*|[^,\]]*)))*\]\s*)?=(?<value>.*)$""", RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Setting();
}
