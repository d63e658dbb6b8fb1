namespace RegretDsl.Data;

/// <summary>Lays out a table that has, beside keys and plain columns, one column for each member of a set: <c>project, spend, Boom, Base, Bust</c>.</summary>
/// <param name="table">The table.</param>
/// <param name="headers">Its headers.</param>
/// <param name="title">What the table's name names, if anything.</param>
/// <param name="elsewhere">How the other sources claim a parameter. What they give is not looked for here, unless it is named.</param>
/// <param name="context">The load.</param>
internal sealed class WideTable(Table table, string[] headers, TableTitle title, Func<Declaration, Claim> elsewhere, ReadContext context)
{
    private readonly List<int> free = [.. Enumerable.Range(0, headers.Length).Where(column => !TableChecks.IsUnused(table, column))];

    private Declaration? NamedParameter => title.Declaration is { Kind: DeclarationKind.Parameter } parameter ? parameter : null;

    /// <summary>The table's readers, or null if it is of a plainer kind.</summary>
    public List<IDataFile>? TryLayOut()
    {
        Declaration[] wide = [.. context.Names.FromData.Where(parameter => parameter is { Kind: DeclarationKind.Parameter, Domains.Count: > 1 })];
        if (wide.Length == 0 || headers.Length > HeaderRows.MostColumns || NamedParameter is { Domains.Count: < 2 })
        {
            return null;
        }

        // In a parameter's own grid, a member may have the name of a parameter that is given elsewhere.
        Dictionary<int, Declaration> plain = [];
        foreach (int column in free.Skip(NamedParameter is null ? 0 : 1))
        {
            if (context.Headers.LooselyNamed(headers[column], _ => true)?.Parameter is { Keys.Length: > 0 } parameter
                && (NamedParameter is null || parameter == NamedParameter || elsewhere(parameter) == Claim.None))
            {
                plain.Add(column, parameter);
            }
        }

        List<GridLayout> grids = [.. NamedGrids(wide, plain)];
        free.RemoveAll(column => grids.Exists(grid => grid.Columns.Any(own => own.Column == column)));
        plain = plain.Where(pair => free.Contains(pair.Key)).ToDictionary();
        if (!plain.Values.Any(parameter => parameter.Keys.Length >= (NamedParameter?.Keys.Length ?? wide.Max(other => other.Keys.Length))) && grids.Count == 0 && BareGrid(wide, plain) is { } bare)
        {
            grids.Add(bare);
        }

        if (grids.Count == 0)
        {
            return null;
        }

        HashSet<int> taken = [.. grids.SelectMany(grid => grid.Columns, (_, column) => column.Column)];
        Declaration? subject = title.Declaration is { Kind: not DeclarationKind.Parameter } set ? set
            : plain.Values.FirstOrDefault(parameter => HasSide(grids[0], parameter)) is { } beside ? (beside.Domains is [Declaration only] ? only : beside)
            : null;
        if (subject is not null && HasSide(grids[0], subject))
        {
            var layout = new ColumnLayout(table, headers, subject, context, taken, grids[0].Side);
            return TableBody.ReadersOf(table, layout, isNamed: subject == title.Declaration, grids, context);
        }

        foreach (int column in free.Where(column => !taken.Contains(column) && !grids[0].Side.Contains(column)))
        {
            context.Log.Warn(table.At(table.HeaderRow, column), $"This column is neither a key nor a value of '{grids[0].Parameter.Name}', so it is ignored.");
        }

        return TableBody.ReadersOf(table, null, isNamed: false, grids, context);
    }

    private static bool HasSide(GridLayout grid, Declaration other) =>
        grid.Parameter.Keys.Where((_, key) => key != grid.Top).Select(key => key.Set).SequenceEqual(other.Keys.Select(key => key.Set));

    // Headers that hold both a parameter and a member: "npv Boom", "npv_Boom", "NPV (Boom)".
    private IEnumerable<GridLayout> NamedGrids(Declaration[] wide, Dictionary<int, Declaration> plain)
    {
        (int Column, HeaderText Text)[] parsed = [.. free.Select(column => (column, HeaderText.Parse(headers[column], context.Names, _ => true)))];
        IGrouping<Declaration, (int Column, HeaderText Text)>[] groups =
            [.. parsed.Where(header => wide.Contains(header.Text.Parameter) && context.Names.Candidates(headers[header.Column]).Length == 0).GroupBy(header => header.Text.Parameter!)];
        int[] rest = [.. free.Except(groups.SelectMany(group => group, (_, header) => header.Column)).Except(plain.Keys)];
        foreach (IGrouping<Declaration, (int Column, HeaderText Text)> group in groups.Where(group => group.Key == NamedParameter || elsewhere(group.Key) != Claim.Firm))
        {
            // "npv Low" and "npv High" name members, unless other columns pair ends with members.
            bool hasEnds = group.Any(header => header.Text is { Part: not ValuePart.Whole, Rest.Length: > 0 }) && group.All(header => header.Text.Part != ValuePart.Whole);
            GridColumn[] columns = GridLayout.Named([.. group.Select(header => hasEnds ? header : (header.Column, HeaderText.Parse(headers[header.Column], context.Names, _ => true, findsEnd: false)))]);
            bool isOneValue = columns.DistinctBy(column => column.Member).Count() < 2
                || group.All(header => header.Text is { Part: not ValuePart.Whole, Rest.Length: 0 } && !TableChecks.HoldsIntervals(table, header.Column));

            // The members of a parameter's own grid may well end in its name: "Low demand".
            bool areMembers = group.Key == NamedParameter && table.JoinedHeaders is null && !group.All(header => NameMatcher.Fold(headers[header.Column]).StartsWith(NameMatcher.Fold(group.Key.Name), StringComparison.Ordinal));
            if (columns.Length > 0 && !areMembers && !(isOneValue && (rest.Length >= group.Key.Keys.Length || group.All(header => header.Text.IsRestUnit)))
                && Sides(group.Key, rest, plain, columns[0].Member, byPosition: true) is (int top, int[] side))
            {
                yield return new GridLayout(group.Key, top, side, columns);
            }
        }
    }

    // Headers that are members alone. They belong to the parameter that the table is named after, or to the one that nothing else gives.
    private GridLayout? BareGrid(Declaration[] wide, Dictionary<int, Declaration> plain)
    {
        bool isPlainGrid = NamedParameter is { Keys.Length: 2 } && plain.Count == 0;
        int[] rest = [.. free.Except(plain.Keys)];
        List<GridLayout> fitting = [];
        foreach (Declaration parameter in isPlainGrid ? [] : NamedParameter is { } named ? [named] : wide.Where(parameter => !parameter.HasDefault && elsewhere(parameter) == Claim.None))
        {
            if (rest.Length > 0 && Sides(parameter, rest, plain, headers[rest[^1]], byPosition: title.Declaration is not null || plain.Count > 0 || headers[rest[0]].Length == 0) is (int top, int[] side))
            {
                int[] columns = [.. rest.Except(side).Where(column => headers[column].Length > 0 && !GridLayout.HoldsOnlyNotes(table, column, parameter))];
                bool areMembers = columns.Length > 1 && !columns.Any(column => Headers.PartNamed(headers[column]) == ValuePart.Whole)
                    && (parameter.Keys[top].IsText || columns.Any(column => headers[column].Any(char.IsAsciiDigit)))
                    && (parameter.Keys.Length == 2 || side.All(column => parameter.Keys.Any(key => Headers.NamesKey(headers[column], key))));
                if (areMembers)
                {
                    fitting.Add(new GridLayout(parameter, top, side, GridLayout.ColumnsOf(table, headers, columns, parameter, title.Part, context)));
                }
            }
        }

        if (fitting is not [GridLayout first, ..])
        {
            return null;
        }

        string lead = $"The columns {string.Join(", ", first.Columns.Take(4).Select(column => Wording.Quote(column.Member)))} could hold {string.Join(" or ", fitting.Select(grid => $"'{grid.Parameter.Name}'"))}";
        string? rival = NamedParameter is null && !context.UnnamedGrids.TryAdd(first.Parameter, (table, first)) && context.UnnamedGrids[first.Parameter] is var (other, grid)
            && !grid.Columns.Select(column => column.Member).ToHashSet().SetEquals(first.Columns.Select(column => column.Member)) ? other.Name : null;
        return fitting.Count == 1 && rival is null ? first : throw new RegretDataException(
            table.At(table.HeaderRow, first.Columns[0].Column).Describe(),
            $"{lead}{(rival is null ? "" : $", but so could other columns of {rival}")}. Name the table after its parameter, or head the columns like {Wording.Quote($"{first.Parameter.Name} {first.Columns[0].Member}")}.");
    }

    /// <summary>The key that runs along the top, and the columns of the others; null if the columns do not fit the parameter so.</summary>
    private (int Top, int[] Side)? Sides(Declaration parameter, int[] candidates, Dictionary<int, Declaration> plain, string member, bool byPosition)
    {
        KeyField[] keys = parameter.Keys;
        List<int> left = [.. candidates];
        int[] columns = new int[keys.Length];
        for (int key = 0; key < keys.Length; key++)
        {
            left.Remove(columns[key] = left.FirstOrDefault(column => Headers.NamesKey(headers[column], keys[key]), -1));
        }

        // Only a plain set can run along the top. What else the table holds, or the kind of its headers, tells which.
        Declaration? beside = title.Declaration is { Kind: not DeclarationKind.Parameter } set ? set : plain.Values.FirstOrDefault(other => other.Keys.Length == keys.Length - 1);
        int top = Enumerable.Range(0, keys.Length)
            .Where(key => columns[key] < 0 && parameter.Domains.Contains(keys[key].Set) && (beside is null || HasSide(new GridLayout(parameter, key, [], []), beside)))
            .OrderBy(key => keys[key].IsText == NumberText.LooksNumeric(member) ? 0 : 1)
            .LastOrDefault(-1);
        int[] unnamed = [.. Enumerable.Range(0, keys.Length).Where(key => columns[key] < 0 && key != top)];
        if (top < 0 || unnamed.Length > (byPosition ? left.Count : 0))
        {
            return null;
        }

        left = [.. left.OrderBy(column => NameMatcher.Fold(headers[column]) switch { "ID" => 0, "NAME" => 1, _ => ColumnLayout.IsRowCounter(table, column) && left.Count > 1 && keys[unnamed.FirstOrDefault()].IsText ? 3 : 2 })];
        foreach ((int key, int column) in unnamed.Zip(left))
        {
            columns[key] = column;
        }

        return (top, [.. columns.Where((_, key) => key != top)]);
    }
}
