namespace RegretDsl.Data;

/// <summary>All the sources of one load, read as one.</summary>
internal sealed class SourceSet
{
    private readonly List<IDataFile> files = [];
    private readonly MessageLog log;
    private readonly ReadContext context;
    private readonly Place whole;
    private bool hasUnreadable;

    /// <exception cref="RegretDataException">A source cannot be opened; whatever it holds would only be reported as missing.</exception>
    public SourceSet(DataSource source, DataSchema schema, MessageLog log)
    {
        this.log = log;
        context = new ReadContext(schema, source.Options, log);
        foreach (string setting in source.Options.Overrides)
        {
            Attempt(() => files.Add(Override.Parse(setting, context)));
        }

        HashSet<string> opened = [];
        foreach (string path in source.Paths)
        {
            string[] found = [];
            Attempt(() => found = DataFormats.FilesAt(path, context.Names));
            foreach (string file in found.Where(opened.Add))
            {
                Attempt(() => files.AddRange(DataFormats.Open(TextFile.NameOf(file), source.Contents?.Invoke(file) is byte[] given ? given : TextFile.ReadBytes(file, context.BytesLeft), context)));
            }
        }

        files.AddRange(source.Parsed);
        ResolvePostponed();
        if (hasUnreadable)
        {
            log.ThrowIfErrors();
        }

        string[] names = [.. source.Paths.Select(TextFile.NameOf), .. source.Parsed.Select(parsed => parsed.Origin.Name)];
        whole = names is [string only] ? new Place(new NamedOrigin(only)) : default;
    }

    public BoundSet ReadMembers(MemberCollector members)
    {
        members.Spellings = context.SpellingsOf(members.Declaration);
        IDataFile[] knowing = [.. files.Where(file => file.ListingOf(members.Declaration) != Listing.None).OrderByDescending(file => file.ListingOf(members.Declaration))];
        if (knowing.Length == 0)
        {
            return members.Finish();
        }

        members.IsGiven = true;
        Listing strongest = knowing[0].ListingOf(members.Declaration);
        IDataFile[] peers = [.. knowing.Where(file => file.ListingOf(members.Declaration) >= (strongest == Listing.Lists ? Listing.Tabulates : strongest))];
        if (strongest == Listing.Mentions || (strongest == Listing.Implies && peers.Length > 1))
        {
            members.AllowsRepeats = true;
            Array.ForEach(peers, file => file.ReadMembers(members));
            return members.Finish() with { IsCollected = true };
        }

        peers[0].ReadMembers(members);
        BoundSet bound = members.Finish() with { ListedBy = peers[0] };
        foreach (IDataFile other in peers.Skip(1))
        {
            CheckAgreement(bound, other, members.Another());
        }

        return bound;
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        foreach (IDataFile file in files.OrderBy(file => file.ClaimOn(values.Declaration) == Claim.Loose))
        {
            if (file.ClaimOn(values.Declaration) == Claim.Loose)
            {
                values.KeepWhatIsGiven();
            }

            file.ReadValues(values);
        }
    }

    public void ReportAbsent(Declaration declaration)
    {
        string name = declaration.Name;
        string ways = declaration.Kind != DeclarationKind.Parameter ? "a JSON key or a table of that name"
            : declaration.Domains.Count == 0 ? $"a JSON key, a row of the table \"scalars\", or --set {name}=VALUE"
            : declaration.Type == ValueKind.Interval ? $"a JSON key, a table or a column of that name, or the columns {name}_lower and {name}_upper"
            : "a JSON key, a table or a column of that name";
        log.Error(whole, $"'{name}' is missing. Give it as {ways}.");
    }

    private void ResolvePostponed()
    {
        IDataFile[] opened = [.. files];
        Dictionary<Declaration, IDataFile[]> strongest = context.Names.Declarations.ToDictionary(
            parameter => parameter, parameter => opened.OrderByDescending(file => file.ClaimOn(parameter)).Take(2).ToArray());
        files.Clear();
        foreach (IDataFile file in opened)
        {
            Attempt(() => files.AddRange(file is PostponedTable table ? table.Resolve(parameter => strongest[parameter].FirstOrDefault(other => other != file)?.ClaimOn(parameter) ?? Claim.None) : [file]));
        }
    }

    private void Attempt(Action open)
    {
        try
        {
            log.NextTopic();
            open();
        }
        catch (RegretDataException error)
        {
            log.Error(error);
            hasUnreadable = true;
        }
    }

    private void CheckAgreement(BoundSet bound, IDataFile other, MemberCollector members)
    {
        (members.IsGiven, members.Listed) = (true, bound.Set);
        other.ReadMembers(members);
        (IndexSet first, BoundSet second) = (bound.Set, members.Finish());
        if (!bound.IsKnown || !second.IsKnown)
        {
            return;
        }

        string lead = $"'{bound.Declaration.Name}' is also listed in {bound.ListedBy!.Origin.Name}";
        if ((FirstLacking(first, second.Set) ?? FirstLacking(second.Set, first)) is Key[] odd)
        {
            log.Error(new Place(other.Origin), $"{lead}, and only one of the two has {Wording.Spell(odd)}.");
        }
        else if (other.ListingOf(bound.Declaration) >= Listing.Lists && Enumerable.Range(0, first.Count).Any(position => second.Set.Find(first.KeysAt(position)) != position))
        {
            log.Error(new Place(other.Origin), $"{lead}, in another order.");
        }
    }

    private static Key[]? FirstLacking(IndexSet set, IndexSet other) =>
        Enumerable.Range(0, set.Count).Select(set.KeysAt).FirstOrDefault(keys => other.Find(keys) < 0);
}
