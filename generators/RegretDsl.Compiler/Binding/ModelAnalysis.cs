using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>The result of parsing and binding a model's text.</summary>
public sealed class ModelAnalysis
{
    public required SourceText Text { get; init; }

    /// <summary>Null exactly when <see cref="Diagnostics"/> holds an error.</summary>
    public required BoundModel? Model { get; init; }

    /// <summary>In the order of the text.</summary>
    public required IReadOnlyList<ModelDiagnostic> Diagnostics { get; init; }

    /// <summary>Parses and binds a model. Whatever the text, its faults come back as diagnostics.</summary>
    public static ModelAnalysis Of(string text, CancellationToken cancellationToken = default) => throw new NotImplementedException();
}
