using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace RegretDsl.Generator;

/// <summary>Compiles each <c>.regret</c> file among a project's additional files into a C# class.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RegretGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<string?> rootNamespace = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : null);

        IncrementalValuesProvider<CompiledFile> files = context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(".regret", StringComparison.OrdinalIgnoreCase))
            .Select(static (file, token) => (file.Path, Text: file.GetText(token)?.ToString()))
            .Combine(rootNamespace)
            .Select(static (input, token) => CompiledFile.Of(input.Left.Path, input.Left.Text, input.Right, token))
            .WithTrackingName("Compile");

        // Only the names are collected, so that an edit inside one model does not reach the others.
        IncrementalValuesProvider<(CompiledFile File, Placement Placement)> outputs = files
            .Combine(files.Select(static (file, _) => new Claim(file.Path, file.Code?.TypeName)).Collect())
            .Combine(context.CompilationProvider)
            .Select(static (input, _) => Survey(input.Left.Left, input.Left.Right, input.Right))
            .Select(static (input, token) => (input.File.Avoiding(input.TakenNames, token), input.Placement))
            .WithTrackingName("Place");

        context.RegisterSourceOutput(outputs, static (output, input) => Write(output, input.File, input.Placement));
    }

    private static (CompiledFile File, Placement Placement, string TakenNames) Survey(CompiledFile file, ImmutableArray<Claim> claims, Compilation project) =>
        (file, Placement.Of(file, claims), file.Code is null ? "" : TakenNames.For(file.Code.TypeName, project, claims));

    private static void Write(SourceProductionContext output, CompiledFile file, Placement placement)
    {
        foreach (var diagnostic in file.Diagnostics.Concat(placement.Clash is null ? [] : [placement.Clash]))
        {
            output.ReportDiagnostic(RoslynDiagnostics.From(diagnostic, file.Path));
        }

        if (file.Code is not null && placement.Clash is null)
        {
            output.AddSource($"{placement.HintName}.g.cs", SourceText.From(file.Code.Source, Encoding.UTF8));
            output.AddSource($"{placement.HintName}-lines.g.cs", SourceText.From(file.Code.LineTable, Encoding.UTF8));
        }
    }
}
