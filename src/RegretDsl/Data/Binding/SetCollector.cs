namespace RegretDsl.Data;

/// <summary>Takes the members of a set of integers or strings.</summary>
internal sealed class SetCollector(Declaration declaration, MessageLog log) : MemberCollector(declaration, log)
{
    private readonly PlaceList places = new();
    private readonly Dictionary<string, int> texts = [];

    // Null while the integers are consecutive.
    private Dictionary<int, int>? numbers;
    private int first;

    public override void Reserve(int count) => texts.EnsureCapacity(Declaration.Type == ValueKind.Text ? count : 0);

    public override MemberCollector Another() => new SetCollector(Declaration, Log) { Spellings = Spellings };

    public override BoundSet Finish() => Bound(
        Declaration.Type == ValueKind.Text ? new TextSet(Declaration.Name, InOrder(texts), texts, Spellings)
        : numbers is null ? new IntSet(Declaration.Name, first, places.Count)
        : new IntSet(Declaration.Name, InOrder(numbers), numbers));

    protected override bool TryAdd(ReadOnlySpan<Key> keys, Place place, ReadOnlySpan<Place> fieldPlaces)
    {
        Key key = keys[0];
        bool isText = Declaration.Type == ValueKind.Text;
        if (isText && string.IsNullOrWhiteSpace(key.Text))
        {
            Log.Error(place, $"A key is blank; a member of '{Declaration.Name}' is needed.");
            return false;
        }

        if (isText && AllowsRepeats && Spellings?.PositionIn(texts, key.Text!) >= 0)
        {
            return false;
        }

        if (isText ? texts.TryAdd(key.Text!, places.Count) : TryAddNumber(key.Number))
        {
            places.Add(place);
            return true;
        }

        if (!AllowsRepeats)
        {
            ReportRepeat([key], place, places[isText ? texts[key.Text!] : numbers![key.Number]]);
        }

        return false;
    }

    private static T[] InOrder<T>(Dictionary<T, int> positions)
        where T : notnull
    {
        var members = new T[positions.Count];
        foreach ((T member, int position) in positions)
        {
            members[position] = member;
        }

        return members;
    }

    private bool TryAddNumber(int number)
    {
        first = places.Count == 0 ? number : first;
        if (numbers is null && number == (long)first + places.Count)
        {
            return true;
        }

        numbers ??= ConsecutiveSoFar();
        return numbers.TryAdd(number, places.Count);
    }

    private Dictionary<int, int> ConsecutiveSoFar() => Enumerable.Range(0, places.Count).ToDictionary(position => first + position);
}
