using System.Globalization;
using System.Xml;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Reads one sheet into a table whose rows are equally long.</summary>
internal sealed class SheetReader(XmlReader xml, Table table, WorkbookParts parts, ReadContext context, bool zeroIsPlaceholder)
{
    // The digits that a spreadsheet shows. What lies beyond them is the noise of binary arithmetic.
    private const int ShownDigits = 15;

    private readonly SheetMarks marks = table.Marks!;
    private readonly List<CellBlock> merges = [];
    private readonly Dictionary<string, Gathering> sharedFormulas = [];
    private (int Row, int Column) at = (0, -1);
    private int filled;
    private int width;
    private long countedCells;

    public static Table Read(SheetPart sheet, WorkbookParts parts, ReadContext context, bool zeroIsPlaceholder)
    {
        context.CountSource(sheet.Place);
        using XmlReader xml = WorkbookParts.Open(sheet.Entry);
        var marks = new SheetMarks { IsHidden = sheet.IsHidden, TotalsRows = [.. parts.TotalsRowsOf(sheet)] };
        return new SheetReader(xml, new Table(sheet.Place, sheet.Name, 1024) { Marks = marks }, parts, context, zeroIsPlaceholder).ReadAll();
    }

    private Table ReadAll()
    {
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "c":
                    ReadCell();
                    break;
                case "row":
                    EndRow();
                    StartRow();
                    break;
                case "col" when WorkbookParts.IsTrue(xml.GetAttribute("hidden")) || xml.GetAttribute("width") == "0":
                    marks.HiddenColumns.Add((WorkbookParts.Number(xml.GetAttribute("min")) - 1, WorkbookParts.Number(xml.GetAttribute("max")) - 1));
                    break;
                case "mergeCell":
                    merges.Add(CellBlock.Parse(xml.GetAttribute("ref")));
                    break;
            }
        }

        EndRow();
        return merges.Count > 0 || (table.RowCount > 0 && table.CellCount(0) < width) ? MergedCells.Spread(table, merges, width, context) : table;
    }

    private void StartRow()
    {
        (int number, bool isHidden) = (at.Row + 1, false);
        while (xml.MoveToNextAttribute())
        {
            string name = xml.LocalName;
            number = name == "r" ? WorkbookParts.Number(xml.Value) : number;
            isHidden |= name == "hidden" ? WorkbookParts.IsTrue(xml.Value) : name == "ht" && xml.Value == "0";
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
        (string? type, string? value, int style, bool hasFormula, bool isOpen) = (null, null, 0, false, !xml.IsEmptyElement);
        at.Column++;
        while (xml.MoveToNextAttribute())
        {
            switch (xml.LocalName)
            {
                case "r":
                    at.Column = CellBlock.ColumnOf(xml.Value);
                    break;
                case "t":
                    type = xml.Value;
                    break;
                case "s":
                    style = WorkbookParts.Number(xml.Value);
                    break;
            }
        }

        while (isOpen && xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.EndElement, "c"):
                    isOpen = false;
                    break;
                case (XmlNodeType.Element, "v"):
                    value = SheetText.Content(xml);
                    break;
                case (XmlNodeType.Element, "is"):
                    (type, value) = ("inlineStr", SheetText.Read(xml));
                    break;
                case (XmlNodeType.Element, "f"):
                    hasFormula = true;
                    ReadFormula();
                    break;
            }
        }

        (type, value) = hasFormula ? ResultOf(type, value) : (type, value);
        if (type == "e" || !string.IsNullOrEmpty(value))
        {
            MakeRoom();
            Add(type, string.IsNullOrEmpty(value) ? "#N/A" : value, style >= 0 && style < parts.Formats.Count ? parts.Formats[style] : CellFormat.General);
        }
    }

    private void ReadFormula()
    {
        (string? shared, string formula) = (xml.GetAttribute("si"), SheetText.Content(xml));
        Gathering gathering = formula.Length == 0 && shared is not null ? sharedFormulas.GetValueOrDefault(shared) : SheetMarks.GatheringOf(formula, at.Row, at.Column);
        if (gathering != Gathering.None)
        {
            marks.Gatherings[at] = gathering;
            sharedFormulas[shared ?? ""] = gathering;
        }

        marks.MayBeStale = parts.MayBeStale;
    }

    private (string? Type, string? Value) ResultOf(string? type, string? value)
    {
        // A formula may well result in an empty text.
        bool isZero = type is null or "n" or "str" && value is "0" or "0.0" or "";
        if (type != "e" && (value is null || (value.Length == 0 && type is not ("str" or "inlineStr")) || (isZero && zeroIsPlaceholder)))
        {
            return ("e", SheetText.Uncalculated);
        }

        marks.HasOtherResults |= !isZero;
        if (isZero)
        {
            marks.ZeroResults.Add(at);
        }

        // Some programs store a calculated number as a text.
        bool isNoisy = type == "str" && value!.Length > ShownDigits + 1 && value.Contains('.') && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return (isNoisy ? null : type, value);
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

    private void Add(string? type, string value, CellFormat format)
    {
        if (type is null or "n" && (NumberText.TryReadDigits(value, out double number) || double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out number)))
        {
            AddNumber(value, number, format);
            return;
        }

        string text = type switch
        {
            "s" => parts.Texts[WorkbookParts.Number(value)],
            "b" => WorkbookParts.IsTrue(value) ? "TRUE" : "FALSE",
            "d" when DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal, out DateTime date) && date.Year > 1 => CellFormat.Plain(date),
            "str" => SheetText.Unescaped(value),
            _ => value,
        };

        // Many cells can share one long text, so the unpacked size alone bounds nothing.
        context.CountBytes(table.Name, Math.Max(0, text.Length - 16));
        table.AddCell(text);
    }

    private void AddNumber(string stored, double number, CellFormat format)
    {
        if (format.IsDateOrTime)
        {
            string? plain = format.PlainDateOrTime(number);
            table.AddCell(plain ?? number.ToString(CultureInfo.InvariantCulture), plain is null ? CellFormat.General : format);
            return;
        }

        // Most numbers are stored in their shortest form already. A long whole number keeps its digits, since it may be a key.
        bool isShortest = stored is [>= '1' and <= '9'] or [>= '1' and <= '9', .., >= '1' and <= '9'] && stored.Length <= ShownDigits && !stored.AsSpan().ContainsAny('e', 'E');
        table.AddCell(isShortest ? stored : (double.IsInteger(number) ? number : NumberText.WithoutNoise(number)).ToString(CultureInfo.InvariantCulture), format);
    }
}
