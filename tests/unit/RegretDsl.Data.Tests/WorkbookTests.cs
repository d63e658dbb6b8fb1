using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class WorkbookTests
{
    [Fact]
    public void SheetsAreTablesAndStoredNumbersAreNeverAmbiguous()
    {
        var files = new Files("a.xlsx", Xlsx.Of(
            ("Read me", Xlsx.Rows("Filled in by the depot")),
            ("Sheet2", Xlsx.Rows("Packing list", "", "Item|Profit|Weight", "12|3..7|1.234", "b|<c><f>1+1</f><v>2</v></c>|'2,5")),
            ("Empty", Xlsx.Rows()),
            ("Scalars", Xlsx.Rows("name|value", "capacity|20"))));

        Assert.Equal("12 [3, 7] 1.234; b [2, 2] 2.5 | 20", Shapes.Knapsack(files.Source));
        Assert.StartsWith("a.xlsx, sheet \"Read me\": Neither", Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "\"#DIV/0!\", which is not a number.")]
    [InlineData("<c><f>B1*2</f><v/></c>", "a formula with no saved result. Open the workbook in a spreadsheet program, recalculate it and save it.")]
    public void AnUnsoundCellNeverTakesTheDefault(string cell, string shown) => Assert.Equal(
        [$"a.xlsx, sheet \"scalars\", row 3, column B (value): capacity is {shown}"],
        new Files("a.xlsx", Xlsx.Of(("Items", Xlsx.Rows("id|profit|weight")), ("scalars", Xlsx.Rows("name|value", "", $"capacity|{cell}")))).Errors(Shapes.Knapsack));

    [Fact]
    public void MergedCellsShareTheirValue() => Assert.Equal(
        "n1 [4, 4]; n2 [4, 4]",
        Shapes.Assignment(new Files("a.xlsx", Xlsx.Of(
            ("cost", Xlsx.Rows("Costs", "Agents|Jobs|cost", "n|1|4", "|2|") + "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/><mergeCell ref='C3:C4'/></mergeCells>"))).Source));

    [Fact]
    public void APlaceholderIsNoResult() => Assert.StartsWith(
        "a.xlsx, sheet \"Items\", row 2, column C (weight): weight[\"a\"] is a formula with no saved result.",
        Assert.Single(Uncalculated("a|4|<c><f>1+2</f><v>0</v></c>").Errors(Shapes.Knapsack)));

    [Fact]
    public void AZeroAmongRealResultsIsReadWithAWarning()
    {
        Files files = Uncalculated("a|<c><f>2*2</f><v>4</v></c>|<c><f>1-1</f><v>0</v></c>");

        Assert.Equal("a [4, 4] 0", Shapes.Knapsack(files.Source));
        Assert.Contains("row 2, column C (weight): This formula's saved result of 0 may be a placeholder", Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData("<sheet ", "<sheet state='hidden' ", "sheet \"Items\": This sheet is hidden")]
    [InlineData("</row><row>", "</row><row hidden='1'>", "row 2: This row is hidden")]
    [InlineData("<sheetData>", "<cols><col min='3' max='3' hidden='1'/></cols><sheetData>", "column C: This column is hidden")]
    [InlineData("</sheets>", "</sheets><calcPr calcMode='manual' calcOnSave='0'/>", "may be out of date")]
    public void WhatTheOwnerCannotSeeIsReadWithAWarning(string plain, string marked, string warning)
    {
        var files = new Files("a.xlsx", Xlsx.Zip(Xlsx.PartsOf(("Items", Xlsx.Rows("id|profit|weight", "a|1|<c><f>1+1</f><v>2</v></c>"))).Replacing(plain, marked)));

        Assert.Equal("a [1, 1] 2", Shapes.Knapsack(files.Source));
        Assert.Contains(warning, Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData("<c><v>3.3000000000000003</v></c>")]
    [InlineData("<c t='str'><f>1.1*3</f><v>3.3000000000000003</v></c>")]
    public void NumbersHaveTheFifteenDigitsThatASheetShows(string cell) => Assert.Equal(
        "1234567890123456 [3.3, 3.3] 0.3",
        Shapes.Knapsack(new Files("a.xlsx", Xlsx.Of(("Items", Xlsx.Rows("id|profit_lower|profit_upper|weight", $"1234567890123456|{cell}|3.3|0.30000000000000004")))).Source));

    [Theory]
    [InlineData("00000", "2116", "02116", "2116")]
    [InlineData("&quot;P-&quot;000", "7", "P-007", "7")]
    [InlineData("0.0", "1.25", "1.25", "1.25")]
    [InlineData("h:mm", "0.3333333333333333", "8:00", "1899-12-31 08:00:00")]
    [InlineData("hh:mm", "0.3333333333333333", "08:00", "8:00")]
    [InlineData("[h]:mm", "0.04166666666666666", "1:00", "00:59:59.9999999")]
    [InlineData("[h]:mm", "1.5", "36:00", "1.12:00:00")]
    [InlineData("dd/mm/yyyy", "46447", "2027-03-01", "01/03/2027")]
    [InlineData("31", "46447", "2027-03-01", "46447")]
    [InlineData("55", "46449", "2027-03-03", "2027-03-03")]
    public void AKeyReadsAsShownAndAnswersToItsOtherSpellings(string format, string stored, string shown, string other)
    {
        Files With(string name, string text) => Formatted(format, "id|profit", $"<c s='1'><v>{stored}</v></c>|1").And(name, text);

        Assert.Equal($"{shown} [1, 1] 2", Shapes.Knapsack(With("weight.csv", $"id,value\n{other},2\n").Source));
        Assert.Equal($"{other} [1, 1] 2", Shapes.Knapsack(With("a.json", $$"""{"Items": ["{{other}}"], "weight": [2]}""").Source));
    }

    [Fact]
    public void AnIntervalThatBecameADateIsExplained() => Assert.Contains(
        "column B (profit): profit[\"a\"] is the date or time 2027-04-08, not a number. Spreadsheets turn 4-8",
        Assert.Single(Formatted("16", "id|profit|weight", "a|<c s='1'><v>46485</v></c>|1").Errors(Shapes.Knapsack)));

    [Fact]
    public void SharedTextsAreJoinedFromTheirRunsWithoutGuides() => Assert.Equal(
        "東京 A [1, 1] 2",
        Shapes.Knapsack(new Files("a.xlsx", Xlsx.Zip([
            .. Xlsx.PartsOf(("Items", Xlsx.Rows("id|profit|weight", "<c t='s'><v>1</v></c>|1|2"))),
            ("xl/sharedStrings.xml", "<sst><si/><si><r><t>東京</t></r><r><rPr><b/></rPr><t>_x0020_A</t></r><rPh><t>トウキョウ</t></rPh></si></sst>")])).Source));

    [Theory]
    [InlineData("<x:c xmlns:x='urn:x' note='a>b' t = \"inlineStr\" ><x:is>\n <x:t xml:space='preserve'>R&amp;D &#x263A;</x:t>\n</x:is></x:c>")]
    [InlineData("<c t='str'><!-- <v>no</v> --><v><![CDATA[R&D]]><!-- no --> ☺</v></c>")]
    public void AnySpellingOfTheXmlIsRead(string cell) =>
        Assert.Equal("R&D ☺ [1, 1] 2", Shapes.Knapsack(new Files("a.xlsx", Xlsx.Of(("Items", Xlsx.Rows("id|profit|weight", $"{cell}|1|2")))).Source));

    [Fact]
    public void ASheetThatIsCutInsideASoundArchiveIsRefused()
    {
        (string Path, string Xml)[] parts = Xlsx.PartsOf(("Items", Xlsx.Rows("id|profit|weight", "a|1|2")));
        for (int length = 0; length < parts[^1].Xml.Length; length++)
        {
            byte[] cut = Xlsx.Zip([.. parts[..^1], (parts[^1].Path, parts[^1].Xml[..length])]);
            Assert.Contains("truncated or damaged", Assert.Single(new Files("a.xlsx", cut).Errors(Shapes.Knapsack)));
        }
    }

    [Fact]
    public void EveryTruncationIsRefused()
    {
        byte[] whole = Xlsx.Of(("Items", Xlsx.Rows("id|profit|weight", "a|1|2")));
        for (int length = 0; length < whole.Length; length += 37)
        {
            Assert.StartsWith("a.xlsx: ", Assert.Single(new Files("a.xlsx", whole[..length]).Errors(Shapes.Knapsack)));
        }
    }

    private static Files Uncalculated(string row) =>
        new("a.xlsx", Xlsx.Zip(Xlsx.PartsOf(("Items", Xlsx.Rows("id|profit|weight", row))).Replacing("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")));

    // Style 1 has the format, which is a code or the number of a built-in one.
    private static Files Formatted(string format, params string[] rows) => new("a.xlsx", Xlsx.Zip([
        .. Xlsx.PartsOf(("Items", Xlsx.Rows(rows))),
        ("xl/styles.xml", $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts><cellXfs><xf/><xf numFmtId='{(format.Length == 2 ? format : "164")}'/></cellXfs></styleSheet>")]));
}
