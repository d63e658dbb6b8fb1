namespace RegretDsl.Data;

/// <summary>Takes the values of one parameter, from any source, and checks them.</summary>
internal sealed partial class ValueCollector<T>(Declaration declaration, IndexSet index, BoundSet[] domains, BoundSet? memberOf, ValueRules rules, MessageLog log)
{
    private const int MissingShown = 5;

    private readonly T[] values = new T[index.Count];
    private readonly int[]? memberPositions = memberOf is null ? null : new int[index.Count];

    // Where each entry was given: a number in origins, counted from 1, and the spot there.
    private readonly ushort[] originNumbers = new ushort[index.Count];
    private readonly int[] spots = new int[index.Count];
    private readonly List<Origin> origins = [];
    private readonly Dictionary<int, Place> blanks = [];
    private Origin? current;
    private Place firstPlace;

    // The number of the origins whose values later ones give way to; -1 until one does.
    private int firmOrigins = -1;
    private bool hasGivenWay;

    public Declaration Declaration => declaration;

    public BoundSet[] Domains => domains;

    public IndexSet Index => index;

    public MessageLog Log => log;

    /// <summary>Whether a source gave something of the wrong shape, so that missing entries are no news.</summary>
    public bool IsUnreadable { get; set; }

    /// <summary>Starts on the values of a source. Overrides come first.</summary>
    public void Begin(Place place)
    {
        firstPlace = firstPlace.Origin is null or { Overrides: true } ? place : firstPlace;
        origins.Add(current = place.Origin!);
    }

    /// <summary>Lets the sources that follow only fill gaps.</summary>
    public void KeepWhatIsGiven() => firmOrigins = firmOrigins < 0 ? origins.Count : firmOrigins;

    /// <summary>The position of an entry, or -1 after an error that says which key is unknown.</summary>
    public int Locate(ReadOnlySpan<Key> keys, Place place, ReadOnlySpan<Place> fieldPlaces = default)
    {
        int position = index.Find(keys);
        for (int domain = 0, start = 0; position < 0 && domain < domains.Length; start += domains[domain++].Declaration.Keys.Length)
        {
            ReadOnlySpan<Key> part = keys.Slice(start, domains[domain].Declaration.Keys.Length);
            if (domains[domain].Set.Find(part) < 0)
            {
                domains[domain].ReportUnknown(part, fieldPlaces.IsEmpty ? place : fieldPlaces[start], log);
            }
        }

        return position;
    }

    /// <summary>Takes a value. At position -1 it is only checked.</summary>
    public void Put(int position, T value, int spot)
    {
        if (position < 0)
        {
            Check(position, value, new Place(current, spot));
        }
        else if (originNumbers[position] == 0)
        {
            values[position] = value;
            Mark(position, spot);
            Check(position, value, new Place(current, spot));
        }
        else
        {
            ReportRepeat(position, value, new Place(current, spot));
        }
    }

    /// <summary>Takes a value that is still a text.</summary>
    public void PutText(int position, ReadOnlySpan<char> text, ValueParser parser, int spot)
    {
        if (parser.Read(text, out T value) is FormattableString fault)
        {
            Refuse(position, spot, fault);
        }
        else
        {
            Put(position, value, spot);
        }
    }

    /// <summary>Notes that an entry was given, though its value could not be read.</summary>
    public void Refuse(int position, int spot, FormattableString fault)
    {
        if (!IsOverridden(position) && !GivesWay(position, new Place(current, spot)))
        {
            Report(position, new Place(current, spot), "", fault);
        }

        if (position >= 0 && originNumbers[position] == 0)
        {
            Mark(position, spot);
        }
    }

    /// <summary>Notes an empty cell, which is the place to name if no value turns up.</summary>
    public void Blank(int position, int spot)
    {
        if (position >= 0 && !declaration.HasDefault && blanks.Count < 1000)
        {
            blanks.TryAdd(position, new Place(current, spot));
        }
    }

    /// <summary>Fills in the defaults, or reports what is missing. <paramref name="absent"/> says what to do if nothing was given.</summary>
    public Parameter<T> Finish(Func<int, T>? fallback, Action absent)
    {
        ReportLoneEnds();
        bool isComplete = !originNumbers.AsSpan().Contains((ushort)0);
        if (!declaration.HasDefault && origins.Count == 0 && (index.Count > 0 || domains.Any(domain => !domain.IsKnown)))
        {
            absent();
        }
        else if (!declaration.HasDefault && !isComplete && !IsUnreadable)
        {
            ReportMissing();
        }

        for (int position = 0; fallback is not null && position < values.Length; position++)
        {
            if (originNumbers[position] == 0)
            {
                Check(position, values[position] = fallback(position), default, "By default, ");
            }
        }

        return new Parameter<T>(index, values, memberPositions, isComplete ? null : originNumbers);
    }

    private string NameOf(int position) => position < 0 ? $"A value of '{declaration.Name}'" : Wording.Entry(declaration.Name, index.KeysAt(position));

    private bool IsOverridden(int position) => position >= 0 && originNumbers[position] > 0 && origins[originNumbers[position] - 1].Overrides && !current!.Overrides;

    private bool GivesWay(int position, Place place)
    {
        bool givesWay = position >= 0 && originNumbers[position] > 0 && originNumbers[position] <= firmOrigins;
        if (givesWay && !hasGivenWay)
        {
            hasGivenWay = true;
            log.Warn(place, $"'{declaration.Name}' is given under its exact name in {origins[originNumbers[position] - 1].Name}, so this column only fills gaps.");
        }

        return givesWay;
    }

    private void Mark(int position, int spot) => (originNumbers[position], spots[position]) = (checked((ushort)origins.Count), spot);

    private void Check(int position, T value, Place place, string lead = "")
    {
        if (rules.FaultOf(value, position) is FormattableString fault)
        {
            Report(position, place, lead, fault);
        }
        else if (memberOf is not null)
        {
            CheckMember(position, value is int number ? new Key(number) : new Key((value as string)!), place);
        }
    }

    private void Report(int position, Place place, string lead, FormattableString fault) => log.Error(place, () => $"{lead}{NameOf(position)} {fault}");

    private void CheckMember(int position, Key member, Place place)
    {
        int found = memberOf!.Set.Find([member]);
        if (found < 0)
        {
            memberOf.ReportUnknown([member], place.Origin is null ? new Place(new NamedOrigin($"the default of {NameOf(position)}")) : place, log);
        }
        else if (position >= 0)
        {
            // The value may have come in another of the member's spellings.
            memberPositions![position] = found;
            values[position] = memberOf.Set is TextSet texts && texts[found] is T name ? name : values[position];
        }
    }

    // Two files may agree on a value, and an override beats both.
    private void ReportRepeat(int position, T value, Place place)
    {
        var first = new Place(origins[originNumbers[position] - 1], spots[position]);
        bool isSameSource = originNumbers[position] == origins.Count;
        if (isSameSource || !(IsOverridden(position) || EqualityComparer<T>.Default.Equals(value, values[position]) || GivesWay(position, place)))
        {
            log.Error(place, () => $"{NameOf(position)} is given twice; the first is at {first.Describe()}.");
        }
    }

    private void ReportMissing()
    {
        foreach ((int position, Place place) in blanks.Where(blank => originNumbers[blank.Key] == 0))
        {
            log.Error(place, () => $"{NameOf(position)} has no value, and the model declares no default.");
        }

        IEnumerable<int> missing = Enumerable.Range(0, values.Length).Where(position => originNumbers[position] == 0 && !blanks.ContainsKey(position));
        if (missing.Count() is > 0 and int count)
        {
            FormattableString more = $" and {count - MissingShown:N0} more";
            log.Error(firstPlace, $"There is no value for {string.Join(", ", missing.Take(MissingShown).Select(NameOf))}{(count > MissingShown ? more : null)}, and the model declares no default.");
        }
    }
}
