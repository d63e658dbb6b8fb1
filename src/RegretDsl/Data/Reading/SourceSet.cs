namespace RegretDsl.Data;

/// <summary>All the sources of one load, read as one.</summary>
internal sealed class SourceSet
{
    private readonly List<IDataFile> files;
    private readonly MessageLog log;

    public SourceSet(IReadOnlyList<string> paths, IReadOnlyList<ParsedData> parsed, ReadOptions options, DataSchema schema, MessageLog log)
    {
        this.log = log;
        files = [.. parsed];
        if (paths.Count > 0 || options.Overrides.Count > 0)
        {
            throw new RegretDataException(null, $"Files cannot be read for a schema of {schema.Declarations.Count} declarations.");
        }
    }

    public BoundSet ReadMembers(MemberCollector members)
    {
        foreach (IDataFile file in files.Where(file => file.ListingOf(members.Declaration) == Listing.Lists))
        {
            members.IsGiven = true;
            file.ReadMembers(members);
        }

        return members.Finish();
    }

    public void ReadValues<T>(ValueCollector<T> values) => files.ForEach(file => file.ReadValues(values));

    public void ReportAbsent(Declaration declaration) => log.Error(default, $"The data has nothing for '{declaration.Name}'.");
}
