using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class HeaderTests
{
    private const string Rows = "a,4,8,3\nb,1,9,2\n";
    private const string Expected = "a [4, 8] 3; b [1, 9] 2";
    private const string Costs = "n1 [1, 2]; n2 [3, 3]; e1 [4, 4]; e2 [5, 6]";

    [Theory]
    [InlineData("Item,Profit min (EUR),Profit max (EUR),Weight (kg)\n" + Rows)]
    [InlineData("Item,Min profit,Max profit,Weight\n" + Rows)]
    [InlineData("Item (code),Minimum profit in EUR,Maximum profit in EUR,Weight [t]\n" + Rows)]
    [InlineData("Item,Profit (min),Profit (max),weight_kg\n" + Rows)]
    [InlineData("Item,minProfit €,maxProfit €,\"Weight\n(kg)\"\n" + Rows)]
    [InlineData("Item,Profit lower bound,profit_upper,Weight / kg\n" + Rows)]
    [InlineData("Item,minprofit,Upper bound of profit,Item weight*\n" + Rows)]
    [InlineData("Item,Profit,,Weight\n,min,max,\n" + Rows)]
    [InlineData(",Profit (EUR),,\nItem,Low,High,Weight\n" + Rows)]
    [InlineData("Packing list\n\nItem,Profit,Profit,Weight\n,from,to,kg\n" + Rows)]
    [InlineData("Item,profit_lower,profit_upper,weight\n,EUR,EUR,kg\n" + Rows)]
    [InlineData("item,profit,weight\na,4-8,3\nb,1 – 9,2\n")]
    [InlineData("item,profit (min),weight\na,4 to 8,3\nb,1~9,2\n")]
    public void HeadersMayBeWrittenAsPeopleDo(string text)
    {
        foreach (string name in new[] { "items.csv", "export.csv" })
        {
            var files = new Files(name, text);
            Assert.Equal(Expected, Shapes.Knapsack(files.Source));
            Assert.Empty(files.Warnings);
        }
    }

    [Fact]
    public void MergedHeadersAreJoined() => Assert.Equal(Expected, Shapes.Knapsack(new Files("a.xlsx", Xlsx.Of(("Items",
        Xlsx.Rows("item|profit||weight", "|min|max|", "a|4|8|3", "b|1|9|2") + "<mergeCells><mergeCell ref='B1:C1'/><mergeCell ref='A1:A2'/><mergeCell ref='D1:D2'/></mergeCells>"))).Source));

    [Fact]
    public void ADashMayAlsoBeASign() => Assert.Equal(
        "a [-8, -4] 1; b [-3, -3] 1; c [0.001, 0.001] 1; d [-1.5, 2] 1", Shapes.Knapsack(new Files("items.csv", "id,profit,weight\na,-8--4,1\nb,-3,1\nc,1e-3,1\nd,-1.5-2,1\n").Source));

    [Theory]
    [InlineData("items.csv", "id,profit,weight (old),weight\na,4..8,70,3\nb,1..9,70,2\n", "a.json", "{}")]
    [InlineData("items.csv", "id,profit,Weight (lb)\na,4..8,70\nb,1..9,70\n", "a.json", """{"weight": {"a": 3, "b": 2}}""")]
    [InlineData("items.csv", "id,profit,weight\na,4..8,3\nb,1..9,2\n", "summary.csv", "Region,Weight (t)\nNorth,70\n")]
    public void AnExactNameOutranksAResemblance(string name, string text, string otherName, string otherText)
    {
        var files = new Files(name, text, otherName, otherText);
        Assert.Equal(Expected, Shapes.Knapsack(files.Source));
        Assert.Single(files.Warnings);
    }

    [Fact]
    public void NamesThatOnlySoundLikeEndsKeepTheirMeaning()
    {
        Assert.Equal(Expected, Shapes.Knapsack(new Files("Max profit.csv", "id,profit,weight\na,4..8,3\nb,1..9,2\n").Source));
        Assert.Equal(
            "Staff: p | Jobs: Low cost High cost | cost: 1..2 3..3",
            new DataSchema().TextSet("Staff").TextSet("Jobs").Parameter("cost", ValueKind.Interval, ["Staff", "Jobs"]).Read(new Files("cost.csv", "Staff,Low cost,High cost\np,1..2,3\n").Source));
    }

    [Fact]
    public void EndsInDifferentUnitsDrawAWarning()
    {
        var files = new Files("items.csv", "Item,Profit min (EUR),Profit max (kEUR),Weight\n" + Rows);
        Shapes.Knapsack(files.Source);
        Assert.EndsWith("Units are not converted.", Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData("cost_lower.csv", ",1,2\nn,1,3\ne,4,5\n", "cost_upper.csv", ",2,1\ne,6,4\nn,3,2\n")]
    [InlineData("Min cost (EUR).csv", "Agents,1,2\nn,1,3\ne,4,5\n", "Max cost (EUR).csv", "Jobs,n,e\n1,2,4\n2,3,6\n")]
    [InlineData("one.csv", "cost min,1,2\nn,1,3\ne,4,5\n", "two.csv", "cost max,1,2\nn,2,3\ne,4,6\n")]
    [InlineData("cost_low.csv", "agent,job,value\nn,1,1\nn,2,3\ne,1,4\ne,2,5\n", "cost_high.csv", "agent,job,cost\nn,1,2\nn,2,3\ne,1,4\ne,2,6\n")]
    [InlineData("one.csv", "cost_lower,1,2\nn,1,3\ne,4,5\n\ncost_upper,1,2\nn,2,3\ne,4,6\n", "a.json", "{}")]
    [InlineData("cost.csv", "Minimum\n,1,2\nn,1,3\ne,4,5\n\nMaximum\n,1,2\nn,2,3\ne,4,6\n", "a.json", "{}")]
    [InlineData("one.csv", "cost min,1,2,,cost max,1,2\nn,1,3,,n,2,3\ne,4,5,,e,4,6\n", "a.json", "{}")]
    [InlineData("cost.csv", "agent,1,,2,\n,min,max,min,max\nn,1,2,3,3\ne,4,4,5,6\n", "a.json", "{}")]
    public void AnIntervalMayBeTwoGrids(string name, string text, string otherName, string otherText) =>
        Assert.Equal(Costs, Shapes.Assignment(new Files(name, text, otherName, otherText).Source));

    [Fact]
    public void AnEndWithoutItsPartnerIsNamed() => Assert.Equal(
        ["cost_lower.csv, row 2, column C (2): cost[\"n\", 2] has no upper end."],
        new Files("cost_lower.csv", ",1,2\nn,1,3\n", "cost_upper.csv", ",1\nn,2\n").Errors(Shapes.Assignment));

    [Theory]
    [InlineData("name,value\nCapacity (kg),20\nfee,1-2\n")]
    [InlineData("name,value,min,max\ncapacity,20,,\nfee,,1,2\n")]
    public void ScalarsMayHaveUnitsAndEnds(string text) => Assert.Equal(
        "capacity: 20 | fee: 1..2", new DataSchema().Parameter("capacity", ValueKind.Number).Parameter("fee", ValueKind.Interval).Read(new Files("scalars.csv", text).Source));

    [Theory]
    [InlineData("ja", "Nein")]
    [InlineData("VRAI", "faux")]
    [InlineData("Sí", "NÃO")]
    [InlineData("Да", "нет")]
    [InlineData("はい", "否")]
    public void YesAndNoComeInManyLanguages(string yes, string no) => Assert.Equal(
        "Sites: a b | open: True False",
        new DataSchema().TextSet("Sites").Parameter("open", ValueKind.Boolean, ["Sites"]).Read(new Files("sites.csv", $"id,open\na,{yes}\nb,{no}\n").Source));

    [Fact]
    public void ATableWithoutRowsDrawsAWarning()
    {
        var files = new Files("items.csv", "item,profit,weight\n");
        Assert.Equal("", Shapes.Knapsack(files.Source));
        Assert.Equal(["items.csv: The table has a header but no rows, so 'Items' is empty here."], files.Warnings);
    }
}
