using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class TableLayoutTests
{
    private const string Items = "id,profit,weight\na,1,2\n";
    private const string Costs = "n1 [1, 2]; n2 [3, 3]; e1 [4, 4]; e2 [5, 6]";

    [Theory]
    [InlineData("cost.csv", ",1,2\nn,1..2,3\ne,4,5..6\n")]
    [InlineData("cost.csv", "Costs in May\n\nAgents;1.0;2.0;notes\nn;1..2;3;new\ne;4;5..6;\n")]
    [InlineData("cost.csv", "Jobs,n,e\n1,1..2,4\n2,3,5..6\n")]
    [InlineData("sheet1.csv", "cost,1,2\nn,1..2,3\ne,4,5..6\n")]
    [InlineData("cost.csv", "who,what,euros\nn,1,1..2\nn,2,3\ne,1,4\ne,2,5..6\n")]
    [InlineData("cost.csv", "job,agent,lower,upper\n1,n,1,2\n2,n,3,3\n1,e,4,4\n2.0,e,5,6\n")]
    [InlineData("sheet1.csv", ",Agents,Jobs,cost_min,cost_max\n0,n,1,1,2\n1,n,2,3,3\n2,e,1,4,4\n3,e,2,5,6\n")]
    public void TwoIndicesMayBeAGridOrRows(string name, string text) => Assert.Equal(Costs, Shapes.Assignment(new Files(name, text).Source));

    [Fact]
    public void AGridIsTurnedToFitListedSets() => Assert.Equal(
        Costs,
        Shapes.Assignment(new Files("agents.csv", "name\nn\ne\n", "jobs.csv", "Jobs\n\nid\n1\n2\n", "cost.csv", ",e,n\n2,5..6,3\n1,4,1..2\n").Source));

    [Fact]
    public void AGridNamesItsGapsAndStrangers() => Assert.Equal(
        [
            "cost.csv, row 3, column A: \"x\" is not a member of 'Agents'. Did you mean \"n\"?",
            "cost.csv, row 2, column C (2): cost[\"n\", 2] has no value, and the model declares no default.",
        ],
        new Files("agents.csv", "name\nn\n", "cost.csv", ",1,2\nn,1,\nx,4,5\n").Errors(Shapes.Assignment));

    [Theory]
    [InlineData("arcs.csv", "tail,head,length\n7,3,1\n3,5,2\n")]
    [InlineData("roads.csv", "length,head,tail\n1,3,7\n2,5.0,3\n")]
    [InlineData("arcs.csv", "from,to,length\n7,3,1\n3,5,2\n")]
    [InlineData("length.csv", "tail,head,value\n7,3,1\n3,5,2\n")]
    public void ASetIsCollectedFromItsUses(string name, string text) => Assert.Equal("7 3 5 | 7>3 1; 3>5 2", Shapes.Network(new Files(name, text).Source));

    [Fact]
    public void AListedSetIsNotExtended() => Assert.Equal(
        [
            "arcs.csv, row 3, column B (head): 9 is not a member of 'Nodes'.",
            "arcs.csv, row 4, column A (tail): A member of 'Nodes' is 1.5, but must be a whole number.",
            "arcs.csv, row 5: (1, 2) is in 'Arcs' twice; the first is at arcs.csv, row 2.",
        ],
        new Files("nodes.csv", "id\n1\n2\n", "arcs.csv", "tail,head,length\n1,2,1\n1,9,1\n1.5,2,1\n1,2,3\n").Errors(Shapes.Network));

    [Theory]
    [InlineData("scalars.csv", "name,value\ncapacity,20.5\n")]
    [InlineData("scalars.csv", "Name;Value;Unit\nCapacity;20,5;kg\n")]
    [InlineData("scalars.csv", "capacity,20.5\n")]
    [InlineData("scalars.csv", "setting,amount\ncapacity,20.5\n")]
    [InlineData("settings.csv", "value,name\n20.5,capacity\n")]
    [InlineData("settings.csv", "capacity\n20.5\n")]
    [InlineData("capacity.csv", "20.5\n")]
    [InlineData("more.json", "{\"capacity\": 20.5}")]
    public void ScalarsComeInSeveralLayouts(string name, string text) => Assert.Equal("a [1, 1] 2 | 20.5", Shapes.Knapsack(new Files("items.csv", Items, name, text).Source));

    [Theory]
    [InlineData("name,value\ncapacity,20,5\n")]
    [InlineData("capacity,20,5\n")]
    [InlineData("name,value\ncapacity,20\ncapacity,21\n")]
    [InlineData("name,value\ncapacity,-1\n")]
    public void ABadScalarIsRefusedAtItsCell(string text) =>
        Assert.Matches(@"^scalars.csv, row \d, column [BC]", Assert.Single(new Files("items.csv", Items, "scalars.csv", text).Errors(Shapes.Knapsack)));

    [Fact]
    public void SourcesAreJoinedByKey() => Assert.Equal(
        "a [1, 2] 6; b [3, 3] 5",
        Shapes.Knapsack(new Files("a.json", """{"Items": ["a", "b"], "profit": [[1, 2], 3]}""", "weight.csv", "item,kg\nb,5\na,6\n").Source));

    [Theory]
    [InlineData("""{"weight": {"a": 3}}""", "b.json, line 1, at $.weight.a: weight[\"a\"] is given twice; the first is at items.csv, row 2, column C (weight).")]
    [InlineData("""{"Items": ["a", "b"], "weight": [2, 1], "profit": [1, 1]}""", "items.csv: 'Items' is also listed in b.json, and only one of the two has \"b\".")]
    public void SourcesMustAgree(string json, string expected) => Assert.Equal([expected], new Files("items.csv", Items, "b.json", json).Errors(Shapes.Knapsack));

    [Fact]
    public void AnArrayNeedsAListedOrder() => Assert.Contains(
        "no one list gives the order of 'Items'",
        Assert.Single(new Files("weight.csv", "item,value\nb,5\na,6\n", "a.json", """{"profit": [1, 2]}""").Errors(Shapes.Knapsack)));

    [Fact]
    public void SettingsReplaceWhatFilesSay() => Assert.Equal(
        "a, b [3, 7] 4.5 | 20",
        Shapes.Knapsack(new Files("items.csv", "id,profit,weight\n\"a, b\",1,soon\n", "scalars.csv", "name,value\ncapacity,1\n")
        {
            Options = new() { Overrides = ["Capacity = 20", "weight[\"a, b\"]=4.5", "profit=[[3, 7]]"] },
        }.Source));

    [Theory]
    [InlineData("capacty=1", "The nearest declared name is 'capacity'")]
    [InlineData("capacity", "A setting is written name=value")]
    [InlineData("capacity=", "which is not a number")]
    [InlineData("capacity=-2", "--set capacity=-2: capacity is -2, but the model declares it >= 0.")]
    [InlineData("weight=2", "Write weight[Items]=VALUE.")]
    [InlineData("weight[z]=2", "\"z\" is not a member of 'Items'")]
    public void ABadSettingIsRefused(string setting, string expected) =>
        Assert.Contains(expected, Assert.Single(new Files("items.csv", Items) { Options = new() { Overrides = [setting] } }.Errors(Shapes.Knapsack)));

    [Fact]
    public void AFilledInTemplateLoadsFromItsFolder()
    {
        Dictionary<string, string> filling = new()
        {
            ["Sites"] = "York,10\nHull,20\n",
            ["Roads"] = "York,Hull,1,2,no\n",
            ["demand"] = "Hull,2,15\n",
            ["scalars"] = "horizon,2\ndepot,Hull\n",
        };
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            foreach (TemplateTable table in TemplateTables.Of(Delivery.Schema))
            {
                using StreamWriter writer = File.CreateText(Path.Combine(folder.FullName, $"{table.Name}.csv"));
                table.WriteCsv(writer);
                writer.Write(filling[table.Name]);
            }

            File.WriteAllText(Path.Combine(folder.FullName, "~$lock.xlsx"), "held by a spreadsheet program");
            var data = Delivery.Data.Load(new ReadOptions { OnWarning = warning => Assert.Fail(warning.ToString()) }, folder.FullName);

            Assert.Equal(["York", "Hull"], data.Sites);
            Assert.Equal((new Interval(1, 2), false), (data.Toll[("York", "Hull")], data.Paved[("York", "Hull")]));
            Assert.Equal((2, "Hull", null, 15.0), (data.Horizon, data.Depot, data.Holding, Assert.Single(data.Demand).Value));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void EveryMissingFileIsNamed() => Assert.Equal(
        [new("absent.csv", "There is no such file."), new DataMessage("absent.json", "There is no such file.")],
        Assert.Throws<RegretDataException>(() => Delivery.Data.Load("absent.csv", "absent.json")).Errors);
}
