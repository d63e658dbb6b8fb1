namespace RegretDsl.Data;

/// <summary>A table to fill in.</summary>
/// <param name="Name">Its file name without the extension, or its sheet name.</param>
/// <param name="Rows">The header, then for the scalars one row per name.</param>
internal sealed record TemplateTable(string Name, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    public void WriteCsv(TextWriter writer) => CsvOutput.Write(writer, Rows);
}

/// <summary>The empty tables that hold all the data of a model, laid out as the readers expect them.</summary>
internal static class TemplateTables
{
    public static IReadOnlyList<TemplateTable> Of(DataSchema schema)
    {
        Declaration[] fromData = [.. schema.Declarations.Where(declaration => !declaration.IsComputed)];
        List<TemplateTable> tables = [];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

        // A table whose name is taken, if only in another letter case, gets an underscore, which matching ignores.
        void Add(string name, IReadOnlyList<IReadOnlyList<string>> rows)
        {
            while (!taken.Add(name))
            {
                name += "_";
            }

            tables.Add(new TemplateTable(name, rows));
        }

        foreach (Declaration declaration in schema.Declarations)
        {
            bool needsTable = declaration.Kind == DeclarationKind.Parameter
                ? !declaration.IsComputed && declaration.Domains.Count > 0 && HomeOf(declaration) is null
                : !declaration.IsComputed || fromData.Any(parameter => HomeOf(parameter) == declaration);
            if (needsTable)
            {
                Add(declaration.Name, [HeaderOf(declaration, fromData)]);
            }
        }

        string[][] scalars = [.. fromData.Where(declaration => declaration is { Kind: DeclarationKind.Parameter, Domains.Count: 0 }).Select(scalar => new[] { scalar.Name, "" })];
        if (scalars.Length > 0)
        {
            Add("scalars", [["name", "value"], .. scalars]);
        }

        return tables;
    }

    /// <summary>The keys of a declaration, then its own values or those of the <paramref name="parameters"/> that it indexes.</summary>
    public static string[] HeaderOf(Declaration subject, IEnumerable<Declaration> parameters) =>
    [
        .. subject.Keys.Select(key => key.Name),
        .. (subject.Kind == DeclarationKind.Parameter ? [subject] : parameters.Where(parameter => HomeOf(parameter) == subject))
            .SelectMany(parameter => parameter.Type == ValueKind.Interval ? [$"{parameter.Name}_lower", $"{parameter.Name}_upper"] : new[] { parameter.Name }),
    ];

    // The set whose table holds a parameter. A range written in place, such as 1..n, has no name to give a table.
    private static Declaration? HomeOf(Declaration parameter) =>
        parameter is { Kind: DeclarationKind.Parameter, Domains: [Declaration only] } && !only.Name.Contains('.') ? only : null;
}
