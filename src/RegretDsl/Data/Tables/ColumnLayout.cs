namespace RegretDsl.Data;

/// <summary>Says which columns of a table with one row per entry hold the keys, and which hold each parameter.</summary>
internal sealed class ColumnLayout
{
    private readonly Table table;
    private readonly string[] headers;
    private readonly ReadContext context;
    private readonly List<int> free;
    private readonly ValuePart ownPart;

    /// <summary>For the columns that the grids of a wide table leave, whose keys have been found.</summary>
    public ColumnLayout(Table table, string[] headers, Declaration subject, ReadContext context, HashSet<int> gridColumns, int[] keyColumns)
    {
        (this.table, this.headers, this.context, Subject, KeyColumns, HasGrids) = (table, headers, context, subject, keyColumns, true);
        free = [.. Enumerable.Range(0, headers.Length).Except(gridColumns).Except(keyColumns).Where(column => !TableChecks.IsUnused(table, column))];
        TakeValues();
        free.ForEach(ReportUnused);
    }

    /// <summary>For a whole table. <paramref name="ownPart"/> is the end of the subject that the table is named after, if any.</summary>
    public ColumnLayout(Table table, string[] headers, Declaration subject, ReadContext context, ValuePart ownPart)
    {
        (this.table, this.headers, this.context, this.ownPart, Subject) = (table, headers, context, ownPart, subject);
        free = [.. Enumerable.Range(0, headers.Length).Where(column => !TableChecks.IsUnused(table, column))];
        KeyColumns = [.. subject.Keys.Select(_ => -1)];
        if (free.All(column => !context.Headers.IsKnown(headers[column])) && NumberText.LooksNumeric(headers[^1]))
        {
            throw new RegretDataException(
                table.AtRow(table.HeaderRow).Describe(), $"The table has no header. Add a first row such as: {string.Join(",", TemplateTables.HeaderOf(subject, context.Names.FromData))}");
        }

        TakeKeys((header, key) => header == key.Name);
        TakeKeys((header, key) => NameMatcher.Fold(header) == NameMatcher.Fold(key.Name) && context.Names.Candidates(header, IsValueHere).Length == 0);
        TakeValues();
        TakeKeys((header, key) => Headers.NamesSet(header, key.Set) || (KeyColumns.Length == 1 && Headers.NamesSet(header, subject)));
        TakeKeys((header, _) => KeyColumns.Length == 1 && NameMatcher.Fold(header) == "ID");
        TakeKeys((header, _) => KeyColumns.Length == 1 && NameMatcher.Fold(header) == "NAME");
        TakeKeys(Headers.NamesKey);
        TakeRestByPosition();
        free.ForEach(ReportUnused);
    }

    public Declaration Subject { get; }

    /// <summary>The column of each of the subject's keys.</summary>
    public int[] KeyColumns { get; }

    public Dictionary<Declaration, ValueColumns> Values { get; } = [];

    /// <summary>The parameters whose headers hold more than their names.</summary>
    public HashSet<Declaration> Loose { get; } = [];

    public bool HasGrids { get; }

    /// <summary>Whether a column is the unheaded 0, 1, 2 or 1, 2, 3 that pandas and R write before the real ones.</summary>
    public static bool IsRowCounter(Table table, int column) => table.HeaderOf(column) is "" or "#" or "Unnamed: 0" && TableChecks.FirstText(table, column) is "0" or "1";

    private Place At(int column) => table.At(table.HeaderRow, column);

    private bool IsValueHere(Declaration declaration) =>
        declaration.Kind == DeclarationKind.Parameter && declaration.Keys.Select(key => key.Set).SequenceEqual(Subject.Keys.Select(key => key.Set));

    private void TakeKeys(Func<string, KeyField, bool> matches)
    {
        for (int key = 0; key < KeyColumns.Length; key++)
        {
            if (KeyColumns[key] < 0 && free.FindIndex(column => matches(headers[column], Subject.Keys[key])) is >= 0 and int found)
            {
                KeyColumns[key] = free[found];
                free.RemoveAt(found);
            }
        }
    }

    private void TakeValues()
    {
        var found = new ValueColumnFinder(table, headers, context);
        found.Search(free, IsValueHere, Subject.Kind == DeclarationKind.Parameter ? Subject : null);
        free.RemoveAll(found.Takes);
        Loose.UnionWith(found.Loose);
        foreach (Declaration parameter in found.Parameters)
        {
            Values[parameter] = found.ColumnsOf(parameter, parameter == Subject ? ownPart : ValuePart.Whole);
        }
    }

    private void TakeRestByPosition()
    {
        bool needsValue = Subject.Kind == DeclarationKind.Parameter && !Values.ContainsKey(Subject);
        int needed = KeyColumns.Count(column => column < 0) + (needsValue ? 1 : 0);
        List<int> usable = [.. free.Where(column => context.Headers.ParameterNamed(headers[column], At(column), _ => true) is null || free.Count <= needed)];
        if (usable.Count > needed && IsRowCounter(table, usable[0]))
        {
            usable.RemoveAt(0);
        }

        if (usable.Count < needed && Subject.Kind == DeclarationKind.Set && Values.Count > 0)
        {
            throw new RegretDataException(table.AtRow(table.HeaderRow).Describe(), $"No column holds the members of '{Subject.Name}'. Add one headed {Subject.Name}.");
        }

        if (usable.Count < needed || (needsValue && usable.Count > needed))
        {
            throw new RegretDataException(table.AtRow(table.HeaderRow).Describe(),
                $"The columns of '{Subject.Name}' are {(usable.Count < needed ? "not all here" : "unclear")}. Head them {string.Join(", ", TemplateTables.HeaderOf(Subject, []))}"
                + (table.Delimiter is null ? "." : "; if they are, name the delimiter with --delimiter (ReadOptions.Delimiter)."));
        }

        bool isGuess = usable.Count > needed || headers.Length == 1 || Subject.Keys.DistinctBy(key => key.Set).Count() < KeyColumns.Length;
        int next = 0;
        for (int key = 0; key < KeyColumns.Length; key++)
        {
            if (KeyColumns[key] < 0)
            {
                free.Remove(KeyColumns[key] = usable[next++]);
                if (isGuess)
                {
                    context.Log.Warn(At(KeyColumns[key]), $"{Wording.Quote(headers[KeyColumns[key]])} is taken as the header of the column '{Subject.Keys[key].Name}'.");
                }
            }
        }

        if (needsValue)
        {
            Values[Subject] = new ValueColumns(usable[next], Part: ownPart);
            free.Remove(usable[next]);
        }
    }

    private void ReportUnused(int column)
    {
        string header = headers[column];
        if (KeyColumns.FirstOrDefault(key => header.Length > 0 && NameMatcher.Fold(headers[key]) == NameMatcher.Fold(header), -1) is >= 0 and int twin)
        {
            throw new RegretDataException(At(column).Describe(), $"This column and column {Table.Letters(twin)} have the same header.");
        }

        context.Log.Warn(At(column), () => context.Names.Candidates(header) switch
        {
            _ when header.Length == 0 => $"This column has no header, so it is ignored.",
            [] when context.Headers.LooselyNamed(header, IsValueHere) is { Parameter: { } resembled } =>
                $"This column may give '{resembled.Name}', but it is not the only one that could, or it lacks its other end, so it is ignored.",
            [{ IsComputed: true } computed, ..] => $"The model computes '{computed.Name}', so this column is ignored.",
            [Declaration other, ..] => $"'{other.Name}' is not indexed by this table's keys, so this column is ignored.",
            _ => (FormattableString)$"The model declares no {Wording.Quote(header)}, so this column is ignored.{context.Names.Nearest(header)}",
        });
    }
}
