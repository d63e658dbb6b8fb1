namespace RegretDsl.Data;

/// <summary>What a table's name names: a declaration, or one end of an interval as in "cost_lower".</summary>
internal readonly record struct TableTitle(Declaration? Declaration, ValuePart Part = ValuePart.Whole);

/// <summary>A table that waits for its layout until all sources are open, since what its columns mean can depend on what the others give.</summary>
internal sealed class PostponedTable : IDataFile
{
    private readonly Table table;
    private readonly TableTitle title;
    private readonly ReadContext context;
    private readonly Dictionary<Declaration, Claim> claims = [];

    public PostponedTable(Table table, TableTitle title, ReadContext context)
    {
        (this.table, this.title, this.context) = (table, title, context);
        if (title.Declaration is { Kind: DeclarationKind.Parameter } named)
        {
            claims[named] = context.Names.Candidates(table.Title).Contains(named) ? Claim.Firm : Claim.Loose;
            if (claims[named] == Claim.Firm)
            {
                return;
            }
        }

        foreach (string header in table.TextsOf(table.HeaderRow).Take(HeaderRows.MostColumns))
        {
            if (HeaderText.Parse(header, context.Names, _ => true) is { Parameter: { } parameter } text && (text.IsRestUnit || parameter.Keys.Length > 1) && parameter != title.Declaration)
            {
                claims[parameter] = context.Headers.IsExact(header) ? Claim.Firm : claims.GetValueOrDefault(parameter, Claim.Loose);
            }
        }

        // A parameter may also stand above its members, in an upper header row.
        foreach (string header in table.HeaderRow > 0 ? table.TextsOf(table.HeaderRow - 1).Skip(1).Take(HeaderRows.MostColumns) : [])
        {
            if (context.Headers.LooselyNamed(header, parameter => parameter.Keys.Length > 1) is { Parameter: { } parameter })
            {
                claims.TryAdd(parameter, Claim.Loose);
            }
        }
    }

    public Origin Origin => table;

    public Claim ClaimOn(Declaration parameter) => claims.GetValueOrDefault(parameter);

    /// <summary>The table's readers, given how the other sources claim each parameter.</summary>
    public List<IDataFile> Resolve(Func<Declaration, Claim> elsewhere) => TableFile.LayOut(table, title, elsewhere, context);

    public Listing ListingOf(Declaration set) => Listing.None;

    public void ReadMembers(MemberCollector members) => throw new InvalidOperationException("The table has no layout yet.");

    public void ReadValues<T>(ValueCollector<T> values) => throw new InvalidOperationException("The table has no layout yet.");
}
