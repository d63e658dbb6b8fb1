namespace RegretDsl.LanguageServer.Protocol;

/// <summary>Both numbers start at 0, and characters are UTF-16 code units.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record TextRange(Position Start, Position End);

internal sealed record Location(string Uri, TextRange Range);

internal enum DiagnosticSeverity
{
    Error = 1,
    Warning = 2,
}

internal enum DiagnosticTag
{
    Unnecessary = 1,
}

internal sealed record Diagnostic(TextRange Range, DiagnosticSeverity Severity, string Code, string Source, string Message, DiagnosticTag[]? Tags);

internal sealed record PublishDiagnosticsParams(string Uri, int? Version, Diagnostic[] Diagnostics);

internal sealed record MarkupContent(string Kind, string Value);

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal enum CompletionKind
{
    Function = 3,
    Field = 5,
    Variable = 6,
    Value = 12,
    Enum = 13,
    Keyword = 14,
    Constant = 21,
    TypeParameter = 25,
}

internal sealed record CompletionItem(string Label, CompletionKind Kind, string? Detail = null, string? Documentation = null, string? SortText = null);

internal sealed record DocumentHighlight(TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record CodeAction(string Title, string Kind, Diagnostic[] Diagnostics, WorkspaceEdit Edit);

internal sealed record EditorCommand(string Title, string Command, WorkspaceEdit[] Arguments);

internal enum SymbolKind
{
    Module = 2,
    Field = 8,
    Enum = 10,
    Function = 12,
    Variable = 13,
    Constant = 14,
    Operator = 25,
}

internal sealed record DocumentSymbol(string Name, string? Detail, SymbolKind Kind, TextRange Range, TextRange SelectionRange, DocumentSymbol[]? Children = null);

internal sealed record SymbolInformation(string Name, SymbolKind Kind, Location Location);
