namespace RegretDsl.LanguageServer.Protocol;

// What clients send, as far as the server reads it. Names follow the Language Server Protocol 3.17.
internal sealed record InitializeParams(ClientCapabilities? Capabilities = null);

internal sealed record ClientCapabilities(TextDocumentCapabilities? TextDocument = null, WorkspaceCapabilities? Workspace = null);

internal sealed record WorkspaceCapabilities(bool ApplyEdit = false);

internal sealed record TextDocumentCapabilities(
    HoverCapabilities? Hover = null, DocumentSymbolCapabilities? DocumentSymbol = null, CodeActionCapabilities? CodeAction = null);

internal sealed record CodeActionCapabilities(object? CodeActionLiteralSupport = null);

internal sealed record HoverCapabilities(string[]? ContentFormat = null);

internal sealed record DocumentSymbolCapabilities(bool HierarchicalDocumentSymbolSupport = false);

internal sealed record TextDocumentIdentifier(string Uri, int? Version = null);

internal sealed record TextDocumentItem(string Uri, string Text, int? Version = null);

internal sealed record DidOpenParams(TextDocumentItem TextDocument);

internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record DidChangeParams(TextDocumentIdentifier TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(TextDocumentIdentifier TextDocument);

internal sealed record PositionParams(TextDocumentIdentifier TextDocument, Position Position);

internal sealed record CodeActionContext(string[]? Only = null)
{
    /// <summary>Kinds form a tree: "a" asks for "a.b" too, and "" for all.</summary>
    public bool AsksFor(string kind) =>
        Only is null or [] || Only.Any(wanted => wanted == "" || wanted == kind || kind.StartsWith($"{wanted}.", StringComparison.Ordinal));
}

internal sealed record CodeActionParams(TextDocumentIdentifier TextDocument, TextRange Range, CodeActionContext? Context = null);

internal sealed record ExecuteCommandParams(string Command, WorkspaceEdit[]? Arguments = null);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

internal sealed record ReferenceParams(TextDocumentIdentifier TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record RenameParams(TextDocumentIdentifier TextDocument, Position Position, string NewName);
