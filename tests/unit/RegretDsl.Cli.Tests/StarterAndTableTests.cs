using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace RegretDsl.Cli.Tests;

public sealed class StarterAndTableTests : Workspace
{
    private const string Items = """
        item,profit_lower,profit_upper,weight
        tent,25,51,5.0
        stove,3,19,3.0
        café press,33,64,5.5
        rope,26,45,2.5
        camera,31,53,2.0
        first aid kit,38,51,6.0
        lantern,33,41,8.5
        axe,19,27,2.5
        radio,7,46,6.5
        """;

    private static readonly string Knapsack = Case("knapsack", "model.regret");

    [Theory]
    [InlineData("portfolio", "Portfolio")]
    [InlineData("2027 road-works", "Plan2027RoadWorks")]
    public void TheStarterSolvesWithoutAWarning(string name, string model)
    {
        Run("new", At(name)).Succeeded();
        Outcome outcome = Run("solve", At($"{name}/{name}.regret"), At($"{name}/data"), "--json", "--quiet").Succeeded();
        int[] costs = [40, 30, 35, 25, 10, 20];
        double least = Instances.Enumerate([35, 5, 45, 0, 15, 28], [60, 100, 55, 85, 25, 32], maximize: true, plan => costs.Zip(plan, (cost, funded) => cost * funded).Sum() <= 90);
        Assert.Equal((model, least, ""), (outcome.Text("model"), outcome.Number("regret"), outcome.Error));
    }

    [Fact]
    public void NewAndTemplateNeverOverwrite()
    {
        string scalars = Write("plan/data/scalars.csv", "mine");
        Run("new", At("plan")).Refused("already exists");
        Run("template", "kp", "-o", At("plan/data")).Refused("already exists");
        Assert.Equal([scalars], Directory.GetFiles(Folder, "*", SearchOption.AllDirectories));
        Assert.Equal("mine", File.ReadAllText(scalars));
    }

    [Fact]
    public void AFilledInTemplateSolves()
    {
        Run("template", Knapsack, "-o", At("data")).Succeeded();
        File.AppendAllLines(At("data/Items.csv"), Items.Split('\n').Skip(1));
        Write("data/scalars.csv", File.ReadAllText(At("data/scalars.csv")).Replace("capacity,", "capacity,20"));
        GivesTheKnapsackAnswer(At("data"));
    }

    [Fact]
    public void OneTableAndASetting() => GivesTheKnapsackAnswer(Write("items.csv", Items), "--set", "capacity=20");

    [Fact]
    public void ATableFromAEuropeanSpreadsheet() => GivesTheKnapsackAnswer(
        Write("items.csv", Items.Replace(',', ';').Replace('.', ',').ReplaceLineEndings("\r\n"), Encoding.Latin1), "--set", "capacity=20");

    [Fact]
    public void TheReadingOptionsReachTheReader() => GivesTheKnapsackAnswer(
        Write("items.csv", Items.Replace(',', '|').Replace(".", ",").Replace("2,5", "2,500"), Encoding.Latin1),
        "--set", "capacity=20", "--delimiter", "|", "--decimal", "comma", "--encoding", "latin1");

    [Fact]
    public void AWorkbook()
    {
        WriteWorkbook(At("data.xlsx"), ("Items", Items), ("scalars", "name,value\ncapacity,20"));
        GivesTheKnapsackAnswer(At("data.xlsx"));
    }

    [Fact]
    public void AModelFileInUtf16() => Assert.Equal(
        Expected("knapsack", "regret"),
        Run("solve", Write("model.regret", File.ReadAllText(Knapsack).ReplaceLineEndings("\r\n"), Encoding.Unicode), Case("knapsack", "data.json"), "--json").Succeeded().Number("regret"));

    private static void GivesTheKnapsackAnswer(params string[] data)
    {
        Outcome outcome = Run(["solve", Knapsack, .. data, "--json"]).Succeeded();
        Assert.Equal(Expected("knapsack", "regret"), outcome.Number("regret"));
        Assert.Contains("café press", outcome.Out);
    }

    private static void WriteWorkbook(string path, params (string Name, string Csv)[] sheets)
    {
        XNamespace main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        XNamespace references = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        Add("xl/workbook.xml", new XElement(main + "workbook", new XElement(main + "sheets", sheets.Select((sheet, number) =>
            new XElement(main + "sheet", new XAttribute("name", sheet.Name), new XAttribute("sheetId", number + 1), new XAttribute(references + "id", $"r{number}"))))));
        Add("xl/_rels/workbook.xml.rels", new XElement(package + "Relationships", sheets.Select((_, number) => new XElement(
            package + "Relationship", new XAttribute("Id", $"r{number}"), new XAttribute("Type", $"{references.NamespaceName}/worksheet"), new XAttribute("Target", $"worksheets/{number}.xml")))));
        for (int number = 0; number < sheets.Length; number++)
        {
            Add($"xl/worksheets/{number}.xml", new XElement(main + "worksheet", new XElement(main + "sheetData", sheets[number].Csv.Split('\n').Select(line =>
                new XElement(main + "row", line.Split(',').Select(Cell))))));
        }

        XElement Cell(string text) => char.IsDigit(text[0])
            ? new XElement(main + "c", new XElement(main + "v", text))
            : new XElement(main + "c", new XAttribute("t", "inlineStr"), new XElement(main + "is", new XElement(main + "t", text)));

        void Add(string name, XElement content)
        {
            using Stream stream = zip.CreateEntry(name).Open();
            content.Save(stream);
        }
    }
}
