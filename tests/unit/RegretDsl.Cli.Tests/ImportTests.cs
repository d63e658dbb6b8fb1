using System.IO.Compression;
using System.Text.Json;
using static System.FormattableString;

namespace RegretDsl.Cli.Tests;

/// <summary>Models that other tools wrote, through every command.</summary>
public class ImportTests : Workspace
{
    private static readonly string Pyomo = Case("import", "pyomo.lp");

    public static TheoryData<string, string, int, double> Writers => new()
    {
        { "glpsol.lp", "open({0})", 1, 100 },
        { "glpsol.mps", "open[{0}]", 1, 0 },
        { "glpsol-fixed.mps", "C000000{1}", 1, 0 },
        { "cbc.lp", "open({0})", -1, 100 },
        { "cbc.mps.gz", "open({0})", -1, 100 },
        { "pulp.lp", "open_{0}", 1, 0 },
        { "pulp.mps", "open_{0}", 1, 0 },
        { "pyomo.lp", "open({0})", 1, 100 },
        { "pyomo.mps", "open({0})", 1, 100 },
    };

    // CBC writes the negated objective. PuLP's files, and GLPK's MPS files, have lost the constant.
    [Theory]
    [MemberData(nameof(Writers))]
    public void EachWritersFileGivesTheEnumeratedRegret(string file, string pattern, int sign, double constant)
    {
        string[] sense = file.StartsWith("glpsol", StringComparison.Ordinal) ? ["--sense", "max"] : [];
        foreach (Interval[] profits in new[] { Plant.OnBinaries, Plant.OnAll })
        {
            Outcome result = Run(["solve", Case("import", file), Table(profits, pattern, sign), "--json", "-q", .. sense]).Succeeded();

            string[] names = Plant.Names(pattern);
            JsonElement solution = result.Json.GetProperty("solution"), worstCase = result.Json.GetProperty("worstCase").GetProperty("cost");
            double ValueOf(string name) => solution.GetProperty(name).EnumerateArray().Sum(entry => entry.GetProperty("value").GetDouble());
            double objective = worstCase.EnumerateArray().Sum(entry => entry.GetProperty("value").GetDouble() * ValueOf(entry.GetProperty("index")[0].GetString()));
            Assert.Equal(("optimal", ""), (result.Text("status"), result.Error));
            Assert.Equal(Plant.LeastRegret(profits), result.Number("regret"), 6);
            Assert.Equal(Plant.LeastRegret(profits), Plant.RegretOf(Array.ConvertAll(names, ValueOf), profits), 6);
            Assert.Equal(names.Order(), solution.EnumerateObject().Select(variable => variable.Name).Order());
            if (profits == Plant.OnBinaries)
            {
                Assert.Equal((sign * constant) + objective, result.Number("solutionObjective"), 6);
            }
        }
    }

    [Theory]
    [InlineData("regret")]
    [InlineData("relative")]
    public void ASpreadGivesTheRegretOfTheSameModelInTheLanguage(string criterion)
    {
        string data = Write("data.json", """
            { "Sites": ["Leeds", "York", "Hull", "Bath"], "profit": [[6, 18], [4.5, 13.5], [3.5, 10.5], [2.5, 7.5]], "size": [5, 4, 3, 2], "perTruck": [-6, -2], "perUnit": [1, 3] }
            """);

        Outcome written = Run("solve", Case("import", "plant.regret"), data, "--criterion", criterion, "--json").Succeeded();
        Outcome imported = Run("solve", Pyomo, "--spread", "50%", "--criterion", criterion, "--json").Succeeded();

        Assert.True(written.Number("regret") > 0);
        Assert.Equal(written.Number("regret"), imported.Number("regret"), 5);
    }

    [Theory]
    [InlineData("any.csv", "variable,lower,upper\nopen(Leeds),2,20\nopen(Hull),1,13\n")]
    [InlineData("any.csv", "Variable;Min cost (EUR);Max cost (EUR);note\nopen(Leeds);2,0;20;x\nopen(Hull);1;13;\n")]
    [InlineData("any.csv", "name,interval\nopen(Leeds),2..20\nopen(Hull),\"[1, 13]\"\ntrucks,\n")]
    [InlineData("cost.tsv", "high\tlow\tvariable\n20\t2\topen(Leeds)\n13\t1\topen(Hull)\n")]
    [InlineData("any.json", """{ "cost": { "open(Leeds)": [2, 20], "open(Hull)": [1, 13] } }""")]
    public void TheTableTakesAnyLayoutAndOtherCostsStay(string name, string text) => Assert.Equal(
        Plant.LeastRegret([(2, 20), 9, (1, 13), 5, -4, 2]), Run("solve", Pyomo, Write(name, text), "--json").Succeeded().Number("regret"), 6);

    [Fact]
    public void ASpreadWidensWhatIsNotListed() => Assert.Equal(
        Plant.LeastRegret([(6, 18), (4.5, 13.5), (3.5, 10.5), (2.5, 7.5), -4, 2]),
        Run("solve", Pyomo, Write("c.csv", "variable,cost\ntrucks,-4\n"), "--set", "cost[inflow]=2", "--spread", "0.5", "--json").Succeeded().Number("regret"),
        6);

    [Fact]
    public void APlanIsWrittenAndEvaluatedUnderTheFilesNames()
    {
        string table = Table(Plant.OnBinaries);
        Outcome solved = Run("solve", Pyomo, table, "-o", At("plan.csv"), "--report", At("page.html")).Succeeded();
        string[] rows = File.ReadAllLines(At("plan.csv"));
        string chosen = rows[1].Split(',')[0];

        Assert.Equal("variable,value", rows[0]);
        Assert.StartsWith("open(", chosen);
        Assert.Contains(chosen, solved.Out);
        Assert.Contains(chosen, File.ReadAllText(At("page.html")));
        Assert.Equal(Plant.LeastRegret(Plant.OnBinaries), Run("evaluate", Pyomo, table, "--solution", At("plan.csv"), "--json").Succeeded().Number("regret"), 6);

        // What the plan leaves open is completed: three trucks earn 5 - 4 each.
        Outcome partial = Run("evaluate", Pyomo, table, "--solution", Write("mine.csv", "variable,value\nopen(York),1\nopen(Bath),1\n"), "--json").Succeeded();
        Assert.Equal(Plant.RegretOf([0, 1, 0, 1, 3, 7.5], Plant.OnBinaries), partial.Number("regret"), 6);

        Outcome broken = Run("evaluate", Pyomo, table, "--solution", Write("bad.csv", "variable,value\nopen(York),1\ntrucks,1\ninflow,4\n"));
        Assert.Equal(2, broken.ExitCode);
        Assert.Contains("c_u_haul_", broken.Out);
        Run("evaluate", Pyomo, table, "--solution", Write("odd.csv", "variable,value\nYork,1\n")).Refused("odd.csv, row 2", "The nearest name is");
    }

    [Theory]
    [InlineData("again.lp", "open({0})", 1)]
    [InlineData("again.mps", "open[{0}]", -1)]
    public void AnExportKeepsTheNamesThatItsFormatAllows(string file, string pattern, int sign)
    {
        Run("export", Case("import", "glpsol.mps"), "--sense", "maximize", "--spread", "0%", "-o", At(file)).Succeeded();
        string table = Table(Plant.OnBinaries, pattern, sign);
        File.WriteAllText(table, File.ReadAllText(table).Replace("inflow", sign > 0 ? "_inflow" : "inflow", StringComparison.Ordinal));

        Assert.Equal(Plant.LeastRegret(Plant.OnBinaries), Run("solve", At(file), table, "--json").Succeeded().Number("regret"), 6);
    }

    [Fact]
    public async Task ABatchRunsOneModelOnManyTables()
    {
        (await RunProcess("batch", Case("import", "glpsol.mps"), Table(Plant.OnAll, "open[{0}]"), "--sense", "max", "--spread", "10%", "-o", "runs")).Succeeded();

        string record = Assert.Single(Directory.GetFiles(At("runs"), "costs.auto.json", SearchOption.AllDirectories));
        Assert.Equal(Plant.LeastRegret(Plant.OnAll), JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(record)).GetProperty("result").GetProperty("regret").GetDouble(), 6);
    }

    [Fact]
    public void TheTemplateListsEveryCost()
    {
        Run("template", Pyomo, "-o", At("data")).Succeeded();

        Assert.Equal(["variable,lower,upper", "open(Leeds),12,12"], File.ReadAllLines(At("data/costs.csv"))[..2]);
        Assert.Equal(0, Run("solve", Pyomo, At("data"), "--json").Succeeded().Number("regret"));
    }

    [Fact]
    public void DoubtsAreWarnedOf()
    {
        Assert.Contains("--sense maximize", Run("check", Case("import", "glpsol.mps")).Succeeded().Error);
        Assert.Contains("opposite sign", Run("check", Case("import", "cbc.lp"), Table(Plant.OnBinaries)).Succeeded().Error);
    }

    [Fact]
    public void MistakesNameTheirCure()
    {
        Run("solve", Pyomo, Write("c.csv", "variable,lower,upper\nopen[Leeds],1,2\n")).Refused("c.csv, row 2", "The nearest name is \"open(Leeds)\"");
        Run("solve", Pyomo, Write("c.csv", "variable,lower,upper\n")).Refused("c.csv", "gives no cost");
        Run("solve", Pyomo).Refused("--spread 20%");
        Run("solve", Pyomo, "--spread", "20").Refused("--spread must be a percentage");
        Run("solve", Pyomo, "--spread", "5%", "--sense", "min").Refused("says that it maximises");
        Run("solve", "kp", "--spread", "5%").Refused("--spread applies only");
        Run("explain", Pyomo).Refused("regret export");
        Run("solve", Write("open.lp", "min\n 2 x + 3 y\nst\n x + y >= 1\nend\n"), "--spread", "50%").Refused("The cost of x is uncertain", "an upper bound");
    }

    [Fact]
    public void TheNearestNameIsFoundAmongMany()
    {
        string model = Write("wide.lp", $"min\n{string.Concat(Enumerable.Range(0, 25_000).Select(number => Invariant($"+ x({number})\n")))}end\n");

        Run("check", model, Write("c.csv", "variable,cost\nx[24001],1..2\n")).Refused("The nearest name is \"x(24001)\"");
    }

    [Fact]
    public void NamesStayTextInPlansAndPages()
    {
        string model = Write("m.mps", "ROWS\n N o\nCOLUMNS\n =1+1 o -1\n <b>,x o -2\nBOUNDS\n BV B =1+1\n BV B <b>,x\nENDATA\n");

        Run("template", model, "-o", At("data")).Succeeded();
        Run("solve", model, At("data"), "-o", At("plan.csv"), "--report", At("page.html")).Succeeded();

        Assert.Equal(["variable,value", "'=1+1,1", "\"<b>,x\",1"], File.ReadAllLines(At("plan.csv")));
        Assert.DoesNotContain("<b>,x", File.ReadAllText(At("page.html")));
        Assert.Equal(0, Run("evaluate", model, "--spread", "9%", "--solution", At("plan.csv"), "--json").Succeeded().Number("regret"));
    }

    [Fact]
    public void AFileThatIsCutAnywhereIsRefused()
    {
        foreach (string file in new[] { "glpsol.lp", "pulp.mps" })
        {
            string text = File.ReadAllText(Case("import", file)).TrimEnd();
            for (int length = 0; length < text.Length; length += 7)
            {
                Run("check", Write(file, text[..length])).Refused(file);
            }
        }

        using (var packed = new GZipStream(File.Create(At("whole.LP.GZ")), CompressionLevel.Optimal))
        {
            packed.Write(File.ReadAllBytes(Pyomo));
        }

        Run("check", At("whole.LP.GZ")).Succeeded();
        File.WriteAllBytes(At("half.lp.gz"), File.ReadAllBytes(At("whole.LP.GZ"))[..150]);
        Run("check", At("half.lp.gz")).Refused("half.lp.gz");
    }

    private string Table(Interval[] profits, string pattern = "open({0})", int sign = 1) => Write("costs.csv", string.Join('\n', Plant.Names(pattern)
        .Zip(profits, (name, profit) => Invariant($"{name},{(sign > 0 ? profit.Lower : -profit.Upper)},{(sign > 0 ? profit.Upper : -profit.Lower)}"))
        .Prepend("variable,lower,upper")));
}
