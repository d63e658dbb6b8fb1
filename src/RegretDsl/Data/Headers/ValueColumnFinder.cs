namespace RegretDsl.Data;

/// <summary>Finds the columns that hold parameters: first by their exact names, then by headers such as "Min profit (EUR)".</summary>
internal sealed class ValueColumnFinder(Table table, string[] headers, ReadContext context)
{
    private readonly Dictionary<(Declaration Parameter, ValuePart Part), int> found = [];

    public IEnumerable<Declaration> Parameters => found.Keys.Select(meaning => meaning.Parameter).Distinct();

    /// <summary>The parameters whose headers hold more than their names.</summary>
    public HashSet<Declaration> Loose { get; } = [];

    public bool Takes(int column) => found.ContainsValue(column);

    /// <summary>Searches the <paramref name="free"/> columns. <paramref name="own"/> is the parameter whose table it is, if any.</summary>
    public void Search(List<int> free, Func<Declaration, bool> accepts, Declaration? own)
    {
        foreach (int column in free)
        {
            if (context.Headers.ParameterNamed(headers[column], At(column), accepts) is { } meaning)
            {
                Claim(meaning, column);
            }
        }

        // In a parameter's own table, "value", "lower" and "upper" are enough.
        foreach (Func<string, ValuePart?> partOf in new[] { Headers.PartNamed, context.Headers.LoosePart })
        {
            foreach (int column in own is null || Parameters.Contains(own) ? [] : free.Except(found.Values).ToArray())
            {
                if (partOf(headers[column]) is ValuePart part && (part == ValuePart.Whole || own!.Type == ValueKind.Interval))
                {
                    Claim((own!, part), column);
                }
            }
        }

        IEnumerable<(int Column, HeaderText Text)> resembling =
            from column in free.Except(found.Values).Take(HeaderRows.MostColumns).ToArray()
            let text = context.Headers.LooselyNamed(headers[column], accepts)
            where text is not null
            select (column, text);
        foreach (IGrouping<Declaration, (int Column, HeaderText Text)> group in resembling.GroupBy(header => header.Text.Parameter!))
        {
            ClaimLoosely(group.Key, [.. group]);
        }
    }

    /// <summary>The columns of a parameter. A table that is named after one end, <paramref name="ownPart"/>, needs only that.</summary>
    public ValueColumns ColumnsOf(Declaration parameter, ValuePart ownPart)
    {
        int ColumnOf(ValuePart part) => found.GetValueOrDefault((parameter, part), -1);
        return (ColumnOf(ValuePart.Whole), ColumnOf(ValuePart.Lower), ColumnOf(ValuePart.Upper)) switch
        {
            (int whole, -1, -1) => new ValueColumns(whole, Part: ownPart),
            (-1, >= 0 and int lower, >= 0 and int upper) => new ValueColumns(lower, upper),
            (-1, _, _) when ColumnOf(ownPart) is >= 0 and int end => new ValueColumns(end, Part: ownPart),
            (-1, int lower, int upper) => throw new RegretDataException(
                At(Math.Max(lower, upper)).Describe(), $"This is one end of '{parameter.Name}', but the column {parameter.Name}_{(lower < 0 ? "lower" : "upper")} is missing."),
            (int whole, _, _) => throw new RegretDataException(
                At(whole).Describe(), $"'{parameter.Name}' is given both in this column and by its ends. Remove or rename one of them."),
        };
    }

    private Place At(int column) => table.At(table.HeaderRow, column);

    private void Claim((Declaration Parameter, ValuePart Part) meaning, int column)
    {
        if (!found.TryAdd(meaning, column))
        {
            throw new RegretDataException(At(column).Describe(), $"This column and column {Table.Letters(found[meaning])} both give '{meaning.Parameter.Name}'.");
        }
    }

    // Such columns count only if they give the parameter in just one way, or complete an end that is named exactly.
    private void ClaimLoosely(Declaration parameter, (int Column, HeaderText Text)[] columns)
    {
        ValuePart[] exact = [.. found.Keys.Where(meaning => meaning.Parameter == parameter).Select(meaning => meaning.Part)];
        (int Column, HeaderText Text)[] ends = [.. columns.Where(column => column.Text.Part != ValuePart.Whole && !exact.Contains(column.Text.Part))];
        if (exact.Concat(ends.Select(end => end.Text.Part)).Order().SequenceEqual([ValuePart.Lower, ValuePart.Upper]) && ends.Length > 0)
        {
            if (ends is [(int other, { Rest: [_, ..] one }), (int column, { Rest: [_, ..] another })] && NameMatcher.Fold(string.Concat(one)) != NameMatcher.Fold(string.Concat(another)))
            {
                context.Log.Warn(At(column), $"This end of '{parameter.Name}' says {Wording.Quote(string.Join(' ', another))}, but column {Table.Letters(other)} says {Wording.Quote(string.Join(' ', one))}. Units are not converted.");
            }

            Array.ForEach(ends, end => Claim((parameter, end.Text.Part), end.Column));
        }
        else if (exact.Length == 0 && columns is [(int only, { Part: ValuePart.Whole } or { Part: ValuePart.Lower, IsEndBracketed: true, Rest: [] })]
            && (columns[0].Text.Part == ValuePart.Whole || TableChecks.HoldsIntervals(table, only)))
        {
            // "Time (min)" alone is minutes if it holds intervals. Above single numbers it may as well have lost its other end.
            Claim((parameter, ValuePart.Whole), only);
        }
        else
        {
            return;
        }

        Loose.Add(parameter);
    }
}
