using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class WideTableTests
{
    private const string Rows = "mill,10,9,5,1\ndock,20,8,7,3\n";
    private const string Sets = "Projects: mill dock | Futures: Boom Base Bust | spend: 10 20";

    [Theory]
    [InlineData("data.csv", "project,spend,Boom,Base,Bust\n" + Rows)]
    [InlineData("projects.csv", "name,spend,Boom,Base,Bust\n" + Rows)]
    [InlineData("npv.csv", "project,spend,Boom,Base,Bust\n" + Rows)]
    [InlineData("data.csv", "Scheme,Spend (kEUR),Boom,Base,Bust\n" + Rows)]
    [InlineData("data.csv", "project,spend,npv Boom,npv Base,npv Bust\n" + Rows)]
    [InlineData("npv.csv", "project,spend,npv_Boom,npv_Base,npv_Bust\n" + Rows)]
    [InlineData("data.csv", "project,spend,NPV (Boom),NPV (Base),NPV (Bust)\n" + Rows)]
    [InlineData("data.csv", "project,spend,Boom NPV (EUR),Base NPV (EUR),Bust NPV (EUR)\n" + Rows)]
    [InlineData("data.csv", "project,spend,npv,,\n,,Boom,Base,Bust\n" + Rows)]
    [InlineData("data.csv", ",,npv,,\nproject,spend,Boom,Base,Bust\n" + Rows)]
    [InlineData("npv.csv", ",,Futures,,\nproject,spend,Boom,Base,Bust\n" + Rows)]
    [InlineData("data.csv", "project,owner,spend,Boom,Base,Bust,Average\nmill,Ann,10,9,5,1,5\ndock,Bo,20,8,7,3,6\nTotal,,30,17,12,4,11\n")]
    public void OneColumnPerMemberLoadsInEitherOrderOfTheIndices(string name, string text)
    {
        Assert.Equal($"{Sets} | npv: 9 5 1 8 7 3", Portfolio(ValueKind.Number, "Projects", "Futures").Read(new Files(name, text).Source));
        Assert.Equal($"{Sets} | npv: 9 8 5 7 1 3", Portfolio(ValueKind.Number, "Futures", "Projects").Read(new Files(name, text).Source));
    }

    [Theory]
    [InlineData("project,spend,Low,High\nmill,10,1..2,3-4\n")]
    [InlineData("project,spend,npv Low,npv High\nmill,10,1..2,3-4\n")]
    [InlineData("project,spend,Low min,Low max,High min,High max\nmill,10,1,2,3,4\n")]
    [InlineData("project,spend,npv_Low_lower,npv_Low_upper,npv_High_lower,npv_High_upper\nmill,10,1,2,3,4\n")]
    [InlineData("project,spend,Low,,High,\n,,min,max,min,max\nmill,10,1,2,3,4\n")]
    [InlineData("project,spend,npv,,,\n,,Low,,High,\n,,min,max,min,max\nmill,10,1,2,3,4\n")]
    public void TheValuesMayBeIntervals(string text) => Assert.Equal(
        "Projects: mill | Futures: Low High | spend: 10 | npv: 1..2 3..4", Portfolio(ValueKind.Interval, "Projects", "Futures").Read(new Files("data.csv", text).Source));

    [Theory]
    [InlineData(ValueKind.Number, "1 2 3")]
    [InlineData(ValueKind.Interval, "1..1 2..2 3..3")]
    public void FuturesMayBeCalledLowAndHigh(ValueKind kind, string values) => Assert.Equal(
        $"Projects: mill | Futures: Low Base High | spend: 10 | npv: {values}",
        Portfolio(kind, "Projects", "Futures").Read(new Files("npv.csv", "project,Low,Base,High\nmill,1,2,3\n", "projects.csv", "id,spend,year,rank\nmill,10,2027,1\n").Source));

    [Theory]
    [InlineData("project,spend,npv Boom,npv Bust,tax Boom,tax Bust\nmill,10,9,1,4,2\n")]
    [InlineData("project,spend,Boom,,Bust,\n,,npv,tax,npv,tax\nmill,10,9,4,1,2\n")]
    public void SeveralParametersMayShareATable(string text) =>
        Assert.Equal("Projects: mill | Futures: Boom Bust | spend: 10 | npv: 9 1 | tax: 4 2", WithTax().Read(new Files("data.csv", text).Source));

    [Fact]
    public void BareMembersBelongToTheParameterThatNothingElseGives()
    {
        var files = new Files("data.csv", "project,spend,Boom,Bust\nmill,10,9,1\n");

        Assert.StartsWith("data.csv, row 1, column C: The columns \"Boom\", \"Bust\" could hold 'npv' or 'tax'.", Assert.Single(files.Errors(WithTax().Read)));
        Assert.EndsWith("npv: 9 1 | tax: 4 2", WithTax().Read(files.And("tax.csv", ",Boom,Bust\nmill,4,2\n").Source));
    }

    [Fact]
    public void TwoTablesThatCouldHoldAParameterAreRefused() => Assert.Contains(
        "The columns \"year\", \"rank\" could hold 'npv', but so could other columns of data.csv.",
        Assert.Single(new Files("data.csv", "project,Boom,Bust\nmill,9,1\n", "projects.csv", "id,spend,year,rank\nmill,10,2027,1\n").Errors(Portfolio(ValueKind.Number, "Projects", "Futures").Read)));

    [Fact]
    public void AListedSetPicksItsColumns() => Assert.Equal(
        "Projects: mill | Futures: Bust Boom | spend: 10 | npv: 1 9",
        Portfolio(ValueKind.Number, "Projects", "Futures").Read(new Files("data.csv", "project,year,spend,Boom,Bust\nmill,2027,10,9,1\n", "a.json", """{"Futures": ["Bust", "Boom"]}""").Source));

    [Fact]
    public void ARelationMayRunDownTheSide() => Assert.Equal(
        "Nodes: 1 2 3 | Arcs: 1>2 2>3 | Years: 2027 2028 | toll: 5 6 | time: 7 8 9 4",
        new DataSchema().IntSet("Nodes").Relation("Arcs", [("tail", "Nodes"), ("head", "Nodes")]).IntSet("Years")
            .Parameter("toll", ValueKind.Number, ["Arcs"]).Parameter("time", ValueKind.Number, ["Arcs", "Years"])
            .Read(new Files("arcs.csv", "tail,head,toll,2027,2028\n1,2,5,7,8\n2,3,6,9,4\n").Source));

    [Theory]
    [InlineData("data.csv", "name,Boom,Base,Bust\ndemand,9,5,2\nprice,3..4,2,1\n")]
    [InlineData("scalars.csv", ",Boom,Base,Bust\nDemand (t),9,5,2\nprice min,3,2,1\nprice max,4,2,1\n")]
    [InlineData("futures.csv", "Assumptions\n\nParameter,Unit,Boom,Base,Bust\ndemand,t,9,5,2\nprice,EUR,3-4,2,1\n")]
    public void RowsMayBeParameters(string name, string text) => Assert.Equal(
        "Futures: Boom Base Bust | demand: 9 5 2 | price: 3..4 2..2 1..1",
        new DataSchema().TextSet("Futures").Parameter("demand", ValueKind.Number, ["Futures"]).Parameter("price", ValueKind.Interval, ["Futures"]).Read(new Files(name, text).Source));

    private static DataSchema Portfolio(ValueKind kind, params string[] indices) =>
        new DataSchema().TextSet("Projects").TextSet("Futures").Parameter("spend", ValueKind.Number, ["Projects"]).Parameter("npv", kind, indices);

    private static DataSchema WithTax() => Portfolio(ValueKind.Number, "Projects", "Futures").Parameter("tax", ValueKind.Number, ["Projects", "Futures"]);
}
