using RegretDsl.Compiler.Emit;
using RegretDsl.Generator.Tests.Support;

namespace RegretDsl.Generator.Tests;

public class SnapshotTests
{
    [Theory]
    [InlineData("restricted-path")]
    [InlineData("set-cover")]
    [InlineData("lot-sizing")]
    public async Task GeneratedCode(string name)
    {
        ModelFile file = new("/project/model.regret", Harness.CaseText(name));
        string source = Harness.Driver(file).RunGenerators(Harness.Project()).GetRunResult().GeneratedTrees[0].ToString();

        await Verify(source, "cs").UseDirectory("Snapshots").UseFileName(name);

        // The very text of the snapshot compiles on its own and solves its case.
        var model = Modeling.RegretModel.In(Harness.Build([], source));
        SolveResult result = RegretSolver.Solve(model.Bind(new DataSource([Harness.CasePath(name, "data.json")])), new() { Method = Method.Lph });
        Assert.Equal(CaseTests.Expected(name, "lphObjective"), result.LphObjective.Value, 1e-5);
    }

    [Theory]
    [InlineData("steel-price")]
    [InlineData("few-overruns")]
    [InlineData("grid-futures")]
    public Task GeneratedCodeBeyondTheTextbook(string name) =>
        Verify(CSharpEmitter.Emit(Harness.Analyze(Harness.CaseText($"uncertainty/{name}")), rootNamespace: null, "model.regret").Source, "cs").UseDirectory("Snapshots").UseFileName(name);

    [Theory]
    [InlineData("uncertainty/sequencing", ExplainFormat.Markdown, "md")]
    [InlineData("uncertainty/grid-futures", ExplainFormat.Latex, "tex")]
    [InlineData("knapsack", ExplainFormat.Text, "txt")]
    [InlineData("facility-location", ExplainFormat.Markdown, "md")]
    [InlineData("restricted-path", ExplainFormat.Latex, "tex")]
    public Task Explanation(string name, ExplainFormat format, string extension) =>
        Verify(Explainer.Explain(Harness.Analyze(Harness.CaseText(name)), format), extension)
            .UseDirectory("Snapshots").UseFileName($"{Path.GetFileName(name)}-explained");
}
