using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using RegretDsl.Cli.Models;
using RegretDsl.Compiler.Emit;

namespace RegretDsl.Cli.Compilation;

/// <summary>Compiles a model in memory: the generator's own C#, through Roslyn.</summary>
internal static class ModelCompiler
{
    // An installed tool has no reference assemblies, so it compiles against the ones it runs on.
    private static readonly string[] FrameworkAssemblies = ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq", "System.Memory"];

    // Most of a first compilation is spent jitting Roslyn itself, which another core can begin while the model is checked.
    private static readonly Lazy<Task> WarmUp = new(() => Environment.ProcessorCount == 1 ? Task.CompletedTask : Task.Run(() => Assemble("""
        public sealed record Sample(int[] Items)
        {
            public int Sum() => System.Linq.Enumerable.Sum(Items, item => item + 1);
        }
        """)));

    public static CompiledModel Compile(ModelFile file)
    {
        _ = WarmUp.Value;
        CheckedModel model = file.Check();
        GeneratedCode code = CSharpEmitter.Emit(model.Bound, rootNamespace: null, file.FileName);
        return new CompiledModel(Assemble(code.Source, code.LineTable), [.. model.Warnings.Skip(file.EncodingWarnings.Count).Select(warning => warning[file.Path.Length..])]);
    }

    private static byte[] Assemble(params string[] sources)
    {
        var parseOptions = new CSharpParseOptions(LanguageVersion.CSharp12, DocumentationMode.None);
        var compilation = CSharpCompilation.Create(
            $"RegretModel.{Guid.NewGuid():N}",
            sources.Select((source, number) => CSharpSyntaxTree.ParseText(source, parseOptions, $"{number}.g.cs")),
            References(),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 0));

        using var assembly = new MemoryStream();
        EmitResult result = compilation.Emit(assembly);
        return result.Success
            ? assembly.ToArray()
            : throw new InvalidOperationException($"the generated C# does not compile: {result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)}");
    }

    private static ImmutableArray<MetadataReference> References()
    {
        string? framework = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return
        [
            MetadataReference.CreateFromFile(typeof(Interval).Assembly.Location),
            .. FrameworkAssemblies.Select(name => MetadataReference.CreateFromFile(Path.Join(framework, $"{name}.dll"))),
        ];
    }
}
