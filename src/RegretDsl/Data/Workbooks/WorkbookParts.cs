using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RegretDsl.Data;

/// <summary>A sheet of a workbook, not yet read.</summary>
internal sealed record SheetPart(string Place, string Name, bool IsHidden, ZipArchiveEntry Entry);

/// <summary>The parts of a workbook that its sheets share. It refuses an archive that unpacks past the limit.</summary>
internal sealed class WorkbookParts : IDisposable
{
    private const string Main = "xl/workbook.xml";
    private const int BytesWorthAThread = 1 << 20;

    private readonly ZipArchive archive;
    private readonly Task<SharedTexts> texts;
    private readonly Dictionary<string, ZipArchiveEntry> entries = new(StringComparer.OrdinalIgnoreCase);

    public WorkbookParts(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        archive = new ZipArchive(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count));
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            // The archive never yields more than the length that an entry claims.
            context.CountBytes(path, entry.Length);
            entries[entry.FullName.Replace('\\', '/')] = entry;
        }

        if (!entries.TryGetValue(Main, out ZipArchiveEntry? workbook) || LinksOf(Main) is not { Count: > 0 } links)
        {
            throw new RegretDataException(path, "This archive is not an .xlsx workbook. Save it as .xlsx or as CSV.");
        }

        bool countsFrom1904 = false;
        HashSet<ZipArchiveEntry> seen = [];
        Dictionary<string, ZipArchiveEntry?> byId = links.ToDictionary(link => link.Id, link => link.Entry);
        foreach (XmlReader xml in Elements(workbook))
        {
            countsFrom1904 |= xml.LocalName == "workbookPr" && IsTrue(xml.GetAttribute("date1904"));
            AsksForCalculation |= xml.LocalName == "calcPr" && IsTrue(xml.GetAttribute("fullCalcOnLoad"));
            MayBeStale |= xml.LocalName == "calcPr"
                && (xml.GetAttribute("calcCompleted") is "0" or "false" || (xml.GetAttribute("calcMode") == "manual" && xml.GetAttribute("calcOnSave") is "0" or "false"));
            if (xml.LocalName == "sheet")
            {
                (string name, bool isHidden) = (xml.GetAttribute("name") ?? "", xml.GetAttribute("state") is "hidden" or "veryHidden");
                ZipArchiveEntry entry = byId.GetValueOrDefault(LinkIdOf(xml)) is { } own && seen.Add(own) ? own : throw new InvalidDataException($"The sheet {name} has no part of its own.");
                Sheets.Add(new SheetPart($"{path}, sheet {Wording.Quote(name)}", name, isHidden, entry));
            }
        }

        ZipArchiveEntry? Linked(string kind) => links.Find(link => link.Kind == kind).Entry ?? entries.GetValueOrDefault($"xl/{kind}.xml");
        HasCalculationChain = Linked("calcChain") is not null;
        Formats = Linked("styles") is { } styles ? ReadFormats(styles, countsFrom1904) : [];

        // Many texts are sorted out while the first sheet is unpacked.
        ZipArchiveEntry? shared = Linked("sharedStrings");
        XmlScanner? scanner = shared is null ? null : new XmlScanner(shared);
        texts = shared is { Length: > BytesWorthAThread } ? Task.Run(() => new SharedTexts(scanner)) : Task.FromResult(new SharedTexts(scanner));
    }

    public List<SheetPart> Sheets { get; } = [];

    public SharedTexts Texts => texts.GetAwaiter().GetResult();

    /// <summary>The number format of each style.</summary>
    public List<CellFormat> Formats { get; }

    public bool AsksForCalculation { get; }

    /// <summary>Whether it was saved with calculation switched off or unfinished.</summary>
    public bool MayBeStale { get; }

    /// <summary>Whether it lists the order of its formulas, which only a program that calculates them does.</summary>
    public bool HasCalculationChain { get; }

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    public static int Number(string? attribute) => int.Parse(attribute ?? "0", CultureInfo.InvariantCulture);

    /// <summary>The numbers of the rows that the sheet's formatted tables declare as their totals.</summary>
    public IEnumerable<int> TotalsRowsOf(SheetPart sheet) => LinksOf(sheet.Entry.FullName.Replace('\\', '/'))
        .Where(link => link is { Kind: "table", Entry: not null })
        .DistinctBy(link => link.Entry)
        .SelectMany(link => Elements(link.Entry!).Take(1).Where(xml => Number(xml.GetAttribute("totalsRowCount")) > 0).Select(xml => CellBlock.Parse(xml.GetAttribute("ref")).LastRow));

    public void Dispose() => archive.Dispose();

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry part)
    {
        using XmlReader xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    // The attribute's namespace differs between the two dialects of the format.
    private static string LinkIdOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return "";
    }

    private static List<CellFormat> ReadFormats(ZipArchiveEntry styles, bool countsFrom1904)
    {
        Dictionary<int, string?> codes = [];
        List<int> ids = [];
        string section = "";
        foreach (XmlReader xml in Elements(styles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                codes[Number(xml.GetAttribute("numFmtId"))] = xml.GetAttribute("formatCode");
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                ids.Add(Number(xml.GetAttribute("numFmtId")));
            }
        }

        Dictionary<int, CellFormat> formats = ids.Distinct().ToDictionary(id => id, id => CellFormat.Of(id, codes.GetValueOrDefault(id), countsFrom1904));
        return ids.ConvertAll(id => formats[id]);
    }

    private List<(string Id, string Kind, ZipArchiveEntry? Entry)> LinksOf(string part)
    {
        int name = part.LastIndexOf('/') + 1;
        return !entries.TryGetValue($"{part[..name]}_rels/{part[name..]}.rels", out ZipArchiveEntry? links) ? [] :
        [
            .. Elements(links).Where(xml => xml.LocalName == "Relationship").Select(xml =>
                (xml.GetAttribute("Id") ?? "", (xml.GetAttribute("Type") ?? "").Split('/')[^1], EntryAt(part[..name], xml.GetAttribute("Target") ?? ""))),
        ];
    }

    private ZipArchiveEntry? EntryAt(string folder, string target)
    {
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/', '\\').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return entries.GetValueOrDefault(string.Join('/', steps));
    }
}
