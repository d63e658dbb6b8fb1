namespace RegretDsl.Data;

/// <summary>Says which columns of a table with one row per entry hold the keys, and which hold each parameter.</summary>
internal sealed class ColumnLayout
{
    private readonly Table table;
    private readonly string[] headers;
    private readonly ReadContext context;
    private readonly List<int> free;

    public ColumnLayout(Table table, string[] headers, Declaration subject, ReadContext context)
    {
        (this.table, this.headers, this.context, Subject) = (table, headers, context, subject);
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
        TakeRestByPosition();
        free.ForEach(ReportUnused);
    }

    public Declaration Subject { get; }

    /// <summary>The column of each of the subject's keys.</summary>
    public int[] KeyColumns { get; }

    public Dictionary<Declaration, ValueColumns> Values { get; } = [];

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
        Dictionary<(Declaration Parameter, ValuePart Part), int> found = [];
        foreach (int column in free)
        {
            if (context.Headers.ParameterNamed(headers[column], At(column), IsValueHere) is { } meaning)
            {
                Claim(found, meaning, column);
            }
        }

        // In a parameter's own table, "value", "lower" and "upper" are enough.
        if (Subject.Kind == DeclarationKind.Parameter && found.Keys.All(meaning => meaning.Parameter != Subject))
        {
            foreach (int column in free.Except(found.Values).ToArray())
            {
                if (Headers.PartNamed(headers[column]) is ValuePart part && (part == ValuePart.Whole || Subject.Type == ValueKind.Interval))
                {
                    Claim(found, (Subject, part), column);
                }
            }
        }

        free.RemoveAll(found.ContainsValue);
        foreach (Declaration parameter in found.Keys.Select(meaning => meaning.Parameter).Distinct())
        {
            int ColumnOf(ValuePart part) => found.GetValueOrDefault((parameter, part), -1);
            Values[parameter] = (ColumnOf(ValuePart.Whole), ColumnOf(ValuePart.Lower), ColumnOf(ValuePart.Upper)) switch
            {
                (int whole, -1, -1) => new ValueColumns(whole),
                (-1, >= 0 and int lower, >= 0 and int upper) => new ValueColumns(lower, upper),
                (-1, int lower, int upper) => throw new RegretDataException(
                    At(Math.Max(lower, upper)).Describe(), $"This is one end of '{parameter.Name}', but the column {parameter.Name}_{(lower < 0 ? "lower" : "upper")} is missing."),
                (int whole, _, _) => throw new RegretDataException(
                    At(whole).Describe(), $"'{parameter.Name}' is given both in this column and by its ends. Remove or rename one of them."),
            };
        }
    }

    private void Claim(Dictionary<(Declaration Parameter, ValuePart Part), int> found, (Declaration Parameter, ValuePart Part) meaning, int column)
    {
        if (!found.TryAdd(meaning, column))
        {
            throw new RegretDataException(At(column).Describe(), $"This column and column {Table.Letters(found[meaning])} both give '{meaning.Parameter.Name}'.");
        }
    }

    private void TakeRestByPosition()
    {
        bool needsValue = Subject.Kind == DeclarationKind.Parameter && !Values.ContainsKey(Subject);
        int needed = KeyColumns.Count(column => column < 0) + (needsValue ? 1 : 0);
        List<int> usable = [.. free.Where(column => context.Headers.ParameterNamed(headers[column], At(column), _ => true) is null || free.Count <= needed)];
        if (usable.Count > needed && IsRowCounter(usable[0]))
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
            Values[Subject] = new ValueColumns(usable[next]);
            free.Remove(usable[next]);
        }
    }

    // The unheaded 0, 1, 2 or 1, 2, 3 that pandas and R write before the real columns.
    private bool IsRowCounter(int column) => headers[column] is "" or "#" or "Unnamed: 0" && TableChecks.FirstText(table, column) is "0" or "1";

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
            [{ IsComputed: true } computed, ..] => $"The model computes '{computed.Name}', so this column is ignored.",
            [Declaration other, ..] => $"'{other.Name}' is not indexed by this table's keys, so this column is ignored.",
            _ => (FormattableString)$"The model declares no {Wording.Quote(header)}, so this column is ignored.{context.Names.Nearest(header)}",
        });
    }
}
