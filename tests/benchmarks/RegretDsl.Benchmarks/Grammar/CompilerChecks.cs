using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Emit;

namespace RegretDsl.Benchmarks.Grammar;

/// <summary>What must hold for any text. A check that fails throws.</summary>
internal static class CompilerChecks
{
    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Fuzzed",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "RegretDsl.dll" or "Google.OrTools.dll" || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable, concurrentBuild: false));

    /// <summary>The model, or null if the text was properly refused.</summary>
    public static BoundModel Bind(string text)
    {
        var analysis = ModelAnalysis.Of(text);
        Require(analysis.Model is null == analysis.Diagnostics.Any(diagnostic => diagnostic.IsError), "A text must give either a model or an error.");
        foreach (var diagnostic in analysis.Diagnostics)
        {
            Require(diagnostic.Span is { Start: >= 0, Length: >= 0 } && diagnostic.Span.End <= text.Length, $"{diagnostic.Code} lies outside the text.");
            var shown = DiagnosticRenderer.Render("model.regret", diagnostic, analysis.Text);
            Require(shown.Count(char.IsControl) == 2 && shown.Length < 10_000, $"{diagnostic.Code} is not three short lines.");
        }

        return analysis.Model;
    }

    public static GeneratedCode Emit(BoundModel model)
    {
        foreach (var format in Enum.GetValues<ExplainFormat>())
        {
            Require(Explainer.Explain(model, format).Length > 0, $"The {format} explanation is empty.");
        }

        return CSharpEmitter.Emit(model, "Fuzzed", "model.regret");
    }

    public static void Compile(GeneratedCode code)
    {
        var compilation = Empty.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText(code.Source, ParseOptions, "model.g.cs"),
            CSharpSyntaxTree.ParseText(code.LineTable, ParseOptions, "lines.g.cs"));
        if (compilation.Emit(Stream.Null).Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning) is { } fault)
        {
            var line = fault.Location.SourceTree?.GetText().Lines.GetLineFromPosition(fault.Location.SourceSpan.Start).ToString().Trim() ?? "";
            throw new InvalidDataException($"{fault.Id}\n{fault}\n{line[..Math.Min(line.Length, 300)]}");
        }
    }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidDataException(fault);
        }
    }
}
