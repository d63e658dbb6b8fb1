using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RegretDsl.Data;

/// <summary>
/// A first look inside a workbook. It refuses one that unpacks past the limit, and finds the cells that would
/// otherwise read as blank and so take a default: errors, and formulas that were never calculated.
/// </summary>
internal sealed class WorkbookSurvey
{
    private const string Uncalculated = "(a formula with no saved result)";
    private const int MostUnsoundCells = 2_000_000;

    private readonly Dictionary<string, Dictionary<(int Row, int Column), string>> unsoundBySheet = [];

    public static WorkbookSurvey Of(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count));
        Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            // The archive never yields more than the length that an entry claims.
            context.CountBytes(path, entry.Length);
            parts[entry.FullName.Replace('\\', '/')] = entry;
        }

        if (!parts.TryGetValue("xl/workbook.xml", out ZipArchiveEntry? workbook) || !parts.TryGetValue("xl/_rels/workbook.xml.rels", out ZipArchiveEntry? links))
        {
            throw new RegretDataException(path, "This archive is not an .xlsx workbook. Save it as .xlsx or as CSV.");
        }

        var survey = new WorkbookSurvey();
        Dictionary<string, string> targets = Elements(links, "Relationship", "Id", "Target").ToDictionary();
        HashSet<ZipArchiveEntry> seen = [];
        foreach ((string id, string name) in Elements(workbook, "sheet", "id", "name"))
        {
            string target = targets[id];
            if (!parts.TryGetValue(target.StartsWith('/') ? target[1..] : $"xl/{target}", out ZipArchiveEntry? sheet) || !seen.Add(sheet))
            {
                throw new InvalidDataException($"The sheet {name} has no part of its own.");
            }

            survey.unsoundBySheet.Add(name, MayHaveUnsoundCells(sheet) ? FindUnsoundCells(sheet) : []);
        }

        return survey;
    }

    /// <summary>Whether a text stands for an error or an uncalculated formula.</summary>
    public static bool IsFault(ReadOnlySpan<char> text) => text is Uncalculated or "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!" or "#SPILL!";

    public Dictionary<(int Row, int Column), string> UnsoundCellsOf(string sheet) => unsoundBySheet.GetValueOrDefault(sheet) ?? [];

    private static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    private static IEnumerable<(string Key, string Value)> Elements(ZipArchiveEntry part, string element, string key, string value)
    {
        using XmlReader xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element)
            {
                Dictionary<string, string> attributes = [];
                while (xml.MoveToNextAttribute())
                {
                    attributes[xml.LocalName] = xml.Value;
                }

                yield return (attributes[key], attributes[value]);
            }
        }
    }

    // Searching the bytes is several times quicker than parsing them.
    private static bool MayHaveUnsoundCells(ZipArchiveEntry sheet)
    {
        const int Overlap = 2;
        using Stream stream = sheet.Open();
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer, Overlap, buffer.Length - Overlap) is > 0 and int read)
        {
            Span<byte> block = buffer.AsSpan(0, Overlap + read);
            if (block.IndexOf("<f"u8) >= 0 || block.IndexOf(":f"u8) >= 0 || block.IndexOf("\"e\""u8) >= 0 || block.IndexOf("'e'"u8) >= 0)
            {
                return true;
            }

            block[^Overlap..].CopyTo(buffer);
        }

        return false;
    }

    private static Dictionary<(int Row, int Column), string> FindUnsoundCells(ZipArchiveEntry sheet)
    {
        Dictionary<(int, int), string> unsound = [];
        using XmlReader xml = Open(sheet);
        (int row, int column) = (-1, -1);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (xml.GetAttribute("r") is string number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : row + 1, -1);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is string reference ? reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1 : column + 1;
                if (FaultOf(xml) is string fault)
                {
                    unsound[(row, column)] = unsound.Count < MostUnsoundCells ? fault : throw new InvalidDataException("Millions of formulas have errors or no saved result.");
                }
            }
        }

        return unsound;
    }

    private static string? FaultOf(XmlReader cell)
    {
        (string? type, int depth, string element) = (cell.GetAttribute("t"), cell.Depth, "");
        (bool hasFormula, bool hasChildren, string? value) = (false, !cell.IsEmptyElement, null);
        while (hasChildren && cell.Read() && cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasFormula |= element == "f";

            // A formula may well result in an empty text.
            value = element == "v" && cell.NodeType == XmlNodeType.Text ? cell.Value : element == "v" && type == "str" ? value ?? "" : value;
        }

        return type == "e" ? value ?? "#N/A" : hasFormula && value is null ? Uncalculated : null;
    }
}
