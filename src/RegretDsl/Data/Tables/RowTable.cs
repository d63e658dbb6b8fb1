namespace RegretDsl.Data;

/// <summary>A table with one row per entry: the keys, then values.</summary>
internal sealed class RowTable : IDataFile
{
    private readonly Table table;
    private readonly ColumnLayout layout;
    private readonly bool isNamed;
    private readonly TableBody body;
    private readonly CellReader cells;

    public RowTable(Table table, ColumnLayout layout, bool isNamed, TableBody body, ReadContext context)
    {
        (this.table, this.layout, this.isNamed, this.body, cells) = (table, layout, isNamed, body, body.Cells);
        if (layout.Subject.IsComputed && layout.Values.Count == 0 && !layout.HasGrids)
        {
            context.Log.Warn(new Place(table), $"The model computes '{layout.Subject.Name}', so this table is ignored.");
        }
    }

    public Origin Origin => table;

    private int FirstRow => table.HeaderRow + 1;

    public Claim ClaimOn(Declaration parameter) => layout.Loose.Contains(parameter) ? Claim.Loose : layout.Values.ContainsKey(parameter) ? Claim.Firm : Claim.None;

    public Listing ListingOf(Declaration set) =>
        set == layout.Subject ? (isNamed ? Listing.Tabulates : Listing.Implies) : KeyUse.StartsOf(set, layout.Subject).Count > 0 ? Listing.Mentions : Listing.None;

    public void ReadMembers(MemberCollector members)
    {
        List<int> starts = KeyUse.StartsOf(members.Declaration, layout.Subject);
        var keys = new Key[members.Declaration.Keys.Length];
        var places = new Place[keys.Length];
        members.Reserve(members.AllowsRepeats ? 0 : table.RowCount - FirstRow);
        foreach (int row in Rows(members.Listed))
        {
            foreach (int start in starts)
            {
                if (TryReadKeys(row, start, keys, places, members.Log))
                {
                    members.Add(keys, keys.Length == 1 ? places[0] : table.AtRow(row), places);
                }
                else
                {
                    members.Skip();
                }
            }
        }
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (!layout.Values.TryGetValue(values.Declaration, out ValueColumns columns))
        {
            return;
        }

        // The rows that made the set need no second look at their keys.
        BoundSet? listedHere = values.Domains is [BoundSet only] && only.ListedBy == this ? only : null;
        var keys = new Key[layout.KeyColumns.Length];
        var places = new Place[keys.Length];
        values.Begin(new Place(table));
        int slot = 0;
        foreach (int row in Rows(values.Domains.All(domain => domain.IsKnown) ? values.Index : null))
        {
            int position = listedHere is not null ? listedHere.PositionOfSlot(slot++)
                : !TryReadKeys(row, 0, keys, places, values.Log) ? -1
                : cells.IsBlank(row, columns) ? values.Index.Find(keys)
                : values.Locate(keys, table.AtRow(row), places);
            cells.ReadValue(row, columns, position, values);
        }
    }

    /// <summary>The rows that are not totals. <paramref name="listed"/> holds the entries, if they are known already.</summary>
    private IEnumerable<int> Rows(IndexSet? listed)
    {
        bool IsListed(int row) => layout.KeyColumns.Zip(layout.Subject.Keys, (column, field) => cells.KeyAt(row, column, field)).OfType<Key>().ToArray() is var keys
            && keys.Length == layout.KeyColumns.Length && listed.Find(keys) >= 0;
        HashSet<int> totals = body.TotalRows(listed is null ? null : IsListed);
        IEnumerable<int> rows = Enumerable.Range(FirstRow, table.RowCount - FirstRow);
        return totals.Count == 0 ? rows : rows.Where(row => !totals.Contains(row));
    }

    private bool TryReadKeys(int row, int start, Key[] keys, Place[] places, MessageLog log)
    {
        bool isSound = true;
        for (int key = 0; key < keys.Length; key++)
        {
            int column = layout.KeyColumns[start + key];
            places[key] = table.At(row, column);
            isSound &= cells.TryReadKey(row, column, layout.Subject.Keys[start + key], log, out keys[key]);
        }

        return isSound;
    }
}
