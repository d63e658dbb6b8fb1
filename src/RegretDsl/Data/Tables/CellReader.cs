using System.Runtime.CompilerServices;

namespace RegretDsl.Data;

/// <summary>Where one parameter's values stand: in one column, or in two for the ends of an interval.</summary>
internal readonly record struct ValueColumns(int First, int Upper = -1);

/// <summary>Reads the cells of one table as keys and values, under one convention for numbers.</summary>
internal sealed class CellReader
{
    private readonly Table table;
    private readonly ValueParser typed;
    private readonly Lazy<(bool Point, bool Comma)> marks;

    /// <param name="table">The table.</param>
    /// <param name="options">The options, which may state the decimal separator.</param>
    /// <param name="numberColumns">The columns whose numbers may show which decimal separator the table uses.</param>
    public CellReader(Table table, ReadOptions options, IEnumerable<int> numberColumns)
    {
        this.table = table;
        marks = new(() => FindMarks([.. numberColumns]));
        typed = new ValueParser(options.DecimalSeparator, text => marks.Value switch
        {
            (true, false) => '.',
            (false, true) => ',',
            (false, false) when table.Delimiter == ',' && text.Span.Contains('.') => '.',
            _ => null,
        });
    }

    public ValueParser ParserAt(int row, int column) => table.IsStoredNumber(row, column) ? ValueParser.Invariant : typed;

    public bool TryReadKey(int row, int column, KeyField field, MessageLog log, out Key key)
    {
        ReadOnlySpan<char> text = table[row, column];
        if (table.Delimiter is null && WorkbookSurvey.IsFault(text))
        {
            log.Error(table.At(row, column), $"The cell holds {text.ToString()}; a member of '{field.Set.Name}' is needed.");
            key = default;
            return false;
        }

        return ParserAt(row, column).TryReadKey(text, field, table.At(row, column), log, out key);
    }

    public bool IsBlank(int row, ValueColumns columns) => table[row, columns.First].IsEmpty && (columns.Upper < 0 || table[row, columns.Upper].IsEmpty);

    public void ReadValue<T>(int row, ValueColumns columns, int position, ValueCollector<T> values)
    {
        if (IsBlank(row, columns))
        {
            values.Blank(position, table.SpotOf(row, columns.First));
        }
        else if (columns.Upper < 0)
        {
            values.PutText(position, table[row, columns.First], ParserAt(row, columns.First), table.SpotOf(row, columns.First));
        }
        else
        {
            ReadEnds((row, columns.First), (row, columns.Upper), position, values);
        }
    }

    /// <summary>Reads an interval from two cells.</summary>
    public void ReadEnds<T>((int Row, int Column) lowerCell, (int Row, int Column) upperCell, int position, ValueCollector<T> values)
    {
        if (TryReadEnd(lowerCell, "lower", position, values, out double lower) & TryReadEnd(upperCell, "upper", position, values, out double upper))
        {
            var interval = new Interval(lower, upper);
            values.Put(position, Unsafe.As<Interval, T>(ref interval), table.SpotOf(lowerCell.Row, lowerCell.Column));
        }
    }

    private bool TryReadEnd<T>((int Row, int Column) cell, string end, int position, ValueCollector<T> values, out double value)
    {
        ReadOnlySpan<char> text = table[cell.Row, cell.Column];
        FormattableString? fault = ParserAt(cell.Row, cell.Column).ReadNumber(text, out value);
        if (fault is not null)
        {
            values.Refuse(position, table.SpotOf(cell.Row, cell.Column), text.IsEmpty ? $"has no {end} end." : fault);
        }

        return fault is null;
    }

    private (bool Point, bool Comma) FindMarks(int[] columns)
    {
        bool point = false, comma = false;
        void Note(ReadOnlySpan<char> text)
        {
            bool fitsPoint = NumberText.Fits(text, '.'), fitsComma = NumberText.Fits(text, ',');
            (point, comma) = (point || (fitsPoint && !fitsComma), comma || (fitsComma && !fitsPoint));
        }

        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            foreach (int column in columns)
            {
                if (table[row, column].ContainsAny('.', ',') && !table.IsStoredNumber(row, column))
                {
                    NumberText.SplitEnds(table[row, column], out ReadOnlySpan<char> lower, out ReadOnlySpan<char> upper);
                    Note(lower);
                    Note(upper);
                }
            }
        }

        return (point, comma);
    }
}
