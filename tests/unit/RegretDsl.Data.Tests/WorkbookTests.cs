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
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c><f>B1*2</f><v/></c>", "(a formula with no saved result)")]
    public void AnUnsoundCellNeverTakesTheDefault(string cell, string shown) => Assert.Equal(
        [$"a.xlsx, sheet \"scalars\", row 3, column B (value): capacity is \"{shown}\", which is not a number."],
        new Files("a.xlsx", Xlsx.Of(("Items", Xlsx.Rows("id|profit|weight")), ("scalars", Xlsx.Rows("name|value", "", $"capacity|{cell}")))).Errors(Shapes.Knapsack));

    [Fact]
    public void MergedCellsShareTheirValue() => Assert.Equal(
        "n1 [4, 4]; n2 [4, 4]",
        Shapes.Assignment(new Files("a.xlsx", Xlsx.Of(
            ("cost", Xlsx.Rows("Costs", "Agents|Jobs|cost", "n|1|4", "|2|") + "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/><mergeCell ref='C3:C4'/></mergeCells>"))).Source));

    [Fact]
    public void EveryTruncationIsRefused()
    {
        byte[] whole = Xlsx.Of(("Items", Xlsx.Rows("id|profit|weight", "a|1|2")));
        for (int length = 0; length < whole.Length; length += 37)
        {
            Assert.StartsWith("a.xlsx: ", Assert.Single(new Files("a.xlsx", whole[..length]).Errors(Shapes.Knapsack)));
        }
    }
}
