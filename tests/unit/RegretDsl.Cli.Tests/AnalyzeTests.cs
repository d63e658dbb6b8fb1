using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;

namespace RegretDsl.Cli.Tests;

/// <summary>One of three sites is chosen, so each regret is a site's highest cost less the lowest cost of another.</summary>
public class AnalyzeTests : Workspace
{
    private const string Awkward = "=1+1 <b>_x0041_";

    private readonly string[] inputs;

    public AnalyzeTests() => inputs =
    [
        Write("sites.regret", """
            model Sites;
            set Sites: string;
            param cost[Sites]: interval;
            var open[Sites]: binary;
            minimize sum(s in Sites) cost[s] * open[s];
            constraint one: sum(s in Sites) open[s] == 1;
            """),
        Write("sites.csv", $"site,cost_lower,cost_upper\nLeeds,0,10\n007,5,7\n{Awkward},3,9\n"),
        "--quiet",
    ];

    [Fact]
    public void TheJsonHasEveryFigure()
    {
        // Leeds regrets 10 - 3 = 7, 007 regrets 7 - 0 = 7, and the third 9 - 0 = 9. Fixing Leeds out settles the tie.
        string own = Write("own.csv", "variable,index1,value\nopen,Leeds,1\n");
        Outcome outcome = Run(["analyze", .. inputs, "--fix", "open[Leeds]=0", "--solution", own, "--json"]).Succeeded();
        JsonElement analysis = outcome.Json.GetProperty("analysis");
        double[] Figures(string list, string field) => [.. analysis.GetProperty(list).EnumerateArray().Select(entry => entry.GetProperty(field))
            .Select(figure => (figure.ValueKind == JsonValueKind.Object ? figure.GetProperty("atMost") : figure).GetDouble())];

        Assert.Equal((7, 0), (outcome.Number("regret"), outcome.Json.GetProperty("fixed").GetProperty("open[\"Leeds\"]").GetInt32()));
        Assert.True(analysis.GetProperty("proven").GetBoolean());
        Assert.Equal([6, 6, 6, 5], Figures("comparison", "midpointValue"));
        Assert.Equal([7, 10], Figures("comparison", "worstValue")[2..]);
        Assert.Equal([9], Figures("alternatives", "leastRegret"));
        Assert.Equal([2, 2], Figures("overrulings", "cost"));
        Assert.Equal([3, 1, 1], Figures("sharpenings", "fall"));
        Assert.Equal([1, 2.5, 4, 5.5, 7, 8.5, 10], Figures("scales", "leastRegret"));
    }

    [Fact]
    public void TheConsoleAndThePageAskTheSameQuestions()
    {
        Outcome outcome = Run(["analyze", .. inputs, "--report", At("page.html")]).Succeeded();
        string page = File.ReadAllText(At("page.html"));
        Assert.All(["What else could we do?", "Which decisions are close calls?", "What should we find out first?"], question => Assert.True(outcome.Out.Contains(question) && page.Contains(question)));
        Assert.Contains("The regret as all intervals shrink or grow", page);
        Assert.DoesNotContain("<b>", page);
    }

    [Fact]
    public void AWorkbookKeepsTextAsTextAndIsReadBack()
    {
        Outcome outcome = Run(["analyze", .. inputs, "--fix", $"open[{Awkward}]=1", "--output", At("plan.xlsx")]).Succeeded();
        Assert.Contains("but not the rival", outcome.Prose);
        Assert.Equal(9, Run(["evaluate", .. inputs[..2], "--solution", At("plan.xlsx"), "--json"]).Succeeded().Number("regret"));

        using ZipArchive book = ZipFile.OpenRead(At("plan.xlsx"));
        XDocument[] sheets = [.. book.Entries.Where(entry => entry.FullName.Contains("worksheets/sheet")).Select(entry => XDocument.Load(entry.Open()))];
        Assert.Equal(7, sheets.Length);
        Assert.DoesNotContain(sheets.SelectMany(sheet => sheet.Descendants()), element => element.Name.LocalName == "f");
    }

    [Fact]
    public void ValuesThatLeaveNoPlanAreExplained()
    {
        Outcome outcome = Run(["solve", .. inputs, "--fix", "open[Leeds]=1", "--fix", "open[\"007\"]=yes"]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("open[\"007\"] fixed at 1", outcome.Out);
    }

    [Theory]
    [InlineData("open[Leds]=1", "open[Leeds]")]
    [InlineData("open[Leeds]", "a variable and its value")]
    [InlineData("open[Leeds]<=1", "a variable and its value")]
    [InlineData("open[Leeds]=2", "at most 1")]
    public void ABadFixIsRefused(string text, string reason) => Run(["solve", .. inputs, "--fix", text]).Refused(reason);
}
