using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class TotalsTests
{
    private const string A = "a,4,8,3\n", B = "b,1,9,2\n", C = "c,2,3,1\n", All = A + B + C;
    private const string Members = "a [4, 8] 3; b [1, 9] 2; c [2, 3] 1";

    private static readonly DataSchema Costs = new DataSchema().TextSet("Staff").TextSet("Jobs").Parameter("cost", ValueKind.Number, ["Staff", "Jobs"]);

    [Theory]
    [InlineData(All + "Total,7,20,6\n")]
    [InlineData(All + "Summe:,7,20,6\n")]
    [InlineData(All + "Gesamtergebnis,7,20,6\n")]
    [InlineData(All + "Итого,7,20,6\n")]
    [InlineData(All + "合計,7,20,6\n")]
    [InlineData(All + "All,7,20,6\n")]
    [InlineData(All + ",7,20,6\n")]
    [InlineData(All + "Total,7,20,\n")]
    [InlineData(All + "Total,7,20,2\n")]
    [InlineData(All + "Total 2027,7,20,6\n")]
    [InlineData("Total,7,20,6\n" + All)]
    [InlineData(A + "Grand total,7,20,6\n" + B + C)]
    [InlineData(All + "Total,7,20,6\nAverage,2.33,6.67,2\n")]
    [InlineData(All + "Moyenne,2,7,2\n")]
    [InlineData(All + "Mittelwert,2.3,6.6,2\nSumme,7,20,6\n")]
    [InlineData(All + "Min,1,3,1\nMax,4,9,3\nMedian,2,8,2\n")]
    [InlineData(A + B + "North Total,5,17,5\n" + C + "South Total,2,3,1\nGrand Total,7,20,6\n")]
    [InlineData(A + "x 小計,4,8,3\n" + B + "y 小計,1,9,2\nNorth 合計,5,17,5\n" + C + "総計,7,20,6\n")]
    [InlineData(A + B + ",5,17,5\n" + C + ",2,3,1\n,7,20,6\n")]
    [InlineData(A + B + "North Average,2.5,8.5,2.5\n" + C + "South Average,2,3,1\n")]
    public void ALabelledTotalIsLeftOutWithAWarning(string rows)
    {
        Files files = Items(rows);

        Assert.Equal(Members, Shapes.Knapsack(files.Source));
        Assert.Contains("so it is left out", files.Warnings[0]);
    }

    [Theory]
    [InlineData(All + "Guztira,7,20,6\n", 5)]
    [InlineData("Jumla,7,20,6\n" + All, 2)]
    [InlineData(All + "Batezbestekoa,2.33,6.67,2\n", 5)]
    [InlineData(All + "Guztira,7,20,6\nBatezbestekoa,2.33,6.67,2\n", 5)]
    [InlineData(A + B + "North,5,17,5\n" + C + "South,2,3,1\nCompany,7,20,6\n", 4)]
    [InlineData(A + B + "North,5,17,5\n" + C + "Total,7,20,6\n", 4)]
    [InlineData(All + "Total,7,20,6\nBatezbestekoa,2.3,6.7,2\n", 6)]
    [InlineData("Company,7,20,6\nNorth,5,17,5\n" + A + B + "South,2,3,1\n" + C, 2)]
    public void OneThatOnlyItsNumbersGiveAwayIsRefusedUntilAnOptionDecides(string rows, int row)
    {
        Assert.Matches($"^items.csv, row {row}, column A .*This row (adds up|averages) rows.*--totals skip", Items(rows).Errors(Shapes.Knapsack)[0]);
        Assert.Equal(Members, Shapes.Knapsack(Items(rows, TotalsMode.Skip).Source));
        Assert.Equal(rows.Count('\n'), Shapes.Knapsack(Items(rows, TotalsMode.Keep).Source).Split("; ").Length);
    }

    [Theory]
    [InlineData("a,4,8,1\nb,1,9,2\nc,2,3,3\n", false)]
    [InlineData("tent,1,1,1\nstove,2,2,2\nrope,3,3,3\n", false)]
    [InlineData("ann,2,2,2\nbob,2,2,2\ncy,2,2,2\ndee,2,2,2\n", false)]
    [InlineData(All + "Total Care,5,6,3\nSocial Media,3,5,2\nMax,1,1,7\n", false)]
    [InlineData("Baja,1,2,1\nMedia,2,3,2\nAlta,3,4,3\n", false)]
    [InlineData(A + B + "bundle,5,17,5\n", true)]
    [InlineData(All + "P4,7,20,6\n", true)]
    [InlineData("Shell,4,8,3\nEni,1,9,2\nTotal,2,3,1\n", true)]
    public void AMemberIsNeverDropped(string rows, bool drawsWarning)
    {
        Files files = Items(rows);

        Assert.Equal(rows.Count('\n'), Shapes.Knapsack(files.Source).Split("; ").Length);
        Assert.Equal(drawsWarning ? 1 : 0, files.Warnings.Count(warning => warning.Contains("It is read as data")));
    }

    [Fact]
    public void AMemberWithTheWordInItsNameCountsTowardsTheTotal() =>
        Assert.Equal($"{Members}; Total Care [5, 6] 4", Shapes.Knapsack(Items(All + "Total Care,5,6,4\nTotal,12,26,10\n").Source));

    [Theory]
    [InlineData("""["a", "b", "c"]""", Members)]
    [InlineData("""["a", "b", "c", "kit"]""", Members + "; kit [7, 20] 6")]
    public void AListOfTheMembersHasTheLastWord(string list, string expected) =>
        Assert.Equal(expected, Shapes.Knapsack(Items(All + "kit,7,20,6\n").And("a.json", $$"""{"Items": {{list}}}""").Source));

    [Theory]
    [InlineData(",u,v,Total\np,1,2,3\nq,5,7,12\nTotal,6,9,15\n")]
    [InlineData(",Gesamt,u,v,Ø\np,3,1,2,1.5\nq,12,5,7,6\n")]
    [InlineData(",u,Early total,v,Late total,Total\np,1,1,2,2,3\nq,5,5,7,7,12\n")]
    [InlineData("Staff,Jobs,cost\np,u,1\np,v,2\np,Total,3\nq,u,5\nq,v,7\nq,Total,12\nTotal,u,6\nTotal,v,9\nTotal,Total,15\n")]
    [InlineData("Staff,Jobs,cost\np,u,1\np,v,2\np Total,,3\nq,u,5\nq,v,7\nq Total,,12\nGrand Total,,15\n")]
    public void TheMarginsOfTwoIndicesAreLeftOut(string text) => Assert.Equal("Staff: p q | Jobs: u v | cost: 1 2 5 7", Costs.Read(new Files("cost.csv", text).Source));

    [Fact]
    public void AColumnThatOnlyItsNumbersGiveAwayIsRefused() => Assert.StartsWith(
        "cost.csv, row 1, column E: This column adds up columns B to D.",
        Assert.Single(new Files("cost.csv", ",u,v,w,Guztira\np,1,2,14,17\nq,5,7,9,21\n").Errors(Costs.Read)));

    [Fact]
    public void ATotalBelowIntegerKeysNeedsNoKnownWord() => Assert.Equal(
        "7 3 5 | 7>3 41; 3>5 32", Shapes.Network(new Files("arcs.csv", "tail,head,length\n7,3,41\n3,5,32\nGuztira,,73\n").Source));

    [Theory]
    [InlineData("SUM(#2:#4)", "7|20|6")]
    [InlineData("#2+#3+#4", "7|20|6")]
    [InlineData("ROUND(AVERAGE(#2:#4),0)", "2|7|2")]
    [InlineData("SUBTOTAL(104,#2:#4)", "4|9|3")]
    public void FormulasMarkATotal(string formula, string results)
    {
        string cells = string.Join('|', results.Split('|').Select((result, at) => $"<c><f>{formula.Replace('#', (char)('B' + at))}</f><v>{result}</v></c>"));
        Assert.Equal(Members, Shapes.Knapsack(new Files("a.xlsx", Xlsx.Of(Sheet($"Guztira|{cells}"))).Source));
    }

    [Fact]
    public void AFormattedTableDeclaresItsTotalsRow() => Assert.Equal(Members, Shapes.Knapsack(new Files("a.xlsx", Xlsx.Zip([
        .. Xlsx.PartsOf(Sheet("Guztira|3|0|9")),
        ("xl/worksheets/_rels/sheet0.xml.rels", "<Relationships><Relationship Id='t' Type='x/table' Target='../tables/table1.xml'/></Relationships>"),
        ("xl/tables/table1.xml", "<table ref='A1:D5' totalsRowCount='1'/>")])).Source));

    private static (string, string) Sheet(string lastRow) => ("Items", Xlsx.Rows("item|profit_lower|profit_upper|weight", "a|4|8|3", "b|1|9|2", "c|2|3|1", lastRow));

    private static Files Items(string rows, TotalsMode mode = TotalsMode.Detect) =>
        new("items.csv", "item,profit_lower,profit_upper,weight\n" + rows) { Options = new() { Totals = mode } };
}
