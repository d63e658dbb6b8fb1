namespace RegretDsl.Data;

/// <summary>Takes the entries of one set or relation, from any source, and checks them.</summary>
internal abstract class MemberCollector(Declaration declaration, MessageLog log)
{
    private readonly List<int> refusedSlots = [];

    public Declaration Declaration => declaration;

    public MessageLog Log => log;

    /// <summary>Whether a source has given the set, even as empty.</summary>
    public bool IsGiven { get; set; }

    /// <summary>Whether a source gave something that could not be read as a list of members.</summary>
    public bool IsUnreadable { get; set; }

    /// <summary>Whether entries are gathered from their uses, so that a repeat is no error.</summary>
    public bool AllowsRepeats { get; set; }

    /// <summary>The other texts by which a sheet's keys are known.</summary>
    public Spellings? Spellings { get; set; }

    /// <summary>The set as another source has listed it, if this list is only checked against that one.</summary>
    public IndexSet? Listed { get; set; }

    protected int WrittenCount { get; private set; }

    /// <summary>Takes the next entry. <paramref name="fieldPlaces"/> may hold a finer place for each key.</summary>
    public void Add(ReadOnlySpan<Key> keys, Place place, ReadOnlySpan<Place> fieldPlaces = default)
    {
        if (WrittenCount == DataLimits.Entries)
        {
            throw new RegretDataException(place.Describe(), FormattableString.Invariant($"'{declaration.Name}' has more entries than the limit of {DataLimits.Entries:N0}."));
        }

        if (TryAdd(keys, place, fieldPlaces))
        {
            WrittenCount++;
        }
        else if (!AllowsRepeats)
        {
            Skip();
        }
    }

    /// <summary>Counts an entry whose error has been reported, so that arrays in the order of the set still line up.</summary>
    public void Skip() => refusedSlots.Add(WrittenCount++);

    public virtual void Reserve(int count)
    {
    }

    /// <summary>An empty collector for the same declaration.</summary>
    public abstract MemberCollector Another();

    public abstract BoundSet Finish();

    protected abstract bool TryAdd(ReadOnlySpan<Key> keys, Place place, ReadOnlySpan<Place> fieldPlaces);

    protected void ReportRepeat(Key[] keys, Place place, Place first)
    {
        if (!AllowsRepeats)
        {
            log.Error(place, () => $"{Wording.Spell(keys)} is in '{declaration.Name}' twice; the first is at {first.Describe()}.");
        }
    }

    /// <summary>Wraps up the set; <paramref name="dropped"/> numbers those of the accepted entries that it lacks.</summary>
    protected BoundSet Bound(IndexSet set, HashSet<int>? dropped = null)
    {
        int[]? slots = null;
        if (!AllowsRepeats && WrittenCount > set.Count)
        {
            slots = new int[WrittenCount];
            refusedSlots.ForEach(slot => slots[slot] = -1);
            for (int slot = 0, accepted = 0, position = 0; slot < slots.Length; slot++)
            {
                slots[slot] = slots[slot] < 0 || dropped?.Contains(accepted++) == true ? -1 : position++;
            }
        }

        return new BoundSet(declaration, set, IsGiven && !IsUnreadable, slots);
    }
}
