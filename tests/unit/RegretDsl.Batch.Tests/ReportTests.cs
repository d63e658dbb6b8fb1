using System.Xml.Linq;

namespace RegretDsl.Batch.Tests;

/// <summary>What the report says. How a browser shows it is tested by tests/end-to-end/report/run.</summary>
public sealed class ReportTests : Workspace
{
    // Three routes from 1 to 5, with costs: by 2 in [2, 10], by 3 in [4, 7], by 4 in [3, 9].
    // Their worst-case regrets: by 2, 10 - 3 = 7; by 3, 7 - 2 = 5; by 4, 9 - 2 = 7.
    private const string Routes = """
        {
          "Nodes": [1, 2, 3, 4, 5], "origin": 1, "destination": 5, "budget": 9,
          "Arcs": [[1, 2], [2, 5], [1, 3], [3, 5], [1, 4], [4, 5]],
          "cost": [[1, 4], [1, 6], [3, 5], [1, 2], [1, 4], [2, 5]],
          "usage": [1, 1, 1, 1, 1, 1]
        }
        """;

    // One item fits. The worst-case regrets: a, 14 - 0 = 14; b, 20 - 9 = 11; c, 20 - 1 = 19. At the midpoints a is best.
    private const string Items = """{"Items": ["a", "b", "c"], "profit": {"a": [0, 20], "b": [9, 10], "c": [1, 14]}, "weight": {"a": 1, "b": 1, "c": 1}, "capacity": 1}""";

    private string Page => At("report.html");

    [Fact]
    public void TheRegretOfAPathIsTracedToItsArcs()
    {
        XElement page = Solve("rsp", Write("routes.json", Routes));

        Assert.Contains("Proven optimal", page.Element("head").Value);
        Assert.Equal(["(1, 3)|(3, 5)", "1|3|5", "1|2|5"], Section(page, "plan").Descendants("ul").Select(list => string.Join('|', list.Elements().Select(item => item.Value))));
        Assert.Equal(["use[1, 3]|yes|no|5|1", "use[3, 5]|yes|no|2|0.5", "use[1, 2]|no|yes|-1|1.5", "use[2, 5]|no|yes|-1|2.5"], Rows(page, "sources"));
        Assert.Contains("the plan would be 0.5 ahead; uncertainty moves that by 5.5", Section(page, "sources").Value);
        Assert.Equal(["cost[2, 5]|rival|1|6|1", "cost[1, 2]|rival|1|4|1", "cost[1, 3]|plan|3|5|5", "cost[3, 5]|plan|1|2|2"], Rows(page, "intervals").Take(4));
        Assert.Contains("a path from 1 to 5 in a graph of 5 nodes and 6 arcs. The plan takes 2 arcs and the rival 2; they share 0.", Section(page, "graph").Value);
    }

    [Fact]
    public void AMaximisedPlanStandsBesideTheMidpointPlanAndTheRival()
    {
        XElement page = Solve("kp", Write("items.json", Items));

        Assert.Equal(["11", "11", "0%", "14"], Section(page, "verdict").Descendants("dd").Select(figure => figure.Value));
        Assert.Contains("This plan risks 3 less (21.4%)", Section(page, "verdict").Value);
        Assert.Equal(
            [
                "Worst-case regret|11|14|not computed", "Profit in the plan's worst case|9|20|20", "Profit at the midpoints|9.5|10|10",
                "Lowest possible profit|9|0|0", "Highest possible profit|10|20|20", "take[\"a\"]|no|yes|yes", "take[\"b\"]|yes|no|no",
            ],
            Rows(page, "comparison"));
        Assert.Equal(["take[\"a\"]|no|yes|20|10", "take[\"b\"]|yes|no|-9|0.5"], Rows(page, "sources"));
        Assert.Null(Section(page, "graph"));
    }

    [Fact]
    public void AHeuristicPlanIsNotCalledOptimal()
    {
        XElement page = Solve("rsp", Generate("graph.json", "K-12-20-0.9-3", seed: 2), "--method", "amu");

        Assert.Contains("not proven optimal", page.Element("head").Value);
        Assert.Contains("A better plan may exist", Section(page, "verdict").Value);
        Assert.DoesNotContain("has a smaller worst-case regret", page.Value);
    }

    [Fact]
    public void APlanWithoutRegretOrUncertaintySaysSo()
    {
        XElement page = Solve("kp", Write("sure.json", """{"Items": ["a"], "profit": {"a": [3, 3]}, "weight": {"a": 1}, "capacity": 1}"""));

        Assert.Contains("There is no regret", Section(page, "sources").Value);
        Assert.Contains("No value in the objective is uncertain", Section(page, "intervals").Value);
        Assert.Single(Section(page, "search").Descendants("svg"));
    }

    [Fact]
    public void AnInfeasibleModelReplacesAnOldReportWithItsConflict()
    {
        Write("report.html", "an old plan");

        Assert.NotEqual(0, Regret("solve", "kp", Write("items.json", Items), "--set", "capacity=-1", "--report", Page).ExitCode);

        XElement page = XDocument.Load(Page).Root;
        Assert.Equal(["verdict", "origin"], page.Descendants("section").Select(section => section.Attribute("id").Value));
        Assert.Equal("fits", Section(page, "verdict").Descendants("li").Single().Value);
    }

    [Fact]
    public void APathIsRecognisedWhateverItsNames()
    {
        string model = Write("chain.regret", """
            model Chain;
            set Things: string;
            param price[Things]: interval;
            var x[Things]: binary;
            minimize sum(t in Things) price[t] * x[t];
            constraint idle: x["p"] + x["q"] <= 5;
            constraint one: x["p"] + x["r"] == 1;
            constraint two: x["p"] == x["q"];
            """);

        XElement page = Solve(model, Write("things.json", """{"Things": ["p", "q", "r"], "price": {"p": [1, 2], "q": [1, 2], "r": [3, 9]}}"""));

        Assert.Contains("The plan takes 2 arcs and the rival 1", Section(page, "graph").Value);
        Assert.Equal(["one", "the other end", "two"], Section(page, "graph").Descendants("text").Select(label => label.Value).Order());
    }

    [Fact]
    public void KeysThatXmlForbidsOrThatNeverEndAreStillShown()
    {
        string data = Items.Replace("\"a\"", "\"a\\u0001\\uffff\"").Replace("\"b\"", $"\"{new string('b', 900)}-end\"");

        XElement page = Solve("kp", Write("items.json", data));

        Assert.Matches("^b+…b+-end$", Section(page, "plan").Descendants("li").Single().Value);
        Assert.Contains("a\\u0001", Section(page, "sources").Descendants("svg").Single().Value);
    }

    [Theory]
    [InlineData("report.pdf", "must end in .html")]
    [InlineData("absent/report.html", "report.html")]
    [InlineData("folder.html", "folder.html")]
    public void AReportThatCannotBeWrittenIsRefusedBeforeTheSolve(string name, string message)
    {
        Directory.CreateDirectory(At("folder.html"));

        Reply reply = Regret("solve", "kp", Write("items.json", Items), "--report", At(name));

        Assert.Contains(message, reply.Error);
        Assert.Equal((1, ""), (reply.ExitCode, reply.Out));
    }

    [Fact]
    public void AWarningReadsAsOnTheConsole()
    {
        string model = Write("model.regret", "model M;\nparam cost: interval;\nparam spare: number; // <b>\nvar x: binary;\nminimize cost * x;\nconstraint c: x <= 1;\n");

        Reply reply = Succeed("solve", model, "--set", "cost=-1..2", "--set", "spare=1", "-q", "--report", Page);

        XElement warning = Section(XDocument.Load(Page).Root, "verdict").Descendants("pre").Single().Parent;
        Assert.Contains("^^^^^", warning.Value);
        Assert.Equal(reply.Error.TrimEnd(), warning.Value, ignoreLineEndingDifferences: true);
    }

    [Fact]
    public void AKeyOfTwoLinesShowsNoEscapeCode()
    {
        XElement page = Solve("kp", Write("items.json", Items.Replace("\"b\"", "\"gas\\r\\nstove\\tB\"")));

        Assert.Contains("gas↵stove B", Section(page, "plan").Value);
        Assert.DoesNotContain("\\u00", page.Value);
    }

    [Fact]
    public void BadDataLeavesAnOldReportAlone()
    {
        Write("report.html", "an old plan");

        AssertRefused("capacity", "solve", "kp", Write("items.json", Items.Replace("\"capacity\": 1", "\"capacity\": \"large\"")), "--report", Page);

        Assert.Equal("an old plan", File.ReadAllText(Page));
    }

    private static XElement Section(XElement page, string id) => page.Descendants("section").SingleOrDefault(section => section.Attribute("id").Value == id);

    private static IEnumerable<string> Rows(XElement page, string id) =>
        Section(page, id).Descendants("tbody").Elements().Select(row => string.Join('|', row.Elements().Select(cell => cell.Value)));

    private XElement Solve(params string[] args)
    {
        Succeed(["solve", .. args, "--threads", "1", "--report", Page]);
        return XDocument.Load(Page).Root;
    }
}
