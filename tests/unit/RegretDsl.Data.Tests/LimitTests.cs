using System.Buffers.Binary;
using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

/// <summary>Each refusal must come before the memory is taken, which the count of allocated bytes shows.</summary>
public class LimitTests
{
    private static readonly DataSchema Huge = new DataSchema()
        .Range("S")
        .Relation("R", [("a", "S"), ("b", "S")], computed: true)
        .Parameter("p", ValueKind.Number, ["S", "S", "S", "S"], hasDefault: true);

    [Fact]
    public void AHugeRange() => AssertRefused("'S' would have 2,000,000,000 entries", () => new DataBinder(Huge).Range("S", () => (1, 2_000_000_000)));

    [Fact]
    public void AHugeProduct() => AssertRefused("entries, which is past the limit of 30,000,000", () => WithAMillion().Parameter<int, double>("p", null, KeyShape.Number));

    [Fact]
    public void AHugeComputedRelation() => AssertRefused("1,000,000,000,000 combinations", () => WithAMillion().ComputedRelation("R", _ => false));

    [Fact]
    public void AHugeFile()
    {
        string path = Path.GetTempFileName();
        try
        {
            using (FileStream file = File.OpenWrite(path))
            {
                file.SetLength(DataLimits.Bytes + 1L);
            }

            AssertRefused("past the limit of 256 MB", () => Delivery.Data.Load(path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void AWorkbookThatUnpacksTooFar()
    {
        byte[] workbook = Xlsx.Of(("Items", Xlsx.Rows("id")));
        const int UnpackedSize = 24;
        BinaryPrimitives.WriteInt32LittleEndian(workbook.AsSpan(workbook.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + UnpackedSize), 2_000_000_000);
        AssertRefused("a workbook counts as unpacked", () => Shapes.Knapsack(new Files("a.xlsx", workbook).Source));
    }

    [Theory]
    [InlineData("<row r='1000000000'><c r='A1000000000'><v>1</v></c></row>")]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    public void ASheetThatClaimsABillionCells(string row) =>
        AssertRefused("past the limit of 50,000,000 cells", () => Shapes.Knapsack(new Files("a.xlsx", Xlsx.Of(("Items", $"<sheetData>{row}</sheetData>"))).Source));

    [Fact]
    public void DeepJson() => AssertRefused("depth", () => Shapes.Knapsack(new Files("a.json", "{\"weight\": " + new string('[', 100_000)).Source));

    [Fact]
    public void AnEndlessRow()
    {
        var files = new Files("items.csv", "id\n" + new string('x', DataLimits.RowLength + 100_000));
        Assert.StartsWith("items.csv, row 2: The row is past the limit", Assert.Single(files.Errors(Shapes.Knapsack)));
    }

    private static DataBinder WithAMillion()
    {
        var bind = new DataBinder(Huge);
        bind.Range("S", () => (1, 1_000_000));
        return bind;
    }

    private static void AssertRefused(string expected, Func<object> load)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(expected, Assert.Throws<RegretDataException>(load).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
    }
}
