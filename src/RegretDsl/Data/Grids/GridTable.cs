namespace RegretDsl.Data;

/// <summary>A parameter with one key along the top of a table, and any others down its side.</summary>
internal sealed class GridTable(Table table, GridLayout layout, TableBody body, ReadContext context) : IDataFile
{
    private readonly Declaration parameter = layout.Parameter;
    private readonly CellReader cells = body.Cells;
    private readonly List<GridColumn> columns = [.. layout.Columns];
    private int top = layout.Top;

    public Origin Origin => table;

    public Claim ClaimOn(Declaration other) => other == parameter ? Claim.Firm : Claim.None;

    public Listing ListingOf(Declaration set) => KeyUse.StartsOf(set, parameter).Count > 0 ? Listing.Mentions : Listing.None;

    public void ReadMembers(MemberCollector members)
    {
        int width = members.Declaration.Keys.Length;
        foreach (int start in KeyUse.StartsOf(members.Declaration, parameter))
        {
            if (width == 1 && start == top)
            {
                foreach (GridColumn column in Columns(null))
                {
                    if (TryReadHeader(column, members.Log, out Key member))
                    {
                        members.Add([member], table.At(table.HeaderRow, column.Column));
                    }
                }
            }
            else if (start <= top && top < start + width)
            {
                // A relation without a table of its own has the tuples whose cells are filled.
                ForEachCell(Rows(null), Columns(null), members.Log, (row, column, keys, places) =>
                {
                    if (!table[row, column.Column].IsEmpty)
                    {
                        members.Add(keys.AsSpan(start, width), table.At(row, column.Column), places.AsSpan(start, width));
                    }
                });
            }
            else
            {
                (var keys, var places) = (new Key[parameter.Keys.Length], new Place[parameter.Keys.Length]);
                foreach (int row in Rows(null).Where(row => TryReadSide(row, keys, places, members.Log)))
                {
                    members.Add(keys.AsSpan(start, width), places[start], places.AsSpan(start, width));
                }
            }
        }
    }

    public void ReadValues<T>(ValueCollector<T> values)
    {
        if (values.Declaration != parameter)
        {
            return;
        }

        if (values.Domains is [BoundSet first, BoundSet second] && parameter.Keys.Length == 2 && !columns.Any(column => IsIn(second, column)) && columns.Any(column => IsIn(first, column)))
        {
            top = 0;
        }

        BoundSet? SetOf(int key) => values.Domains.FirstOrDefault(domain => domain.IsKnown && domain.Declaration == parameter.Keys[key].Set);
        BoundSet? along = SetOf(top), side = layout.Side.Length == 1 ? SetOf(1 - top) : null;
        GridColumn[] used = WithoutStrangers(Columns(along is null ? null : column => IsIn(along, column)), along, values.Log);
        IEnumerable<int> rows = Rows(side is null ? null : row => cells.KeyAt(row, layout.Side[0], side.Declaration.Keys[0]) is Key key && side.Set.Find([key]) >= 0);
        values.Begin(new Place(table));
        ForEachCell(rows, used, values.Log, (row, column, keys, places) =>
        {
            var cell = new ValueColumns(column.Column, Part: column.Part);
            cells.ReadValue(row, cell, cells.IsBlank(row, cell) ? values.Index.Find(keys) : values.Locate(keys, table.At(row, column.Column), places), values);
        });
    }

    private IEnumerable<int> Rows(Func<int, bool>? isMember)
    {
        HashSet<int> totals = body.TotalRows(isMember);
        return layout.Rows(table).Where(row => !totals.Contains(row));
    }

    private GridColumn[] Columns(Func<GridColumn, bool>? isMember)
    {
        HashSet<string> totals = body.TotalColumns(isMember);
        return [.. columns.Where(column => !totals.Contains(column.Member))];
    }

    /// <summary>Leaves out surplus columns once every member has its own.</summary>
    private GridColumn[] WithoutStrangers(GridColumn[] all, BoundSet? along, MessageLog log)
    {
        if (along is not { Set.Count: > 0 } || all.Where(column => IsIn(along, column)).DistinctBy(column => column.Member).Count() < along.Set.Count)
        {
            return all;
        }

        foreach (GridColumn column in all.Where(column => !IsIn(along, column)))
        {
            log.Warn(table.At(table.HeaderRow, column.Column), $"{Wording.Quote(column.Member)} is not a member of '{along.Declaration.Name}', so this column is ignored.");
        }

        return [.. all.Where(column => IsIn(along, column))];
    }

    private bool IsIn(BoundSet set, GridColumn column)
    {
        KeyField field = set.Declaration.Keys[0];
        Key? key = CellOf(column, field) is (int row, int at) ? cells.KeyAt(row, at, field) : ValueParser.Invariant.ReadKey(column.Member, field, out Key part) is null ? part : null;
        return key is Key member && set.Set.Find([member]) >= 0;
    }

    private bool TryReadHeader(GridColumn column, MessageLog log, out Key key) => CellOf(column, parameter.Keys[top]) is (int row, int at)
        ? cells.TryReadKey(row, at, parameter.Keys[top], log, out key)
        : ValueParser.Invariant.TryReadKey(column.Member, parameter.Keys[top], table.At(table.HeaderRow, column.Column), log, out key);

    // The cell that holds just the member, whose format then counts. Otherwise a listed set may know the member by the whole header.
    private (int Row, int Column)? CellOf(GridColumn column, KeyField field)
    {
        for (int row = table.HeaderRow; row >= Math.Max(0, table.HeaderRow - HeaderRows.MostRows); row--)
        {
            foreach (int at in new[] { column.Column, column.Column - 1 })
            {
                if (at >= 0 && table[row, at].SequenceEqual(column.Member))
                {
                    return (row, at);
                }
            }
        }

        context.SpellingsOf(field.Set).Add([column.Member, table.HeaderOf(column.Column)]);
        return null;
    }

    private bool TryReadSide(int row, Key[] keys, Place[] places, MessageLog log)
    {
        bool isSound = true;
        for (int slot = 0; slot < layout.Side.Length; slot++)
        {
            int key = slot < top ? slot : slot + 1;
            places[key] = table.At(row, layout.Side[slot]);
            isSound &= cells.TryReadKey(row, layout.Side[slot], parameter.Keys[key], log, out keys[key]);
        }

        return isSound;
    }

    private void ForEachCell(IEnumerable<int> rows, GridColumn[] used, MessageLog log, Action<int, GridColumn, Key[], Place[]> visit)
    {
        Key?[] headers = [.. used.Select(column => TryReadHeader(column, log, out Key key) ? key : (Key?)null)];
        (var keys, var places) = (new Key[parameter.Keys.Length], new Place[parameter.Keys.Length]);
        foreach (int row in rows.Where(row => TryReadSide(row, keys, places, log)))
        {
            for (int slot = 0; slot < headers.Length && used[slot].Column < table.CellCount(row); slot++)
            {
                if (headers[slot] is Key header)
                {
                    (keys[top], places[top]) = (header, table.At(table.HeaderRow, used[slot].Column));
                    visit(row, used[slot], keys, places);
                }
            }
        }
    }
}
