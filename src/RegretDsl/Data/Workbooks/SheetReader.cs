using System.Buffers.Text;
using System.Globalization;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Reads one sheet into a table whose rows are equally long.</summary>
internal sealed class SheetReader(XmlScanner xml, Table table, WorkbookParts parts, ReadContext context, bool zeroIsPlaceholder)
{
    // The digits that a spreadsheet shows. What lies beyond them is the noise of binary arithmetic.
    private const int ShownDigits = 15;

    private readonly SheetMarks marks = table.Marks!;
    private readonly SharedTexts texts = parts.Texts;
    private readonly List<CellBlock> merges = [];
    private readonly Dictionary<string, Gathering> sharedFormulas = [];
    private (int Row, int Column) at = (0, -1);
    private int filled;
    private int width;
    private long countedCells;

    private enum CellType
    {
        Number,
        SharedText,
        Text,
        Truth,
        Date,
        Error,
        Uncalculated,
    }

    public static Table Read(SheetPart sheet, WorkbookParts parts, ReadContext context, bool zeroIsPlaceholder)
    {
        context.CountSource(sheet.Place);
        var marks = new SheetMarks { IsHidden = sheet.IsHidden, TotalsRows = [.. parts.TotalsRowsOf(sheet)] };

        // About a tenth of a sheet's XML is values.
        var table = new Table(sheet.Place, sheet.Name, (int)(sheet.Entry.Length / 8)) { Marks = marks };
        return new SheetReader(new XmlScanner(sheet.Entry), table, parts, context, zeroIsPlaceholder).ReadAll();
    }

    private static int Whole(ReadOnlySpan<byte> digits) => Utf8Parser.TryParse(digits, out int number, out _) && number >= 0 ? number : throw new InvalidDataException("A row or style has no number.");

    private static bool TryParse(ReadOnlySpan<char> text, out double number) =>
        NumberText.TryReadDigits(text, out number) || NumberText.TryReadDecimal(text, out number) || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private static CellType TypeOf(ReadOnlySpan<byte> type) => type switch
    {
        [(byte)'n'] => CellType.Number,
        [(byte)'s'] => CellType.SharedText,
        [(byte)'b'] => CellType.Truth,
        [(byte)'d'] => CellType.Date,
        [(byte)'e'] => CellType.Error,
        _ => CellType.Text,
    };

    private Table ReadAll()
    {
        while (xml.ReadWithin(0))
        {
            if (xml.Name is [(byte)'c'])
            {
                ReadCell();
            }
            else if (xml.Name.SequenceEqual("row"u8))
            {
                EndRow();
                StartRow();
            }
            else if (xml.Name.SequenceEqual("col"u8) && (WorkbookParts.IsTrue(xml.Attribute("hidden"u8)) || xml.Attribute("width"u8) == "0"))
            {
                marks.HiddenColumns.Add((WorkbookParts.Number(xml.Attribute("min"u8)) - 1, WorkbookParts.Number(xml.Attribute("max"u8)) - 1));
            }
            else if (xml.Name.SequenceEqual("mergeCell"u8))
            {
                merges.Add(CellBlock.Parse(xml.Attribute("ref"u8)));
            }
        }

        EndRow();
        return merges.Count > 0 || (table.RowCount > 0 && table.CellCount(0) < width) ? MergedCells.Spread(table, merges, width, context) : table;
    }

    private void StartRow()
    {
        (int number, bool isHidden) = (at.Row + 1, false);
        while (xml.ReadAttribute(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value))
        {
            number = name is [(byte)'r'] ? Whole(value) : number;
            isHidden |= name.SequenceEqual("hidden"u8) ? value is [(byte)'1' or (byte)'t', ..] : name.SequenceEqual("ht"u8) && value is [(byte)'0'];
        }

        at = number > at.Row ? (number, -1) : throw new InvalidDataException(Invariant($"Row {number} is out of order."));
        if (isHidden)
        {
            marks.HiddenRows.Add(number);
        }
    }

    private void EndRow()
    {
        if (filled > 0)
        {
            PadTo(width);
            table.EndRow(at.Row);
            filled = 0;
        }
    }

    private void PadTo(int column)
    {
        for (; filled < column; filled++)
        {
            table.AddCell([]);
        }
    }

    private void ReadCell()
    {
        (CellType type, int style, bool hasFormula, bool hasValue, bool isOpen, int depth) = (CellType.Number, 0, false, false, xml.IsOpen, xml.Depth);
        at.Column++;
        while (xml.ReadAttribute(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value))
        {
            at.Column = name is [(byte)'r'] ? CellBlock.ColumnOf(value) : at.Column;
            type = name is [(byte)'t'] ? TypeOf(value) : type;
            style = name is [(byte)'s'] ? Whole(value) : style;
        }

        xml.ClearText();
        while (isOpen && xml.ReadWithin(depth))
        {
            if (xml.Name is [(byte)'v'])
            {
                hasValue = true;
                xml.AppendContent();
            }
            else if (xml.Name is [(byte)'i', (byte)'s'])
            {
                (type, hasValue) = (CellType.Text, true);
                xml.ClearText();
                SheetText.AppendRuns(xml);
            }
            else if (xml.Name is [(byte)'f'])
            {
                // The format puts a formula before its result.
                hasFormula = hasValue ? throw new InvalidDataException(Invariant($"A formula in row {at.Row} follows its result.")) : true;
                ReadFormula();
            }
        }

        type = hasFormula ? TypeOfResult(type, hasValue) : type;
        if (type is CellType.Error or CellType.Uncalculated || !xml.Text.IsEmpty)
        {
            MakeRoom();
            Add(type, xml.Text, style < parts.Formats.Count ? parts.Formats[style] : CellFormat.General);
        }
    }

    private void ReadFormula()
    {
        string? shared = xml.Attribute("si"u8);
        xml.AppendContent();
        Gathering gathering = xml.Text.IsEmpty && shared is not null ? sharedFormulas.GetValueOrDefault(shared) : SheetMarks.GatheringOf(xml.Text, at.Row, at.Column);
        xml.ClearText();
        if (gathering != Gathering.None)
        {
            marks.Gatherings[at] = gathering;
            sharedFormulas[shared ?? ""] = gathering;
        }

        marks.MayBeStale = parts.MayBeStale;
    }

    private CellType TypeOfResult(CellType type, bool hasValue)
    {
        // A formula may well result in an empty text.
        bool isZero = type is CellType.Number or CellType.Text && xml.Text is "0" or "0.0" or "";
        if (type != CellType.Error && (!hasValue || (xml.Text.IsEmpty && type != CellType.Text) || (isZero && zeroIsPlaceholder)))
        {
            return CellType.Uncalculated;
        }

        marks.HasOtherResults |= !isZero;
        if (isZero && (parts.AsksForCalculation || !marks.HasOtherResults))
        {
            marks.ZeroResults.Add(at);
        }

        // Some programs store a calculated number as a text.
        return type == CellType.Text && xml.Text.Length > ShownDigits + 1 && xml.Text.Contains('.') ? CellType.Number : type;
    }

    private void MakeRoom()
    {
        width = at.Column >= filled && at.Row > 0 ? Math.Max(width, at.Column + 1) : throw new InvalidDataException(Invariant($"The cells of row {at.Row} are out of order."));
        long cells = (long)at.Row * width;
        if (cells > DataLimits.Cells)
        {
            throw new RegretDataException(table.Name, Invariant($"The sheet spans {at.Row:N0} rows and {width:N0} columns, which is past the limit of {DataLimits.Cells:N0} cells."));
        }

        context.CountCells(table.Name, cells - countedCells);
        countedCells = cells;
        PadTo(at.Column);
        filled++;
    }

    private void Add(CellType type, ReadOnlySpan<char> value, CellFormat format)
    {
        if (type == CellType.Number && TryParse(value, out double number))
        {
            AddNumber(value, number, format);
            return;
        }

        const DateTimeStyles AsWritten = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal;
        ReadOnlySpan<char> text = type switch
        {
            CellType.SharedText => texts[int.Parse(value, CultureInfo.InvariantCulture)],
            CellType.Truth => value is "1" or "true" ? "TRUE" : "FALSE",
            CellType.Date when DateTime.TryParse(value, CultureInfo.InvariantCulture, AsWritten, out DateTime date) && date.Year > 1 => CellFormat.Plain(date),
            CellType.Error when value.IsEmpty => "#N/A",
            CellType.Uncalculated => SheetText.Uncalculated,
            _ => SheetText.Unescaped(value),
        };

        // Many cells can share one long text, so the unpacked size alone bounds nothing.
        context.CountBytes(table.Name, Math.Max(0, text.Length - 16));
        table.AddCell(text);
    }

    private void AddNumber(ReadOnlySpan<char> stored, double number, CellFormat format)
    {
        if (format.IsDateOrTime)
        {
            string? plain = format.PlainDateOrTime(number);
            table.AddCell(plain ?? number.ToString(CultureInfo.InvariantCulture), plain is null ? CellFormat.General : format);
            return;
        }

        // Most numbers are stored in their shortest form already. A long whole number keeps its digits, since it may be a key.
        bool isShortest = stored.Length <= ShownDigits && !stored.ContainsAny('e', 'E')
            && (stored is "0" or [>= '1' and <= '9', ..] or ['0', '.', >= '1' and <= '9', ..]) && (stored[^1] is >= '1' and <= '9' || !stored.Contains('.'));
        table.AddCell(isShortest ? stored : (double.IsInteger(number) ? number : NumberText.WithoutNoise(number)).ToString(CultureInfo.InvariantCulture), format);
    }
}
