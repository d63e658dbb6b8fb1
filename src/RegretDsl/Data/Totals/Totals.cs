using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Decides, once, which rows of a table or columns of a grid are totals to leave out, and says so.</summary>
/// <param name="context">The load.</param>
/// <param name="noun">"row" or "column".</param>
/// <param name="read">Reads the lines. It waits until all files are open, since they settle the decimal separator.</param>
/// <param name="placeOf">The cell that names a line.</param>
/// <param name="spell">The number or the letters of a line.</param>
internal sealed class Totals(ReadContext context, string noun, Func<Lines> read, Func<int, Place> placeOf, Func<int, string> spell)
{
    private const int MostWarnings = 3;
    private const string Keep = "--totals keep (ReadOptions.Totals)";

    private HashSet<int>? leftOut;

    /// <summary>The rows below the header, numbered from 0.</summary>
    public static Totals OfRows(Table table, (int Column, KeyField Field)[] keys, int[] valueColumns, CellReader cells, ReadContext context)
    {
        int first = table.HeaderRow + 1, count = table.RowCount - first;
        Label KeyLabel(int line, (int Column, KeyField Field) key) => table[first + line, key.Column] switch
        {
            var text when key.Field.IsText => TotalWords.LabelOf(text),
            var text when NumberText.TryReadDigits(text, out _) || NumberText.LooksNumeric(text) => default,
            var text => TotalWords.LabelOf(text) is { Caption: not Caption.None } label ? label : new(Caption.Missing),
        };
        Label LabelOf(int line)
        {
            Label strongest = default;
            foreach ((int Column, KeyField Field) key in keys)
            {
                strongest = KeyLabel(line, key) is Label label && label.Caption > strongest.Caption ? label : strongest;
            }

            return strongest;
        }

        Gathering GatheringOf(int line) => table.Marks is { Gatherings.Count: > 0 } ? Shared(table, valueColumns.Select(column => (first + line, column))) : Gathering.None;
        Lines Read() => new(count, valueColumns.Length, (line, position) => cells.NumberAt(first + line, valueColumns[position]))
        {
            Labels = [.. Enumerable.Range(0, count).Select(LabelOf)],
            IsDeclared = line => (table.Marks is { TotalsRows.Count: > 0 } marks && marks.TotalsRows.Contains(table.NumberOf(first + line)))
                || GatheringOf(line) == (Gathering.Column | Gathering.Subtotal),
            IsGathered = line => GatheringOf(line).HasFlag(Gathering.Column),
            IsWord = keys.Any(key => key.Field.IsText) ? line => keys.Length == 1 && IsWord(table[first + line, keys[0].Column]) : null,
            SharesKeys = keys.Length == 1 ? null : (line, other) => keys.All(key =>
                table[first + line, key.Column].SequenceEqual(table[first + other, key.Column]) || KeyLabel(line, key).Caption != Caption.None),
        };
        return new(context, "row", Read, line => table.At(first + line, keys[0].Column), line => Invariant($"{table.NumberOf(first + line)}"));
    }

    /// <summary>The members along the top of some grids of one table, numbered as <see cref="GridLayout.MembersOf"/> lists them.</summary>
    public static Totals OfColumns(Table table, IReadOnlyList<GridLayout> grids, CellReader cells, ReadContext context)
    {
        const int MostRows = 1000;
        GridColumn[] members = GridLayout.MembersOf(grids);
        (int Row, ILookup<string, int> Columns)[] positions =
        [
            .. from grid in grids
               from part in grid.Columns.GroupBy(column => column.Part)
               let columns = part.ToLookup(column => column.Member, column => column.Column)
               from row in grid.Rows(table).Take(MostRows)
               select (row, columns),
        ];
        IEnumerable<(int Row, int Column)> CellsOf(int line) => positions.SelectMany(position => position.Columns[members[line].Member], (position, column) => (position.Row, column));

        // The cell in which a total row meets a total column may gather either.
        Gathering GatheringOf(int line) => table.Marks is { Gatherings.Count: > 0 } marks
            ? Shared(table, CellsOf(line).Where(cell => !marks.Gatherings.GetValueOrDefault((table.NumberOf(cell.Row), cell.Column)).HasFlag(Gathering.Column)))
            : Gathering.None;
        bool isText = grids[0].Along.IsText;
        double NumberAt(int line, int position) =>
            positions[position].Columns[members[line].Member].FirstOrDefault(-1) is >= 0 and int column ? cells.NumberAt(positions[position].Row, column) : double.NaN;
        Lines Read() => new(members.Length, positions.Length, NumberAt)
        {
            Labels = [.. members.Select(member => TotalWords.LabelOf(member.Member) is { Caption: not Caption.None } label ? label : default)],
            IsDeclared = line => GatheringOf(line) == (Gathering.Row | Gathering.Subtotal),
            IsGathered = line => GatheringOf(line).HasFlag(Gathering.Row),
            IsWord = isText || members.Any(member => IsWord(member.Member)) ? line => IsWord(members[line].Member) : null,
        };
        return new(context, "column", Read, line => table.At(table.HeaderRow, members[line].Column), line => Table.Letters(members[line].Column));
    }

    /// <summary>The lines to leave out. <paramref name="isMember"/> knows the members if another source has listed them, and has the last word.</summary>
    public HashSet<int> LeftOut(Func<int, bool>? isMember) => leftOut ??= context.Options.Totals == TotalsMode.Keep ? [] : Decide(isMember);

    private static bool IsWord(ReadOnlySpan<char> name) => !name.ContainsAnyInRange('0', '9') && name is [_, _, ..] or [> '\u007F'];

    // What all the filled cells of a line gather, if at least half of them are such formulas.
    private static Gathering Shared(Table table, IEnumerable<(int Row, int Column)> cells)
    {
        Gathering[] all = [.. cells.Where(cell => !table[cell.Row, cell.Column].IsEmpty).Select(cell => table.Marks!.Gatherings.GetValueOrDefault((table.NumberOf(cell.Row), cell.Column)))];
        return all.Where(one => one != Gathering.None).GroupBy(one => one).FirstOrDefault(same => 2 * same.Count() > all.Length)?.Key ?? Gathering.None;
    }

    private HashSet<int> Decide(Func<int, bool>? isMember)
    {
        HashSet<int> lines = [];
        int doubts = 0;
        foreach ((int line, Finding finding) in new TotalFinder(read()).Find())
        {
            string lead = $"This {noun} {finding.Reason}{finding.Over switch
            {
                null => "",
                (int first, int last) when first == last => $" {noun} {spell(first)}",
                (int first, int last) when first < line && line < last => $" the other {noun}s",
                (int first, int last) => $" {noun}s {spell(first)} to {spell(last)}",
            }}";
            bool? isListed = isMember?.Invoke(line);
            if (finding.Verdict == Verdict.Doubtful || isListed == true)
            {
                if ((isListed is null || finding.Verdict == Verdict.Certain) && doubts++ < MostWarnings)
                {
                    context.Log.Warn(placeOf(line), $"{lead}. It is read as data: remove it if it is a total, or confirm it with {Keep}.");
                }
            }
            else if (lines.Add(line) && finding.Verdict == Verdict.Likely && isListed is null && context.Options.Totals == TotalsMode.Detect)
            {
                context.Log.Error(placeOf(line), $"{lead}. If it is a total, remove it or give --totals skip; if it is data, give {Keep}.");
            }
            else if (lines.Count <= MostWarnings)
            {
                context.Log.Warn(placeOf(line), $"{lead}, so it is left out. If it is data, give {Keep}.");
            }
        }

        if (lines.Count > MostWarnings)
        {
            string[] more = [.. lines.Order().Skip(MostWarnings).Select(spell)];
            context.Log.Warn(placeOf(lines.Order().ElementAt(MostWarnings)), $"Further totals are in {noun}{(more.Length == 1 ? "" : "s")} {string.Join(", ", more.Take(30))}{(more.Length > 30 ? Invariant($" and {more.Length - 30:N0} more") : "")}.");
        }

        return lines;
    }
}
