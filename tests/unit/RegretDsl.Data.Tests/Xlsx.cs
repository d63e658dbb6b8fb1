using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace RegretDsl.Data.Tests;

/// <summary>Writes bare workbooks, so that a test controls every cell's XML.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Rows from cells parted by '|'. A number is stored as one, a cell that starts with '&lt;' is XML, and an apostrophe forces text.</summary>
    public static string Rows(params IEnumerable<string> rows) =>
        $"<sheetData>{string.Concat(rows.Select(row => $"<row>{string.Concat(row.Split('|').Select(Cell))}</row>"))}</sheetData>";

    public static byte[] Of(params (string Name, string Xml)[] sheets) => Zip(PartsOf(sheets));

    public static (string Path, string Xml)[] PartsOf(params (string Name, string Xml)[] sheets) =>
    [
        ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
            + string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='s{at}'/>")) + "</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(sheets.Select((_, at) => $"<Relationship Id='s{at}' Type='{Links}/worksheet' Target='worksheets/sheet{at}.xml'/>")) + "</Relationships>"),
        .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at}.xml", $"<worksheet xmlns='{Main}'>{sheet.Xml}</worksheet>")),
    ];

    public static IEnumerable<(string Path, string Xml)> Replacing(this IEnumerable<(string Path, string Xml)> parts, string text, string replacement) =>
        parts.Select(part => (part.Path, part.Xml.Replace(text, replacement, StringComparison.Ordinal)));

    public static byte[] Zip(IEnumerable<(string Path, string Xml)> parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string xml) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path, CompressionLevel.Fastest).Open(), new System.Text.UTF8Encoding(false, false));
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string text) =>
        text.Length == 0 ? "<c/>"
        : text[0] == '<' ? text
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? $"<c><v>{text}</v></c>"
        : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text.TrimStart('\''))}</t></is></c>";
}
