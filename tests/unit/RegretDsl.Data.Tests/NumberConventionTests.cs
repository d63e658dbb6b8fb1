using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class NumberConventionTests
{
    private const string German = "id;profit;weight\na;1,5;3.000\n";

    [Theory]
    [InlineData("scalars.csv", "name;value\ncapacity;4.000\n")]
    [InlineData("scalars.csv", "name,value\ncapacity,4.000\n")]
    [InlineData("more.json", """{"capacity": "4.000"}""")]
    public void AFileThatShowsNoSeparatorFollowsTheOthers(string name, string text)
    {
        var files = new Files(name, text, "items.csv", German);
        Assert.Equal("a [1.5, 1.5] 3000 | 4000", Shapes.Knapsack(files.Source));
        Assert.Contains("\"4.000\" is read as 4000, because items.csv, row 2, column B (profit) has a decimal comma", Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData(German, "4.000", "a [1.5, 1.5] 3000 | 4000")]
    [InlineData(German, "4.5", "a [1.5, 1.5] 3000 | 4.5")]
    [InlineData("id,profit,weight\na,1.5,3.000\n", "4.000", "a [1.5, 1.5] 3 | 4")]
    [InlineData("id,profit,weight\na,1.5,3.000\n", "4,000", "a [1.5, 1.5] 3 | 4000")]
    public void ASettingFollowsTheFiles(string text, string capacity, string expected) =>
        Assert.Equal(expected, Shapes.Knapsack(new Files("items.csv", text) { Options = new() { Overrides = [$"capacity={capacity}"] } }.Source));

    [Fact]
    public void APointThatNothingConfirmsDrawsAWarning()
    {
        var files = new Files("items.csv", "id,profit,weight\na,4,3.000\nb,1,900\n");
        Assert.Equal("a [4, 4] 3; b [1, 1] 900", Shapes.Knapsack(files.Source));
        Assert.Matches(@"^items.csv, row 2, column C \(weight\): ""3.000"" is read as 3, .*--decimal", Assert.Single(files.Warnings));
    }

    [Fact]
    public void FilesThatDisagreeSettleNothing() => Assert.Contains(
        "ambiguous",
        Assert.Single(new Files("items.csv", "id;profit\na;1,5\n", "weight.csv", "id,value\na,2.5\n") { Options = new() { Overrides = ["capacity=4.000"] } }.Errors(Shapes.Knapsack)));

    [Fact]
    public void TwoReadingsOfOneNumberDrawAWarning()
    {
        var files = new Files("profit.csv", "id;value\na;1,5\nb;4.000\n", "weight.csv", "id,value\na,0.5\nb,4.000\n");
        Assert.Equal("a [1.5, 1.5] 0.5; b [4000, 4000] 4", Shapes.Knapsack(files.Source));
        Assert.Contains("but profit.csv, row 3, column B (value) is read with a decimal comma", Assert.Single(files.Warnings));
    }

    [Theory]
    [InlineData("scalars.csv", "capacity\n4,5\n")]
    [InlineData("capacity.csv", "4,5\n")]
    [InlineData("capacity.csv", "value\n4,5\n")]
    public void ASingleColumnMayHaveADecimalComma(string name, string text) =>
        Assert.Equal("a [1, 1] 2 | 4.5", Shapes.Knapsack(new Files("items.csv", "id;profit;weight\na;1;2\n", name, text).Source));

    [Fact]
    public void TheNoiseOfACalculationIsNoError() => Assert.Equal(
        "n: 3 | fee: 3.3..3.3",
        new DataSchema().Parameter("n", ValueKind.WholeNumber).Parameter("fee", ValueKind.Interval).Read(new Files("scalars.csv", "n,fee_lower,fee_upper\n3.0000000000000004,3.3000000000000003,3.3\n").Source));
}
