using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Summarize;

namespace RegretDsl.Batch.Tests;

/// <summary>The batches here are made up, with figures whose statistics are easy to work out by hand.</summary>
public class SummarizeTests : Workspace
{
    private static readonly Made[] Two =
    [
        new("g_1", Method.Amu, 100, 50, 1), new("g_1", Method.Lph, 80, 0, 2), new("g_1", Method.Benders, 80, 80, 10), new("g_1", Method.Auto, 80, 80, 2),
        new("g_2", Method.Amu, 200, 100, 3), new("g_2", Method.Lph, 250, 0, 4), new("g_2", Method.Benders, 200, 120, 60), new("g_2", Method.Auto, 160, 160, 6),
    ];

    [Fact]
    public void TheTablesFollowThePapersDefinitions()
    {
        Make(Two);

        Dictionary<string, string> row = Row("--bound", "benders");

        // AMU's gaps are 20 and 40, LPH's 0 and 52; LPH improves on AMU by 20 and -25.
        Assert.Equal("g 2 2 30 3 26", Cells(row, "group instances amu_seconds amu_gap_mean lph_seconds lph_gap_mean"));
        Assert.StartsWith("14.1421356", row["amu_gap_sd"]);
        Assert.Equal("1 10 20 2 4", Cells(row, "benders_solved benders_seconds benders_gap_mean auto_solved auto_seconds"));
        Assert.Equal("2 1 -25 20 -2.5", Cells(row, "lph_compared lph_better_or_tied lph_improvement_min lph_improvement_max lph_improvement_mean"));
    }

    [Theory]
    [InlineData("best", "20")]
    [InlineData("own", "50")]
    [InlineData("reference", "27.5")]
    public void TheBoundCanBeChosen(string bound, string gap)
    {
        Make(Two);

        Assert.Equal(gap, Row("--bound", bound, "--reference", Write("known.csv", "instance,lower,upper\ng_1,70,\ng_2,150,\n"))["amu_gap_mean"]);
    }

    [Fact]
    public void ATieCountsAsBetterAndZeroRegretHasNoGap()
    {
        Make([new("a", Method.Amu, 0, 0, 1), new("a", Method.Lph, 0, 0, 1)]);

        Assert.Equal("1 0 0 0", Cells(Row(), "lph_better_or_tied lph_better lph_improvement_mean amu_gap_mean"));
    }

    [Fact]
    public void AFailedRunCountsAgainstItsMethodAndAMissingOneDoesNot()
    {
        Make([new("g_1", Method.Auto, 8, 8, 1), new("g_2", Method.Auto, null, 0, 9), new("g_3", Method.Amu, 8, 4, 1)]);

        Assert.Equal("3 2 1 1 1 50", Cells(Row(), "instances auto_run auto_no_plan auto_solved auto_seconds auto_gap_mean"));
        Assert.Contains("Runs still to do, left out: 3.", Succeed("summarize", Output).Out);
    }

    [Theory]
    [InlineData("utf-8", "family,instance,lower,upper\nx,g_1.json,80,80\nx,g_2,100,200\nx,other,1,2\n")]
    [InlineData("utf-16", "Known bounds\r\n\r\n Upper ;Instance;LOWER\r\n80,0;\"g_1\";79,5\r\n200;data/g_2.json;\r\n")]
    public void AReferenceShowsMatchesAndRecords(string encoding, string text)
    {
        Make(Two);
        File.WriteAllText(At("known.csv"), text, Encoding.GetEncoding(encoding));

        Dictionary<string, string> row = Row("--reference", At("known.csv"));

        Assert.Equal("2 1 0 12.5 2 1 -10", Cells(row, "listed amu_reached amu_beaten amu_excess auto_reached auto_beaten auto_excess"));
        Assert.Contains("g_2: regret 160 beats the reference's 200", Succeed("summarize", Output, "--reference", At("known.csv")).Out);
    }

    [Theory]
    [InlineData("instance,lower,upper\ng_1,70,79", "the lower bound 80 of auto exceeds the regret 79 of the reference")]
    [InlineData("instance,lower,upper\ng_2,161,300", "the lower bound 161 of the reference exceeds the regret 160 of auto")]
    [InlineData("instance,lower,upper\ng_1,many,90", "many")]
    [InlineData("instance,lower,upper\ng_1,90,80", "above")]
    [InlineData("instance,lower,upper\ng_1,1,90\ng_1,2,90", "twice")]
    [InlineData("instance,lower,upper\nother,1,2", "no row names an instance")]
    [InlineData("a,b\n1,2", "instance, lower and upper")]
    public void AContradictionOrABadReferenceFails(string text, string message)
    {
        Make(Two);

        AssertRefused(message, "summarize", Output, "--reference", Write("known.csv", text));
    }

    [Theory]
    [InlineData("csv", "\n\"'=a|b_&%,<i>\",1,")]
    [InlineData("markdown", "\n| =a\\|b\\_\\&%,\\<i\\> | 1 |")]
    [InlineData("latex", "\n=a\\textbar{}b\\_\\&\\%,\\textless{}i\\textgreater{} & 1 &")]
    [InlineData("text", "\n=a|b_&%,<i>  1  ")]
    public void ANameStaysText(string format, string expected)
    {
        var table = new Table("Title", [new("", "Group", "group"), new("", "N", "n"), new("amu", "Time", "time")], [["=a|b_&%,<i>", 1, 2.0]], []);
        using var text = new StringWriter { NewLine = "\n" };

        new TableWriter(table, text).Write(Enum.Parse<TableFormat>(format, ignoreCase: true));

        Assert.Contains(expected, text.ToString());
    }

    [Theory]
    [InlineData("K-1000-200-0.9-5_s10", "K-1000-200-0.9-5")]
    [InlineData("K-1000-200-0.9-5", "K-1000-200-0.9-5")]
    [InlineData("M.scp4-1000", "M.scp4-1000")]
    [InlineData("B51030", "B.scp5-0.3")]
    [InlineData("M401-2", "M.scp4-1000")]
    [InlineData("K605-3", "KZ.scp6-1000")]
    [InlineData("a0504010-3", "a0504010")]
    public void InstancesFallIntoThePapersGroups(string name, string group) => Assert.Equal(group, Grouping.Default(name));

    [Fact]
    public void APatternRegroups()
    {
        Make(Two);

        Assert.Equal(["group", "1", "2", "All", ""], Succeed("summarize", Output, "--format", "csv", "--group", @"_(\d)").Out.Split('\n').Select(line => line.Split(',')[0]));
        AssertRefused("regular expression", "summarize", Output, "--group", "(");
    }

    [Fact]
    public void TheProfileHoldsRatiosToTheBestMethod()
    {
        Make(Two);
        var results = BatchResults.Read(new BatchFolder(Output), Grouping.Default, new Dictionary<string, ReferenceBounds>());

        Assert.Equal([[], [], [5], [1, 1]], PerformanceProfile.Of(results, ProfileMeasure.Time).Curves.Select(curve => curve.Ratios));
        Assert.Equal([[1.25, 1.25], [1, 1.5625], [1, 1.25], [1, 1]], PerformanceProfile.Of(results, ProfileMeasure.Regret).Curves.Select(curve => curve.Ratios));

        Succeed("summarize", Output, "--profile", At("profile.svg"));
        string[] texts = [.. XDocument.Load(At("profile.svg")).Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
        Assert.Superset(new HashSet<string> { "Time to prove the optimum, 2 instances", "amu", "lph", "benders", "auto" }, texts.ToHashSet());
    }

    private static string Cells(Dictionary<string, string> row, string keys) => string.Join(' ', keys.Split(' ').Select(key => row[key]));

    private Dictionary<string, string> Row(params string[] options)
    {
        string[] lines = Succeed(["summarize", Output, "--format", "csv", .. options]).Out.Split('\n');
        return lines[0].Split(',').Zip(lines[1].Split(',')).ToDictionary();
    }

    private void Make(Made[] runs)
    {
        var settings = new BatchSettings("1", Source.BuiltIn("scp"), [], ["--threads", "1"]);
        var folder = new BatchFolder(Directory.CreateDirectory(Output).FullName);
        folder.Adopt(new(BatchPlan.CurrentFormat, settings, [.. runs.Select(run => run.Method).Distinct()], [.. runs.Select(run => Source.BuiltIn(run.Instance)).Distinct()]));
        foreach (Made made in runs)
        {
            var run = new Run(settings, Source.BuiltIn(made.Instance), made.Method);
            JsonElement? result = made.Regret is null ? null : JsonSerializer.SerializeToElement(new
            {
                status = made.Regret == made.Bound ? "optimal" : "feasible",
                stop = "finished",
                regret = made.Regret,
                regretExact = true,
                lowerBound = made.Bound,
                seconds = made.Seconds,
            });
            folder.Save(run, new(made.Instance, made.Method, run.Fingerprint, result is null ? Outcome.Crashed : Outcome.Finished, null, made.Seconds, result));
        }
    }

    private sealed record Made(string Instance, Method Method, double? Regret, double Bound, double Seconds);
}
