namespace RegretDsl.Data;

/// <summary>Takes the tuples of a relation.</summary>
internal sealed class RelationCollector(Declaration declaration, BoundSet[] domains, MessageLog log) : MemberCollector(declaration, log)
{
    private readonly PlaceList places = new();
    private readonly int[] widths = [.. domains.Select(domain => domain.Declaration.Keys.Length)];
    private readonly int[][] columns = [.. domains.Select(_ => Array.Empty<int>())];

    public override void Reserve(int count) => Resize(Math.Max(columns[0].Length, Math.Min(count, DataLimits.Entries)));

    public override MemberCollector Another() => new RelationCollector(Declaration, domains, Log);

    public override BoundSet Finish()
    {
        IsUnreadable |= domains.Any(domain => !domain.IsKnown);
        Resize(places.Count);
        Relation relation = Build(columns);
        List<(int Repeat, int Original)> repeats = relation.FindRepeats();
        if (repeats.Count == 0)
        {
            return Bound(relation);
        }

        foreach ((int repeat, int original) in repeats)
        {
            ReportRepeat(relation.KeysAt(repeat), places[repeat], places[original]);
        }

        HashSet<int> dropped = [.. repeats.Select(pair => pair.Repeat)];
        return Bound(Build([.. columns.Select(column => column.Where((_, tuple) => !dropped.Contains(tuple)).ToArray())]), dropped);
    }

    protected override bool TryAdd(ReadOnlySpan<Key> keys, Place place, ReadOnlySpan<Place> fieldPlaces)
    {
        int tuple = places.Count;
        if (tuple == columns[0].Length)
        {
            Resize(Math.Max(16, 2 * tuple));
        }

        bool isSound = true;
        for (int field = 0, start = 0; field < domains.Length; start += widths[field++])
        {
            ReadOnlySpan<Key> part = keys.Slice(start, widths[field]);
            if ((columns[field][tuple] = domains[field].Set.Find(part)) < 0)
            {
                domains[field].ReportUnknown(part, fieldPlaces.IsEmpty ? place : fieldPlaces[start], Log);
                isSound = false;
            }
        }

        if (isSound)
        {
            places.Add(place);
        }

        return isSound;
    }

    private Relation Build(int[][] fields) => new([.. Declaration.Keys.Select(key => key.Name)], [.. domains.Select(domain => domain.Set)], fields);

    private void Resize(int count)
    {
        for (int field = 0; field < columns.Length; field++)
        {
            Array.Resize(ref columns[field], count);
        }
    }
}
