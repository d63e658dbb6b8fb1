using System.Text;
using RegretDsl.Modeling;

namespace RegretDsl.Data.Tests;

public class PlanTests
{
    private static readonly string[] Awkward = ["=1+1", "+a", "-2", "@x", "'q", "''", " lead", "lead", "trail ", "trail", "a,\"b\"\r\nc", "\t=x", "007", "7", "é;x"];

    private static readonly TextSet Names = new("Names", Awkward, Awkward.Index().ToDictionary(name => name.Item, name => name.Index));

    private static readonly Family[] Variables =
    [
        new("take", Names, 0),
        new("flow", new ProductSet("flow", new IntSet("Steps", -1, 2), Names), Awkward.Length),
        new("slack", IndexSet.Scalar, 3 * Awkward.Length),
    ];

    [Fact]
    public void APlanReadsBackAsWrittenAndHoldsNoFormula()
    {
        double[] values = [.. Enumerable.Range(0, (3 * Awkward.Length) + 1).Select(column => column == 20 ? 0 : (column - 30.5) / 4)];
        using var writer = new StringWriter();
        PlanCsv.Write(writer, Variables, values);
        string csv = writer.ToString();

        Assert.StartsWith("variable,index1,index2,value\ntake,'=1+1,,-7.625\ntake,'+a,,-7.375\ntake,'-2,,-7.125\ntake,'@x,,-6.875\n", csv);
        Assert.Equal(values, Read("plan.csv", csv));
        Assert.Equal(values, Read("plan.csv", csv, new ReadOptions { Delimiter = ';', DecimalSeparator = ',' }));
    }

    [Theory]
    [InlineData("plan.csv", "Variable;Index1;Index2;Value\r\nflow;0.0;7 ;2,5\r\nslack;;;1\r\n")]
    [InlineData("result.json", """{"format": 1, "solution": {"take": [], "flow": [{"index": [0, "7"], "value": 2.5}], "slack": [{"value": 1, "index": []}]}}""")]
    public void EntriesNotGivenAreZero(string name, string text) =>
        Assert.Equal([(43, 2.5), (45, 1)], Read(name, text).Index().Where(entry => entry.Item != 0));

    [Theory]
    [InlineData("plan.csv", "variable,index1,value\ntaek,7,1\n", "row 2, column A (variable): The model has no variable \"taek\". Did you mean \"take\"?")]
    [InlineData("plan.csv", "variable,index1,value\ntake,8,1\n", "row 2: With this data there is no take[\"8\"].")]
    [InlineData("plan.csv", "variable,index1,value\ntake,7,1\ntake,7,1\n", "row 3: take[\"7\"] is given twice; the first is at plan.csv, row 2.")]
    [InlineData("plan.csv", "variable,index1,value\nflow,0,1\n", "'flow' takes 2 indices, not 1.")]
    [InlineData("plan.csv", "variable,index1,value\ntake,7,\n", "which is not a number")]
    [InlineData("plan.csv", "", "A plan needs the columns")]
    [InlineData("result.json", """{"solution": null}""", "This result holds no plan")]
    [InlineData("result.json", """{"solution": {"take": [{"index": ["7"]}]}}""", "$.solution.take[0]: An entry is written")]
    public void ABadPlanIsRefused(string name, string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<RegretDataException>(() => Read(name, text)).Message);

    private static double[] Read(string name, string text, ReadOptions options = null) => PlanFile.Read(name, Encoding.UTF8.GetBytes(text), Variables, options);
}
