using System.Text;
using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class JsonTests
{
    [Theory]
    [InlineData("""{"Nodes": [7, 3], "Arcs": [[7, 3], [3, 7]], "length": [1, 2.5]}""")]
    [InlineData("""{"length": {"3": {"7": 2.5}, "7.0": {"3": 1}}, "Arcs": [[7, 3], [3, 7]], "Nodes": [7.0, "3"]}""")]
    [InlineData("""{"nodes": [7, 3,], /* by name */ "ARCS": [{"head": 3, "tail": 7}, [3, 7]], "length": ["1", 25e-1]}""")]
    public void ValuesComeInOrderOrByKey(string json) => Assert.Equal("7 3 | 7>3 1; 3>7 2.5", Shapes.Network(new Files("a.json", json).Source));

    [Fact]
    public void LevelsMayMixArraysAndObjects()
    {
        const string Json = """{"Agents": ["é", "e"], "Jobs": [1, 2], "cost": {"e": [4, [5, 6]], "é": {"2": 3, "1": [1, 2]}}}""";
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.Latin1 })
        {
            Assert.Equal("é1 [1, 2]; é2 [3, 3]; e1 [4, 4]; e2 [5, 6]", Shapes.Assignment(new Files("a.json", [.. encoding.GetPreamble(), .. encoding.GetBytes(Json)]).Source));
        }
    }

    [Fact]
    public void ErrorsNameTheirPaths()
    {
        var files = new Files("a.json", """
            { "Items": ["a", "b c", "a", "d"],
              "profit": [[2, 1], [1, 2, 3], 1],
              "weight": { "a": -1, "b c": null, "dd": 1, "a": 2 },
              "capacty": 3 }
            """);

        Assert.Equal(
            [
                "a.json, line 1, at $.Items[2]: \"a\" is in 'Items' twice; the first is at a.json, line 1, at $.Items[0].",
                "a.json, line 2, at $.profit[0]: profit[\"a\"] has its lower end 2 above its upper end 1.",
                "a.json, line 2, at $.profit[1]: profit[\"b c\"] must be [lower, upper] or one number.",
                "a.json, line 2, at $.profit: 'profit' has an array of length 3 here, but 'Items' has 4 members.",
                "a.json, line 3, at $.weight.a: weight[\"a\"] is -1, but the model declares it >= 0.",
                "a.json, line 3, at $.weight.dd: \"dd\" is not a member of 'Items'. Did you mean \"d\"?",
                "a.json, line 3, at $.weight.a: weight[\"a\"] is given twice; the first is at a.json, line 3, at $.weight.a.",
                "a.json, line 3, at $.weight[\"b c\"]: weight[\"b c\"] has no value, and the model declares no default.",
                "a.json, line 3, at $.weight: There is no value for weight[\"d\"], and the model declares no default.",
            ],
            files.Errors(Shapes.Knapsack));
        Assert.Equal(["a.json, line 4, at $.capacty: The model declares no \"capacty\", so it is ignored. The nearest declared name is 'capacity'."], files.Warnings);
    }

    [Theory]
    [InlineData("{\"Nodes\": [1,\n2", "a.json, line 2, at $.Nodes[1]: The JSON ends before")]
    [InlineData("{\"length\": [1, NaN]}", "a.json, line 1, at $.length[1]: NaN and infinity are not allowed")]
    [InlineData("{\"Nodes\": [1 2]}", "This is not valid JSON")]
    [InlineData("{} {}", "This is not valid JSON")]
    [InlineData("[]", "must be one object")]
    [InlineData(" ", "The file is empty")]
    [InlineData("""{"Nodes": [1], "Nodes": [2], "Arcs": [], "length": []}""", "'Nodes' is given twice")]
    [InlineData("""{"Nodes": [1], "Arcs": [[1]], "length": [1]}""", "$.Arcs[0]: A tuple of 'Arcs' must be [tail, head].")]
    [InlineData("""{"Nodes": [1], "Arcs": [[1, 2]], "length": [1]}""", "$.Arcs[0][1]: 2 is not a member of 'Nodes'.")]
    [InlineData("""{"Nodes": [3000000000], "Arcs": []}""", "must lie between")]
    [InlineData("""{"Arcs": [[1, 2]], "length": [1]}""", "a.json: 'Nodes' is missing")]
    [InlineData("""{"Nodes": [1], "Arcs": [[1, 1]], "length": {"1": 4}}""", "needs an object keyed by the field 'head'")]
    [InlineData("""{"Nodes": [1], "Arcs": [[1, 1]], "length": [true]}""", "which is not a number")]
    public void OneFaultGivesOneError(string json, string expected) => Assert.Contains(expected, Assert.Single(new Files("a.json", json).Errors(Shapes.Network)));

    [Fact]
    public void AFloodOfErrorsIsCutShortAndStillHasTheRightPaths()
    {
        IEnumerable<string> nodes = Enumerable.Range(0, 200_000).Select(node => node % 5000 == 4999 ? "0" : $"{node}");
        string[] errors = new Files("a.json", $"{{\"Arcs\": [], \"Nodes\": [{string.Join(",\n", nodes)}]}}").Errors(Shapes.Network);

        Assert.Equal("a.json, line 100000, at $.Nodes[99999]: 0 is in 'Nodes' twice; the first is at a.json, line 1, at $.Nodes[0].", errors[19]);
        Assert.Equal(["Further errors that are not shown: 20."], errors[20..]);
    }
}
