using System.Text;
using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class CsvTests
{
    private const string Clean = "Items,profit_lower,profit_upper,weight\ntent,25,1051,5.5\ncafé,3,19,3\n";
    private const string Expected = "tent [25, 1051] 5.5; café [3, 19] 3";

    [Theory]
    [InlineData(Clean)]
    [InlineData("```csv\n" + Clean + "```\n")]
    [InlineData("Items,profit_lower,profit_upper,weight\r\ntent,25,1051,5.5\r\ncafé,3,19,3")]
    [InlineData("Items,profit_lower,profit_upper,weight\rtent,25,1051,5.5\rcafe\u0301,3,19,3\r\u001a")]
    [InlineData("Items;profit_lower;profit_upper;weight\ntent;25;1.051;5,5\ncafé;3;19;3\n")]
    [InlineData("sep=;\nItems;profit_lower;profit_upper;weight\ntent;25;1 051;5,5\ncafé;3;19;3\n")]
    [InlineData("Items\tprofit_lower\tprofit_upper\tweight\ntent\t25\t1,051\t5.5\ncafé\t3\t19\t3\n")]
    [InlineData("\"Items\",\"profit_lower\",\"profit_upper\",\"weight\"\n\"tent\",\"25\",\"1,051.00\",\"5.5\"\n\"café\",\"3\",\"19\",\"3\"\n")]
    [InlineData(" ITEM , Profit Min,PROFIT-max , Weight\u00a0\n tent , 2.5e1, \"1'051\" , +5.5\ncafé,3,19,3\n")]
    [InlineData("Items,,,\n\"Packing list, May\",,,\n\nid,profit_low,profit_high,weight\n\ntent,25,1051,5.5\n,,,\ncafé,3,19,3\n\n")]
    [InlineData("weight,profit,name\n５．５,２５～１０５１,tent\n3,3-19,café\n")]
    [InlineData("weight,profit,name\n5.5,25..1051,tent\n3,\"[3, 19]\",café\n")]
    [InlineData("product;profit;weight\ntent;\"[25,0; 1051,0]\";5,5\ncafé;[3,19];3\n")]
    [InlineData(",,\n,Items,profit,weight,\n,tent,25..1051,5.5,\n,café,3..19,3,\n")]
    public void OrdinaryFilesReadAsTheCleanOne(string text)
    {
        foreach (string name in new[] { "items.csv", "export (1).csv" })
        {
            var files = new Files(name, text);
            Assert.Equal(Expected, Shapes.Knapsack(files.Source));
            Assert.Empty(files.Warnings);
        }
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("cp1252", false)]
    public void EncodingsAreDetected(string name, bool marked)
    {
        Encoding encoding = TextFile.EncodingNamed(name);
        Assert.Equal(Expected, Shapes.Knapsack(new Files("items.csv", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]).Source));
    }

    [Fact]
    public void AnotherCodePageNeedsTheOption()
    {
        Encoding cyrillic = TextFile.EncodingNamed("windows-1251");
        byte[] bytes = cyrillic.GetBytes("id,profit,weight\nпалатка,1,2\n");

        Assert.Matches("^items.csv, line 2: .*--encoding", Assert.Single(new Files("items.csv", bytes).Errors(Shapes.Knapsack)));
        Assert.Equal("палатка [1, 1] 2", Shapes.Knapsack(new Files("items.csv", bytes) { Options = new() { Encoding = cyrillic } }.Source));
    }

    [Theory]
    [InlineData("id;profit;weight\na;1;1,250\n", "1.25", "1250")]
    [InlineData("id;profit;weight\na;1;1.250\n", "1250", "1.25")]
    [InlineData("id,profit,weight\na,1,\"1,250\"\n", "1.25", "1250")]
    public void AnAmbiguousNumberNeedsTheOption(string text, string withComma, string withPoint)
    {
        Assert.Matches(@"^items.csv, row 2, column C \(weight\): .*ambiguous.*--decimal", Assert.Single(new Files("items.csv", text).Errors(Shapes.Knapsack)));
        Assert.Equal($"a [1, 1] {withComma}", Shapes.Knapsack(new Files("items.csv", text) { Options = new() { DecimalSeparator = ',' } }.Source));
        Assert.Equal($"a [1, 1] {withPoint}", Shapes.Knapsack(new Files("items.csv", text) { Options = new() { DecimalSeparator = '.' } }.Source));
    }

    [Fact]
    public void AnyDelimiterCanBeNamed() => Assert.Equal(
        "5\" nail [1, 1] 1.25",
        Shapes.Knapsack(new Files("items.csv", "id:profit:weight\n5\" nail:1:1,25\n") { Options = new() { Delimiter = ':' } }.Source));

    [Fact]
    public void ErrorsNameRowAndColumnAndComeTogether() => Assert.Equal(
        [
            "items.csv, row 4, column A (id): \"a\" is in 'Items' twice; the first is at items.csv, row 2, column A (id).",
            "items.csv, row 5, column A (id): A key is blank; a member of 'Items' is needed.",
            "items.csv, row 6, column B (profit_lower): profit[\"b\"] has its lower end 9 above its upper end 2.",
            "items.csv, row 7, column C (profit_upper): profit[\"c\"] has no upper end.",
            "items.csv, row 7, column D (weight): weight[\"c\"] is \"NaN\", which is not a number.",
            "items.csv, row 8, column D (weight): weight[\"d\"] is -1, but the model declares it >= 0.",
            "items.csv, row 9, column D (weight): weight[\"e\"] is Infinity, but must be finite.",
            "items.csv, row 6, column D (weight): weight[\"b\"] has no value, and the model declares no default.",
        ],
        new Files("items.csv", "id,profit_lower,profit_upper,weight\na,1,2,3\n\na,1,2,3\n,1,2,3\nb,9,2,\nc,1,,NaN\nd,1,2,-1\ne,1,2,1e999\n").Errors(Shapes.Knapsack));

    [Theory]
    [InlineData("id,profit,weight\na,1,2\nb,1", "row 3: The file ends after 2 of the row's 3 cells")]
    [InlineData("id,profit,weight\na,1,2\nb,1,\"2", "row 3, column C: The quote that opens this field does not close")]
    [InlineData("id,profit,weight\n\"a,1,2\nb,1,2\n", "row 2, column A: The quote that opens this field does not close")]
    [InlineData("id,profit,weight\na,1,2,5\n", "row 2, column D: The row has 4 cells, but the header has 3")]
    [InlineData("id,profit,weight,Weight\na,1,2,5\n", "This column and column C both give 'weight'")]
    [InlineData("id,profit_lower,weight\na,1,2\n", "the column profit_upper is missing")]
    [InlineData("a,1,2\nb,2,3\n", "row 1: The table has no header")]
    [InlineData("id,profit,weight\na,3-7-9,2\n", "which is not an interval")]
    [InlineData("id,profit,weight\na,1,\"12,34,5\"\n", "which is not a number")]
    [InlineData("", "The table is empty")]
    public void ADamagedTableIsRefused(string text, string expected) => Assert.Contains(expected, new Files("items.csv", text).Errors(Shapes.Knapsack)[0]);

    [Fact]
    public void AnUnknownColumnDrawsAWarningWithTheNearestName()
    {
        var files = new Files("items.csv", "id,wieght,profit,weight\na,0,1,2\n");

        Assert.Equal("a [1, 1] 2", Shapes.Knapsack(files.Source));
        Assert.Equal(["items.csv, row 1, column B: The model declares no \"wieght\", so this column is ignored. The nearest declared name is 'weight'."], files.Warnings);
    }
}
