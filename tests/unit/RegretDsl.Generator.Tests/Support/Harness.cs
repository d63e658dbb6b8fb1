using System.Runtime.Loader;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using RegretDsl.Compiler.Binding;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Support;

internal sealed class ModelFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => text is null ? null : SourceText.From(text);
}

/// <summary>Runs the generator as the strictest consumer would: C# 12, every warning on, documentation required.</summary>
internal static class Harness
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "System.Private.CoreLib.dll" or "System.Runtime.dll" or "System.Collections.dll" or "RegretDsl.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static bool IsLong => Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1";

    public static string CasePath(string name, string file) => Path.Combine(AppContext.BaseDirectory, "cases", name, file);

    public static string CaseText(string name) => File.ReadAllText(CasePath(name, "model.regret"));

    public static BoundModel Analyze(string text)
    {
        var analysis = ModelAnalysis.Of(text);
        Assert.True(analysis.Model is not null, string.Join("\n", analysis.Diagnostics.Where(found => found.IsError).Select(found => $"{found.Start} {found.Message}")));
        return analysis.Model;
    }

    public static CSharpCompilation Project(params string[] sources) => CSharpCompilation.Create(
        "Consumer",
        sources.Select(source => CSharpSyntaxTree.ParseText(source, Language)),
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, checkOverflow: true, concurrentBuild: false));

    public static GeneratorDriver Driver(params ModelFile[] files) => CSharpGeneratorDriver.Create(
        [new RegretGenerator().AsSourceGenerator()], files, Language, driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Fails on any error in the models, and on any error or warning in the C#.</summary>
    public static System.Reflection.Assembly Build(ModelFile[] files, params string[] sources)
    {
        Driver(files).RunGeneratorsAndUpdateCompilation(Project(sources), out Compilation compilation, out var found);
        Assert.True(found.All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error && diagnostic.Id.StartsWith("RGT", StringComparison.Ordinal)), string.Join("\n", found));
        using var image = new MemoryStream();
        string[] faults = [.. compilation.Emit(image).Diagnostics.Where(fault => fault.Severity >= DiagnosticSeverity.Warning).Take(5).Select(WithItsLine)];
        Assert.True(faults.Length == 0, string.Join("\n", faults));
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    public static RegretModel Compile(string text) => RegretModel.In(Build([new ModelFile("/project/test.regret", text)]));

    public static RegretProblem BindJson(this RegretModel model, object data)
    {
        using var folder = new TemporaryFolder();
        return model.Bind(new DataSource([folder.Write("data.json", data as string ?? JsonSerializer.Serialize(data))]));
    }

    private static string WithItsLine(Diagnostic fault) =>
        $"{fault}\n{fault.Location.SourceTree?.GetText().Lines[fault.Location.GetLineSpan().StartLinePosition.Line]}";
}
