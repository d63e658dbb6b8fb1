namespace RegretDsl.Data;

/// <summary>Where one parameter's values stand: in one column, which may hold one end only, or in two for the ends of an interval.</summary>
internal readonly record struct ValueColumns(int First, int Upper = -1, ValuePart Part = ValuePart.Whole);

/// <summary>Reads the cells of one table as keys and values, under one convention for numbers.</summary>
internal sealed class CellReader
{
    private readonly Table table;
    private readonly ValueParser typed;
    private readonly Lazy<NumberEvidence> evidence;
    private readonly ReadContext? context;
    private readonly SheetWarnings? warnings;

    /// <summary>For a table that stands alone.</summary>
    /// <param name="table">The table.</param>
    /// <param name="options">The options, which may state the decimal separator.</param>
    /// <param name="numberColumns">The columns whose numbers may show which decimal separator the table uses.</param>
    public CellReader(Table table, ReadOptions options, IEnumerable<int> numberColumns)
    {
        this.table = table;
        evidence = new(() => FindEvidence([.. numberColumns]));
        typed = new ValueParser(options.DecimalSeparator, text => Settle(text.Span));
    }

    /// <summary>For a table that shares its convention with the other sources of a load.</summary>
    public CellReader(Table table, ReadContext context, IEnumerable<int> numberColumns)
        : this(table, context.Options, numberColumns)
    {
        (this.context, warnings) = (context, SheetWarnings.For(table, context.Log));
        context.Numbers.Add(evidence);
    }

    public ValueParser ParserAt(int row, int column) => table.IsStoredNumber(row, column) ? ValueParser.Invariant : typed;

    public bool TryReadKey(int row, int column, KeyField field, MessageLog log, out Key key)
    {
        warnings?.Notice(row, column);
        if (table.Delimiter is null && SheetText.IsFault(table[row, column]))
        {
            log.Error(table.At(row, column), $"The cell holds {table[row, column].ToString()}; a member of '{field.Set.Name}' is needed.");
            key = default;
            return false;
        }

        return ParserAt(row, column).TryReadKey(field.IsText ? Shown(row, column, field.Set) : table[row, column], field, table.At(row, column), log, out key);
    }

    /// <summary>A cell as a key, without a message if it is none.</summary>
    public Key? KeyAt(int row, int column, KeyField field) =>
        ParserAt(row, column).ReadKey(field.IsText ? Shown(row, column, field.Set) : table[row, column], field, out Key key) is null ? key : null;

    /// <summary>A cell's number, or the middle of its interval; NaN for anything else.</summary>
    public double NumberAt(int row, int column)
    {
        ReadOnlySpan<char> text = table[row, column];
        return text.IsEmpty ? double.NaN
            : NumberText.TryReadDigits(text, out double number) || ParserAt(row, column).TryReadNumber(text, out number) ? number
            : NumberText.LooksLikeRange(text) && ParserAt(row, column).Read(text, out Interval interval) is null ? (interval.Lower + interval.Upper) / 2
            : double.NaN;
    }

    public bool IsBlank(int row, ValueColumns columns) => table[row, columns.First].IsEmpty && (columns.Upper < 0 || table[row, columns.Upper].IsEmpty);

    public void ReadValue<T>(int row, ValueColumns columns, int position, ValueCollector<T> values)
    {
        (int column, int spot) = (columns.First, table.SpotOf(row, columns.First));
        if (IsBlank(row, columns))
        {
            values.Blank(position, spot);
        }
        else if (columns.Upper >= 0)
        {
            ReadEnds((row, column), (row, columns.Upper), position, values);
        }
        else if (columns.Part != ValuePart.Whole)
        {
            if (TryReadEnd((row, column), "", position, values, out double end))
            {
                values.PutEnd(position, columns.Part, end, spot);
            }
        }
        else if (typeof(T) == typeof(string) && SheetText.IsFault(table[row, column]) && table.Marks is not null)
        {
            values.Refuse(position, spot, $"is {table[row, column].ToString()}.");
        }
        else if (typeof(T) == typeof(string) || !RefusesDate(row, column, position, values))
        {
            warnings?.Notice(row, column);
            values.PutText(position, typeof(T) == typeof(string) ? Shown(row, column, values.Declaration.MemberOf) : table[row, column], ParserAt(row, column), spot);
        }
    }

    /// <summary>Reads an interval from two cells.</summary>
    public void ReadEnds<T>((int Row, int Column) lowerCell, (int Row, int Column) upperCell, int position, ValueCollector<T> values)
    {
        if (TryReadEnd(lowerCell, "lower", position, values, out double lower) & TryReadEnd(upperCell, "upper", position, values, out double upper))
        {
            values.PutEnds(position, lower, upper, table.SpotOf(lowerCell.Row, lowerCell.Column));
        }
    }

    private ReadOnlySpan<char> Shown(int row, int column, Declaration? set)
    {
        if (table.FormatAt(row, column) is not { } format || format == CellFormat.General)
        {
            return table[row, column];
        }

        string[] spellings = format.SpellingsOf(table[row, column].ToString());
        if (set is not null && spellings.Any(spelling => spelling != spellings[0]))
        {
            context?.SpellingsOf(set).Add(spellings);
        }

        return spellings[0];
    }

    private bool RefusesDate<T>(int row, int column, int position, ValueCollector<T> values)
    {
        if (table.FormatAt(row, column) is not { IsDateOrTime: true })
        {
            return false;
        }

        values.Refuse(position, table.SpotOf(row, column),
            $"is the date or time {Shown(row, column, null).ToString()}, not a number. Spreadsheets turn 4-8 or 1.5 into a date as it is typed: format the cell as text or as a number, and type it again.");
        return true;
    }

    private bool TryReadEnd<T>((int Row, int Column) cell, string end, int position, ValueCollector<T> values, out double value)
    {
        warnings?.Notice(cell.Row, cell.Column);
        ReadOnlySpan<char> text = table[cell.Row, cell.Column];
        FormattableString? fault = ParserAt(cell.Row, cell.Column).ReadNumber(text, out value);
        if (fault is not null && !RefusesDate(cell.Row, cell.Column, position, values))
        {
            values.Refuse(position, table.SpotOf(cell.Row, cell.Column), text.IsEmpty ? $"has no {end} end." : fault);
        }

        return fault is null;
    }

    private char? Settle(ReadOnlySpan<char> text)
    {
        NumberEvidence own = evidence.Value;
        return own is { Point: not null, Comma: not null } ? null
            : context is not null ? context.Numbers.Settle(text, own.Ambiguous ?? new Place(table), own.Mark, expectsPoint: table.Delimiter == ',')
            : own.Mark ?? (table.Delimiter == ',' && text.Contains('.') ? '.' : null);
    }

    private NumberEvidence FindEvidence(int[] columns)
    {
        var found = new NumberEvidence(null, null, null);
        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            foreach (int column in columns)
            {
                if (table[row, column].ContainsAny('.', ',') && table.FormatAt(row, column) is null)
                {
                    found = found.With(table[row, column], table.At(row, column));
                }
            }
        }

        return found;
    }
}
