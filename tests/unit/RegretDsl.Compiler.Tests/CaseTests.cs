using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class CaseTests
{
    public static TheoryData<string> Models => Repository.Files("tests/cases", "model.regret");

    [Theory]
    [MemberData(nameof(Models))]
    public void CaseBindsWithoutDiagnostics(string path)
    {
        var analysis = ModelAnalysis.Of(Repository.Read(path));

        Assert.Empty(analysis.Diagnostics);
        Assert.Equal(path.Contains("uncertainty", StringComparison.Ordinal) ? UncertaintyForm.General : UncertaintyForm.Textbook, analysis.Model.Objective.Form);
    }

    [Theory]
    [InlineData("interval-in-constraint", "RGT0501")]
    [InlineData("misspelt-name", "RGT0201")]
    [InlineData("product-of-intervals", "RGT0504")]
    [InlineData("wrong-set", "RGT0303")]
    public void RejectedCaseIsRefusedOnItsMarkedLine(string name, string code)
    {
        var text = Repository.Read($"tests/cases/rejected/{name}.regret");
        var marked = Array.FindIndex(text.Split('\n'), line => line.EndsWith("// error", StringComparison.Ordinal)) + 1;

        var analysis = ModelAnalysis.Of(text);

        var error = Assert.Single(analysis.Diagnostics);
        Assert.Equal((code, marked), (error.Code, error.Start.Line));
        Assert.Null(analysis.Model);
    }
}
