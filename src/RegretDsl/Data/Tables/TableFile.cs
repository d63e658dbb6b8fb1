namespace RegretDsl.Data;

/// <summary>Matches a table to a declaration: by its name or, failing that, by its columns.</summary>
internal static class TableFile
{
    /// <summary>The table as a source of data; null, after a warning, if it matches nothing.</summary>
    public static IDataFile? Match(Table table, ReadContext context)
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
        string[] headers = table.TextsOf(table.HeaderRow);
        if (headers.Length > DataLimits.TableColumns)
        {
            throw new RegretDataException(table.Name, FormattableString.Invariant($"The table has more columns than the limit of {DataLimits.TableColumns:N0}."));
        }

        if (named is null or { Kind: DeclarationKind.Parameter, Domains.Count: 0 } && ScalarTable.Match(table, named, context) is ScalarTable scalars)
        {
            return scalars;
        }

        Declaration? subject = named ?? SubjectOf(table, headers, context);
        if (subject is null or { Kind: DeclarationKind.Parameter, Domains.Count: 0 })
        {
            context.Log.Warn(whole, () =>
                $"Neither the table's name nor its columns ({string.Join(", ", headers.Take(6).Select(header => Wording.Quote(header)))}) match the model, so it is ignored.{context.Names.Nearest(table.Title)}");
            return null;
        }

        IDataFile file = GridTable.Fits(table, headers, subject, context)
            ? new GridTable(table, headers, subject, context)
            : new RowTable(table, new ColumnLayout(table, headers, subject, context), isNamed: named is not null, context);
        TableChecks.CheckRows(table, context.Log);
        return file;
    }

    private static Declaration? SubjectOf(Table table, string[] headers, ReadContext context)
    {
        // The parameters in the columns tell the index. Of several indices, the one with the most keys explains the most columns.
        Declaration? parameter = headers
            .Select((header, column) => context.Headers.ParameterNamed(header, table.At(table.HeaderRow, column), declaration => declaration.Domains.Count > 0)?.Parameter)
            .OfType<Declaration>()
            .MaxBy(declaration => (declaration.Keys.Length, declaration.Domains[0].Kind == DeclarationKind.Set || declaration.Keys.Length > 1));
        if (parameter is not null)
        {
            return parameter.Domains is [Declaration only] && !GridTable.Fits(table, headers, parameter, context) ? only : parameter;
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
