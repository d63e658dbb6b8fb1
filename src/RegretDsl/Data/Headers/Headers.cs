namespace RegretDsl.Data;

/// <summary>Which part of a value a column holds.</summary>
internal enum ValuePart
{
    Whole,
    Lower,
    Upper,
}

/// <summary>Knows the words that may head a column, and finds the row that holds them.</summary>
internal sealed class Headers
{
    private const int SampledRows = 40;
    private const int SampledColumns = 2000;

    private static readonly (string Word, ValuePart Part)[] Ends =
        [("LOWER", ValuePart.Lower), ("MIN", ValuePart.Lower), ("LOW", ValuePart.Lower), ("UPPER", ValuePart.Upper), ("MAX", ValuePart.Upper), ("HIGH", ValuePart.Upper)];

    private readonly NameMatcher names;
    private readonly List<string> parameterNames;
    private readonly HashSet<string> known = ["ID", "NAME", "VALUE", "VARIABLE", .. Ends.Select(end => end.Word)];

    public Headers(NameMatcher names)
    {
        this.names = names;
        parameterNames = [.. names.FromData.Where(declaration => declaration.Kind == DeclarationKind.Parameter).Select(parameter => NameMatcher.Fold(parameter.Name))];
        foreach (Declaration declaration in names.Declarations)
        {
            string name = NameMatcher.Fold(declaration.Name);
            known.UnionWith([name, .. declaration.Keys.Select(key => NameMatcher.Fold(key.Name))]);
            known.UnionWith(declaration.Kind != DeclarationKind.Parameter ? SingularsOf(name) : declaration.Type == ValueKind.Interval ? Ends.Select(end => name + end.Word) : []);
        }
    }

    /// <summary>Whether a header is the name of a set, or of one of its members: "Sites" or "site".</summary>
    public static bool NamesSet(string header, Declaration set) =>
        NameMatcher.Fold(header) is string folded && NameMatcher.Fold(set.Name) is string name && (folded == name || SingularsOf(name).Contains(folded));

    public static bool NamesKey(string header, KeyField key) =>
        NameMatcher.Fold(header) == NameMatcher.Fold(key.Name) || NamesSet(header, key.Set) || (HeaderText.Bare(header) is { Length: > 0 } bare && bare != header && NamesKey(bare, key));

    /// <summary>The part that a header such as "value" or "lower" names in a parameter's own table.</summary>
    public static ValuePart? PartNamed(string header)
    {
        string folded = NameMatcher.Fold(header);
        return folded == "VALUE" ? ValuePart.Whole
            : Ends.Where(end => folded == end.Word || folded == $"VALUE{end.Word}").Select(end => (ValuePart?)end.Part).FirstOrDefault();
    }

    /// <summary>The parameter that a header such as "weight" or "cost_lower" names.</summary>
    public (Declaration Parameter, ValuePart Part)? ParameterNamed(string header, Place place, Func<Declaration, bool> accepts)
    {
        bool IsWanted(Declaration declaration) => declaration is { Kind: DeclarationKind.Parameter, IsComputed: false } && accepts(declaration);
        if (names.Find(header, place, IsWanted) is Declaration whole)
        {
            return (whole, ValuePart.Whole);
        }

        foreach ((string word, ValuePart part) in Ends.Where(end => header.EndsWith(end.Word, StringComparison.OrdinalIgnoreCase)))
        {
            if (names.Find(header[..^word.Length].TrimEnd('_', '-', ' '), place, declaration => declaration.Type == ValueKind.Interval && IsWanted(declaration)) is Declaration interval)
            {
                return (interval, part);
            }
        }

        return null;
    }

    /// <summary>A header that names a parameter with no more than an end and a unit, such as "Min profit (EUR)"; null for any other.</summary>
    public HeaderText? LooselyNamed(string header, Func<Declaration, bool> accepts) =>
        header is [not (>= '0' and <= '9'), ..] && MentionsParameter(header)
            && HeaderText.Parse(header, names, _ => true) is { Parameter: { } parameter, IsRestUnit: true } text && accepts(parameter) ? text : null;

    /// <summary>The part that a header such as "Minimum (EUR)" names in a parameter's own table.</summary>
    public ValuePart? LoosePart(string header) => PartNamed(HeaderText.Bare(header))
        ?? (HeaderText.Parse(header, names, _ => false) is { Part: not ValuePart.Whole, IsRestUnit: true } text && NameMatcher.Fold(header) is not ("FROM" or "TO" or "VON" or "BIS") ? text.Part : null);

    public bool IsExact(ReadOnlySpan<char> text) => text.Length is > 0 and < 200 && known.Contains(NameMatcher.Fold(text));

    public bool IsKnown(ReadOnlySpan<char> text) => IsExact(text) || (text.Length is > 0 and < 200 && LooselyNamed(text.ToString(), _ => true) is not null);

    public int KnownIn(Table table, int row) => Enumerable.Range(0, Math.Min(table.CellCount(row), SampledColumns)).Count(column => IsKnown(table[row, column]));

    /// <summary>The header row of a table that is not empty. Titles and notes may stand above it.</summary>
    public int FindRow(Table table)
    {
        int[] rows = [.. Enumerable.Range(0, Math.Min(table.RowCount, SampledRows))];
        int margin = rows.Min(row => Enumerable.Range(0, table.Extent(row)).First(column => !table[row, column].IsEmpty));
        int usual = rows.GroupBy(table.Extent).MaxBy(group => (group.Count(), group.Key))!.Key;

        // Known words that stand alone above a wider table are its title.
        int[] scores = [.. rows.Select(row => table.Extent(row) < Math.Min(margin + 2, usual) ? 0 : KnownIn(table, row))];
        int firstWide = rows.First(row => table.Extent(row) >= usual);
        int firstData = rows.FirstOrDefault(row => row > firstWide && scores[row] == 0 && HasNumber(table, row), rows.Length);
        int best = rows.Take(scores.Max() > 1 ? rows.Length : firstData).MaxBy(row => (scores[row], table.Extent(row) >= usual));
        if (scores[best] > 0)
        {
            bool isTitle = best == 0 && rows.Length > 1 && scores[1] == scores[0] && table.Extent(0) == margin + 1;
            return isTitle ? 1 : best;
        }

        // A lone text with a blank row below it, then more such texts: a title above a single column.
        bool hasTitle = usual == margin + 1 && rows.Length > 2 && table.NumberOf(1) > table.NumberOf(0) + 1 && table.NumberOf(2) == table.NumberOf(1) + 1;
        return hasTitle ? 1 : firstWide;
    }

    // Much quicker than taking the header apart, and most cells mention none.
    private bool MentionsParameter(string header) => NameMatcher.Fold(header) is string folded && parameterNames.Exists(name => folded.Contains(name, StringComparison.Ordinal));

    private static bool HasNumber(Table table, int row) => Enumerable.Range(0, table.Extent(row)).Any(column => NumberText.LooksNumeric(table[row, column]));

    private static string[] SingularsOf(string name) => name switch
    {
        [_, .., 'I', 'E', 'S'] => [$"{name[..^3]}Y", name[..^1]],
        [_, _, .., 'E', 'S'] => [name[..^1], name[..^2]],
        [_, .., 'S'] => [name[..^1]],
        _ => [],
    };
}
