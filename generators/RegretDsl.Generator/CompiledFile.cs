using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Emit;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Generator;

/// <summary>What one model file compiles to. It holds no symbols and is equal by value, so Roslyn can cache it.</summary>
internal sealed record CompiledFile(string Path, GeneratedCode? Code, IReadOnlyList<ModelDiagnostic> Diagnostics)
{
    private static readonly DiagnosticRule Unreadable = new("RGT0902", Severity.Error, "The model file cannot be read");

    /// <summary>Where the <c>model</c> declaration stands.</summary>
    public (TextSpan Span, LinePosition Start, LinePosition End) Header { get; private init; } = (default, new(1, 1), new(1, 1));

    private (string? Text, string? RootNamespace) Input { get; init; }

    public static CompiledFile Of(string path, string? text, string? rootNamespace, CancellationToken cancellationToken, params string[] takenNames)
    {
        if (text is null)
        {
            var unread = new CompiledFile(path, Code: null, []);
            return unread with { Diagnostics = [unread.AtHeader(Unreadable, "The file cannot be read as text. Check that it exists, and save it as UTF-8.")] };
        }

        var analysis = ModelAnalysis.Of(text, cancellationToken);
        if (analysis.Model is not { } model)
        {
            return new CompiledFile(path, Code: null, analysis.Diagnostics);
        }

        TextSpan header = model.Source.Span;
        return new CompiledFile(path, CSharpEmitter.Emit(model, rootNamespace, path, takenNames), analysis.Diagnostics)
        {
            Input = (text, rootNamespace),
            Header = (header, model.Text.PositionOf(header.Start), model.Text.PositionOf(header.End)),
        };
    }

    /// <summary>The same file, compiled anew if the project has taken some of the names that its code imports.</summary>
    public CompiledFile Avoiding(string takenNames, CancellationToken cancellationToken) =>
        takenNames.Length == 0 ? this : Of(Path, Input.Text, Input.RootNamespace, cancellationToken, takenNames.Split(' '));

    public ModelDiagnostic AtHeader(DiagnosticRule rule, string message) => new(rule, message, Header.Span, Header.Start, Header.End);

    public bool Equals(CompiledFile? other) =>
        other is not null && Path == other.Path && Code == other.Code && Header == other.Header && Diagnostics.SequenceEqual(other.Diagnostics);

    public override int GetHashCode() => (Path, Code).GetHashCode();
}
