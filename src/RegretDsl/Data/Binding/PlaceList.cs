namespace RegretDsl.Data;

/// <summary>The places of a long run of entries, in four bytes each.</summary>
internal sealed class PlaceList
{
    private readonly List<(int First, Origin? Origin)> runs = [];
    private Origin? current;

    // Null while each spot equals its entry's number, as in a C# list.
    private List<int>? spots;

    public int Count { get; private set; }

    public Place this[int entry] => new(runs.FindLast(run => run.First <= entry).Origin, spots?[entry] ?? entry);

    public void Add(Place place)
    {
        if (!ReferenceEquals(place.Origin, current))
        {
            runs.Add((Count, current = place.Origin));
        }

        if (spots is not null || place.Spot != Count)
        {
            (spots ??= [.. Enumerable.Range(0, Count)]).Add(place.Spot);
        }

        Count++;
    }
}
