namespace RegretDsl.Data;

/// <summary>Matches a table to a declaration: by its name or, failing that, by its columns.</summary>
internal static class TableFile
{
    /// <summary>The table as sources of data that are still to be laid out.</summary>
    public static List<IDataFile> Match(Table table, ReadContext context) => [.. PairedGrids.Split(table, context).Select(part => Open(part, context)).OfType<IDataFile>()];

    /// <summary>The readers of a table; none, after a warning, if it matches nothing.</summary>
    public static List<IDataFile> LayOut(Table table, TableTitle title, Func<Declaration, Claim> elsewhere, ReadContext context)
    {
        title = IsMereResemblance(table, title, elsewhere, context) ? default : title;

        // A workbook may have other sheets, which show no known header.
        if (context.Names.SubjectOfEveryTable is { } only && title.Part == ValuePart.Whole && (table.Delimiter is not null || context.Headers.KnownIn(table, table.HeaderRow) > 0))
        {
            title = new TableTitle(only);
        }

        Declaration? named = title.Declaration;
        if (ParameterRows.TryLayOut(table, named, elsewhere, context) is { } parameterRows)
        {
            return parameterRows;
        }

        if (named is null or { Kind: DeclarationKind.Parameter, Domains.Count: 0 } && ScalarTable.Match(table, named, context) is ScalarTable scalars)
        {
            return [scalars];
        }

        string[] headers = new HeaderRows(table, context).Join();
        if (new WideTable(table, headers, title, elsewhere, context).TryLayOut() is { } wide)
        {
            return wide;
        }

        Declaration? subject = named ?? SubjectOf(table, headers, elsewhere, context);
        if (subject is null or { Kind: DeclarationKind.Parameter, Domains.Count: 0 })
        {
            context.Log.Warn(new Place(table), () =>
                $"Neither the table's name nor its columns ({string.Join(", ", headers.Take(6).Select(header => Wording.Quote(header)))}) match the model, so it is ignored.{context.Names.Nearest(table.Title)}");
            return [];
        }

        if (!GridLayout.Fits(table, headers, subject, context))
        {
            return TableBody.ReadersOf(table, new ColumnLayout(table, headers, subject, context, title.Part), isNamed: named is not null, [], context);
        }

        var grid = GridLayout.Of(table, headers, subject, title.Part, context);
        foreach (GridColumn column in grid.Columns.Where(column => context.Names.Candidates(column.Member, other => other is { Kind: DeclarationKind.Parameter, Keys.Length: 1 }).Length > 0))
        {
            context.Log.Warn(table.At(table.HeaderRow, column.Column), $"This header names a parameter that is given elsewhere, so here it is taken for a member of '{grid.Along.Set.Name}'.");
        }

        return TableBody.ReadersOf(table, null, isNamed: false, [grid], context);
    }

    private static PostponedTable? Open(Table table, ReadContext context)
    {
        var whole = new Place(table);
        Declaration? named = context.Names.Find(table.Title, whole, declaration => !declaration.IsComputed || declaration.Kind != DeclarationKind.Parameter);
        if (table.RowCount == 0)
        {
            if (named is not null)
            {
                throw new RegretDataException(table.Name, "The table is empty. Even a table without rows needs its header.");
            }

            if (table.Delimiter is not null)
            {
                context.Log.Warn(whole, $"The file is empty.");
            }

            return null;
        }

        table.HeaderRow = context.Headers.FindRow(table);
        if (table.Extent(table.HeaderRow) > DataLimits.TableColumns)
        {
            throw new RegretDataException(table.Name, FormattableString.Invariant($"The table has more columns than the limit of {DataLimits.TableColumns:N0}."));
        }

        HeaderText? loose = named is null ? context.Headers.LooselyNamed(table.Title, parameter => parameter.Keys.Length > 0) : null;
        return new PostponedTable(table, loose is not null ? new TableTitle(loose.Parameter, loose.Part) : new TableTitle(named), context);
    }

    // A name such as "cost (old)" does not compete with the real one, and "Max profit" above exact headers is a title, unless another table has the other end.
    private static bool IsMereResemblance(Table table, TableTitle title, Func<Declaration, Claim> elsewhere, ReadContext context) =>
        title.Declaration is { } resembled && !context.Names.Candidates(table.Title).Contains(resembled)
        && (elsewhere(resembled) == Claim.Firm || ((title.Part == ValuePart.Whole || elsewhere(resembled) == Claim.None)
            && table.TextsOf(table.HeaderRow).Any(header => context.Headers.ParameterNamed(header, new Place(table), _ => true) is not null)));

    private static Declaration? SubjectOf(Table table, string[] headers, Func<Declaration, Claim> elsewhere, ReadContext context)
    {
        // The parameters in the columns tell the index. Of several indices, the one with the most keys explains the most columns.
        Declaration? parameter = headers
            .Select((header, column) => context.Headers.ParameterNamed(header, table.At(table.HeaderRow, column), declaration => declaration.Domains.Count > 0)?.Parameter
                ?? context.Headers.LooselyNamed(header, declaration => declaration.Domains.Count > 0 && elsewhere(declaration) != Claim.Firm)?.Parameter)
            .OfType<Declaration>()
            .MaxBy(declaration => (declaration.Keys.Length, declaration.Domains[0].Kind == DeclarationKind.Set || declaration.Keys.Length > 1));
        if (parameter is not null)
        {
            return parameter.Domains is [Declaration only] && !GridLayout.Fits(table, headers, parameter, context) ? only : parameter;
        }

        HashSet<string> folded = [.. headers.Select(header => NameMatcher.Fold(header))];
        Declaration[] relations = [.. context.Names.FromData.Where(
            declaration => declaration.Kind == DeclarationKind.Relation && declaration.Keys.All(key => folded.Contains(NameMatcher.Fold(key.Name))))];
        Declaration[] sets = [.. context.Names.FromData.Where(
            declaration => declaration.Kind != DeclarationKind.Parameter && declaration.Keys.Length == 1 && headers.Any(header => Headers.NamesSet(header, declaration)))];
        return (relations.Length > 0 ? [.. relations.Where(relation => relation.Keys.Length == relations.Max(other => other.Keys.Length))] : sets) switch
        {
            [Declaration only] => only,
            var several when relations.Length > 0 => throw new RegretDataException(
                table.Name, $"The columns fit {string.Join(" and ", several.Select(relation => $"'{relation.Name}'"))}. Name the table after one of them."),
            _ => null,
        };
    }
}
