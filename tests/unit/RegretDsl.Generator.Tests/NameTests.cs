using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Compiler.Emit;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests;

/// <summary>A model that passes the binder compiles without a warning, and its text stays text.</summary>
public class NameTests
{
    private const string Body = "param c: interval; var x: binary; minimize c * x; constraint on: x >= 1;";

    [Theory]
    [InlineData("class namespace event double this base new null static return void")]
    [InlineData("item Item ITEM iTem item_ Item_ _item __item item__ itemS Items")]
    [InlineData("Data Datas Solution Scenario Model Load Equals ToString Clone GetType EqualityContract")]
    [InlineData("Solutions Clones Clone Deconstruct Scenario Data Solution PrintMembers Finalize Explanation Solve")]
    [InlineData("row model_ lph data source bind entry total index fields tuple")]
    [InlineData("Positions Find Locate Layout Schema Problem Row Family Sum1 Integers Classical")]
    [InlineData("Problems Intervals Tasks ReadData Systems SolveOptionss Formulations DataSources left right extreme Real")]
    [InlineData("Key Range Set a_b aB AB arcs_by_head Rows rows Value check")]
    [InlineData("price_x c_intervals dual_k rival_cost c cut x rival key plan k")]
    [InlineData("System RegretDsl global value await async nameof dynamic record file __arglist")]
    [InlineData("İ ı i I é e\u0301 𝒜 𝒞 ǅ ß 倉庫")]
    public void AnyNameCanPlayAnyPart(string names)
    {
        string[] parts = names.Split(' ');
        ModelFile[] files =
        [
            .. Enumerable.Range(0, parts.Length).Where(turn => Harness.IsLong || turn % 4 == 0)
                .Select(turn => new ModelFile($"/{turn}.regret", AwkwardModels.WithNames($"M{turn}", [.. parts[turn..], .. parts[..turn]]))),
        ];

        Assert.Equal(files.Length, Harness.Build(files).GetExportedTypes().Count(type => !type.IsNested));
    }

    [Fact]
    public void AModelCanHaveAnyName()
    {
        string[] names =
        [
            .. "Data Solution Scenario Model Solve Bind Explanation PlaceOf FindPlace Problem Interval Row Equals ToString".Split(' '),
            .. "plan Plan class file record required dynamic nint System RegretDsl Microsoft 𝒜 namespace.class.event A.System.Math B.RegretDsl".Split(' '),
            new string('é', 128),
        ];

        Assert.Equal(names.Length, Harness.Build([.. names.Select((name, folder) => new ModelFile($"/{folder}/model.regret", $"model {name}; {Body}"))]).GetExportedTypes().Count(type => !type.IsNested));
    }

    [Fact]
    public void TheUsersOwnTypesHideNothing()
    {
        string types = string.Concat("Interval Row Family Problem Model Relation DataSource Func SolveOptions Task KeyShape".Split(' ').Select(name => $"internal class {name} {{ }}"));

        Assert.NotNull(Harness.Build([new("/m.regret", $"model Shop.Plan; {Body}")], types, $"namespace Shop {{ {types} }}").GetType("Shop.Plan"));
    }

    [Theory]
    [InlineData("Shop.Plan", "namespace Shop { class NAME { } }")]
    [InlineData("Shop.Plan", "namespace Shop { class NAME<T> { } class NAME<T, U> { } }")]
    [InlineData("Shop.Plan", "namespace Shop.NAME { class Inner { } }")]
    [InlineData("Shop.Plan", "namespace Shop { partial class Plan { class NAME { } } }")]
    [InlineData("Shop.Deep.Plan", "namespace Shop { class NAME { } }")]
    [InlineData("Plan", "namespace Other { class NAME { } }")]
    public void NoImportedNameIsHiddenByTheUsersOwn(string model, string declaration)
    {
        string types = string.Concat(CSharpEmitter.ImportedTypes.Concat(CSharpEmitter.ImportedRoots).Select(name => declaration.Replace("NAME", name, StringComparison.Ordinal)));
        ModelFile file = new("/m.regret", $"model {model}; set S: int; param w[S]: int; {Body}");

        Assert.NotNull(Harness.Build([file], $"global using Other; namespace Other {{ }} {types}").GetType(model));
    }

    [Fact]
    public void OnlyATakenNameIsQualified()
    {
        ModelFile[] files = [new("/a.regret", $"model Shop.Plan; set S: int; set Problems(a in S, b in S); {Body}"), new("/b.regret", $"model Shop.Formulation; {Body}")];

        string source = Harness.Driver(files).RunGenerators(Harness.Project("namespace Shop { class Interval { } } class SolveOptions { }")).GetRunResult().GeneratedTrees[0].ToString();

        Assert.Equal(
            ["RegretDsl.Generated.Problem", "RegretDsl.Interval", "RegretDsl.Modeling.Formulation", "Shop.Plan"],
            Regex.Matches(source, @"global::([\w.]+)").Select(match => match.Groups[1].Value.Replace(".Explanation", "", StringComparison.Ordinal).Replace(".Schema", "", StringComparison.Ordinal)).Distinct().Order());
    }

    [Theory]
    [InlineData("if true then 1 else 2")]
    [InlineData("if 1 > 2 and not false then 1 else 2")]
    [InlineData("sum(i in 1..2 where i == i and false) 1")]
    [InlineData("sum(i in 1..2 where sum(j in 1..i) sum(m in 1..j) 1 > 0) sum(j in 1..(sum(m in 1..2) m)) 1")]
    [InlineData("2147483647 * 2147483647 - -2147483647 - 3000000000 - 123456789012345678")]
    [InlineData("- - -k / -1 - -(-k)")]
    [InlineData("if k > 1e300 or (k == 1) == (k == 2) then 0.1 else 5e-324")]
    public void OddArithmeticCompiles(string value) => Assert.Equal("M", Harness.Compile($"model M; param k: int; {Body} constraint odd: x <= ({value});").Name);

    [Fact]
    public void TextNeverBecomesCode()
    {
        string model = AwkwardModels.Everything.Replace("]]>", "\u2028 class A {} \u0085 class B {} \u2029 \u202E \uFFFF \u0001", StringComparison.Ordinal)
            .Replace("[x]", "\u2028 class C {}", StringComparison.Ordinal);

        var assembly = Harness.Build([new("/a\"; class D {} \n*/ \\u000A.regret", model + "\nconstraint missing: x_1[\"</c>{0}\"] <= 1;")]);

        Assert.Equal(["Größe_α"], assembly.GetTypes().Where(type => !type.IsNested && !type.Name.StartsWith('<') && type.Namespace is null).Select(type => type.Name));
        RegretProblem problem = RegretModel.In(assembly).BindJson("""{ "倉庫": ["a"], "𝒮_é": [], "λ": [1] }""");
        Assert.Contains("x_1[\"</c>{0}\"] does not exist", Assert.Throws<RegretDataException>(() => problem.Classical).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void OutputIsTheSameInEveryCulture(string culture)
    {
        static string Output(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            var model = Harness.Analyze(AwkwardModels.Everything + "set Items: int; param index[Items]: number >= -1234.5; constraint In: x_1[\"i\"] <= min(1, 0.25);");
            return CSharpEmitter.Emit(model, "index", "m.regret") + string.Concat(Enum.GetValues<ExplainFormat>().Select(format => Explainer.Explain(model, format)));
        }

        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            Assert.Equal(Output(CultureInfo.InvariantCulture), Output(new CultureInfo(culture)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("Acme.Tools", "Acme.Tools.M")]
    [InlineData("my-app.2024.class", "my_app._2024.class.M")]
    [InlineData("", "M")]
    public void AModelWithoutANamespaceTakesTheProjects(string root, string type) =>
        Assert.NotNull(Harness.Build([], CSharpEmitter.Emit(Harness.Analyze($"model M; {Body}"), root, "m.regret").Source).GetType(type));
}
