using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Generator;

internal static class RoslynDiagnostics
{
    public static Diagnostic From(ModelDiagnostic diagnostic, string path)
    {
        DiagnosticSeverity severity = diagnostic.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        var lines = new LinePositionSpan(
            new LinePosition(diagnostic.Start.Line - 1, diagnostic.Start.Column - 1),
            new LinePosition(diagnostic.End.Line - 1, diagnostic.End.Column - 1));
        return Diagnostic.Create(
            new DiagnosticDescriptor(diagnostic.Code, diagnostic.Rule.Title, "{0}", "RegretDsl", severity, isEnabledByDefault: true),
            Location.Create(path, new TextSpan(diagnostic.Span.Start, diagnostic.Span.Length), lines),
            diagnostic.Message);
    }
}
