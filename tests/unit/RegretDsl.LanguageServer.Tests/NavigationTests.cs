using System.Text.RegularExpressions;
using static RegretDsl.LanguageServer.Tests.Editor;

namespace RegretDsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public class NavigationTests(Editor editor)
{
    /// <summary>Each « » is an occurrence of the name at the caret; the first is its declaration.</summary>
    public static TheoryData<string> Occurrences =>
    [
        "set «S»: int; param p[«S»]: «S»; /* S */ param n = count(«‸S»);",
        "set S: int; var x[S]: binary; minimize sum(«i» in S) x[«‸i»] + sum(i in S) x[i];",
        "set S: int; set R(«a» in S, b in S) where «a» < b; param n = sum(a in R) a.«‸a»;",
        "set S: int; set R(a in S, b in S); var x[R]: binary; constraint c[«v» in S]: sum((«‸v», j) in R) x[«v», j] <= 1;",
        "set S: int; set R(a in S, b in S); param p[(«i», j) in R] = «i‸» + j;",
        "var «x»: binary; minimize «x»; relax «‸x» >= 0;",
        "set S: int; check c: exists(«i» in S) «‸i» > max(j in S) j * «i» and forall(i in S) i > 0;",
        "set S: int; param «next»: int; check c[i in S]: next(i) > «‸next»;",
        "param «check»: int; check c: «‸check» > 0;",
        "set S: int; scenario «f» in S; param p[S]: number; param q = p[«‸f»] + «f»;",
        "set S: int; set R(«a» in S, b in S); scenario r in R; param q = r.«‸a»;",
        "param «c»: interval; assume calm: rise(«‸c») <= upper(«c») - «c»;",
        "param «recourse»: int; var x: integer >= «‸recourse» recourse;",

        // Half-typed.
        "set S: int; set R(«a» in S, b in S); scenario r in R; param q = r.«‸a» * ",
        "set S: int; set R(a in S, b in S); scenario «f» in S; assume c: sum((«‸f», j) in R) «f» * ",
        "param «recourse»: int; var x: integer >= «‸recourse» recourse <= ",
        "set S: int; check c: exists(«i» in S) «‸i» + 1 > «i» and forall(i in S) i > ",
        "param «n»: int;\nconstraint c: «n» * ( \nconstraint d: «‸n» <= 1;",
        "param «n»[\nparam m = «‸n»;",
        "set S: int; var x[S]: binary; minimize sum(«i» in S) x[«‸i»] + sum(i in S) x[i] * ",
        "set S: int; var x[S]: binary; constraint c[«i» in S]: x[«‸i»] + x[«i»];",
        "set S: int; set R(«a» in S, b in S); param n = sum(r in R where r.«‸a» > ",
        "set S: int; set R(a in S, b in S); constraint c[«v» in S]: sum((«‸v», j) in R) ",
        "param «count»: int; set S: int; param n = count(S) + «‸count» + ",
        "param «number»: int; param n: number >= «‸number» <=",
    ];

    public static TheoryData<string> Cases => [.. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "cases"), "*.regret", SearchOption.AllDirectories)
        .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) != "rejected")
        .Select(path => Path.GetRelativePath(AppContext.BaseDirectory, path))];

    [Theory]
    [MemberData(nameof(Occurrences))]
    public void DefinitionReferencesAndRenameAgree(string text)
    {
        var expected = "model M; " + text.Replace("‸", "");
        var model = editor.Open("model M; " + Regex.Replace(text, "[«»]", ""));
        var afterDeclaration = expected.IndexOf('»') + 1;

        Assert.Equal(expected, model.Mark(model.Ask("references").AsArray()));
        Assert.Equal(expected, model.Mark(model.Ask("documentHighlight").AsArray()));
        Assert.Equal(expected[..afterDeclaration] + Regex.Replace(expected[afterDeclaration..], "[«»]", ""), model.Mark([model.Ask("definition")]));
        Assert.Equal(Regex.Replace(expected[..afterDeclaration], "[«»]", "") + expected[afterDeclaration..], model.Mark(model.Ask("references", includeDeclaration: false).AsArray()));
        Assert.Equal(Regex.Replace(expected, "«.*?»", "größe"), model.Apply(model.Ask("rename", newName: "größe")));
    }

    [Theory]
    [InlineData("param ‸n: int;", "where", "reserved word")]
    [InlineData("param ‸n: int;", "2 n", "starts with a letter")]
    [InlineData("param ‸n: int;", "cost", "another meaning")]
    [InlineData("param ‸n: int; param m = sum(i in Nodes) i;", "i", "another meaning")]
    [InlineData("param m = sum((‸i, j) in Arcs) usage[i, j];", "origin", "another meaning")]
    [InlineData("param m = sum((‸i, j) in Arcs) usage[i, j] *", "origin", "another meaning")]
    [InlineData("set ‸S: int; param p: S;", "number", "another meaning")]
    [InlineData("‸param n: int;", "m", "can be renamed")]
    public void RenameThatWouldChangeTheModelIsRefused(string text, string newName, string reason) =>
        Assert.Contains(reason, editor.Open(Head + Objective + text).Refusal("rename", newName));

    [Fact]
    public void OutlineListsSoundAndHalfTypedDeclarations()
    {
        var outline = editor.Open(Head + Objective + "constraint flow[v in\nrelax use >= 0;\nstray").Ask("documentSymbol").AsArray();

        Assert.Equal(["Paths", "Nodes", "Arcs", "origin", "cost", "usage", "use", "minimize", "flow", "relax use"], outline.Select(symbol => (string)symbol["name"]));
        Assert.Equal(["tail", "head"], outline[2]["children"].AsArray().Select(symbol => (string)symbol["name"]));
        Assert.Equal("var use[Arcs]: binary", (string)outline[6]["detail"]);
    }

    // The binder's answers for the sound model are the reference for those guessed from tokens.
    [Theory]
    [MemberData(nameof(Cases))]
    public void SyntaxErrorsDoNotChangeDefinitions(string path)
    {
        var text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, path));
        var sound = editor.Open(text);
        var broken = editor.Open(Regex.Replace(text, @"(?<=^(constraint|minimize|maximize)[^;]*);", "*", RegexOptions.Multiline));

        Assert.NotEmpty(broken.Diagnostics);
        foreach (Match word in Regex.Matches(text, @"\w+"))
        {
            sound.Caret = broken.Caret = word.Index;
            Assert.Equal(sound.Ask("definition")?["range"].ToJsonString(), broken.Ask("definition")?["range"].ToJsonString());
        }
    }

    [Fact]
    public void EveryKeystrokeOfAModelIsAnswered()
    {
        var text = Head + Objective + "constraint c[v in Nodes where v != origin]: sum((_, v) in Arcs) 1.5 /* \"é\" */ >= (if v in 1..3 then -1 else 0);";
        var model = editor.Open("");
        for (var length = 1; length <= text.Length; length++)
        {
            (model.Text, model.Caret) = (text[..length], length);
            editor.Server.Change(model.Uri, length + 1, model.Text);
            Assert.All(["hover", "completion", "references", "documentSymbol"], method => Assert.Null(model.Refusal(method)));
        }
    }
}
