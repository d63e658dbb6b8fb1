using System.Text.RegularExpressions;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Features;

/// <summary>The compiler's diagnostics, and the cures among them that an editor can apply.</summary>
internal static partial class Problems
{
    public static PublishDiagnosticsParams Of(Document document) =>
        new(document.Uri, document.Version, [.. document.Analysis.Diagnostics.Select(diagnostic => Convert(document, diagnostic))]);

    public static CodeAction[] Fixes(Document document, TextSpan selection) =>
    [
        .. from diagnostic in document.Analysis.Diagnostics
           where diagnostic.Span.Start <= selection.End && selection.Start <= diagnostic.Span.End
           let cure = CureOf(diagnostic)
           where cure is not null
           select new CodeAction(
               diagnostic.Span.Length == 0 ? $"Add '{cure}'" : $"Change to '{cure}'", "quickfix", [Convert(document, diagnostic)], document.Replacing([diagnostic.Span], cure)),
    ];

    [GeneratedRegex(@" Did you mean '([^']+)'\?\z")]
    private static partial Regex Suggestion { get; }

    private static string? CureOf(ModelDiagnostic diagnostic) =>
        diagnostic.Rule == Rules.MissingSemicolon ? ";" : Suggestion.Match(diagnostic.Message) is { Success: true } match ? match.Groups[1].Value : null;

    private static Diagnostic Convert(Document document, ModelDiagnostic diagnostic) => new(
        document.RangeOf(diagnostic.Span),
        diagnostic.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        diagnostic.Code,
        "regret",
        diagnostic.Message,
        diagnostic.Rule == Rules.Unused ? [DiagnosticTag.Unnecessary] : null);
}
