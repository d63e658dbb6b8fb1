namespace RegretDsl.LanguageServer.Protocol;

// What clients send, as far as the server reads it. Names follow the Language Server Protocol 3.17.
internal sealed record InitializeParams(ClientCapabilities? Capabilities = null);

internal sealed record ClientCapabilities(TextDocumentCapabilities? TextDocument = null);

internal sealed record TextDocumentCapabilities(HoverCapabilities? Hover = null, DocumentSymbolCapabilities? DocumentSymbol = null);

internal sealed record HoverCapabilities(string[]? ContentFormat = null);

internal sealed record DocumentSymbolCapabilities(bool HierarchicalDocumentSymbolSupport = false);

internal sealed record TextDocumentIdentifier(string Uri, int? Version = null);

internal sealed record TextDocumentItem(string Uri, string Text, int? Version = null);

internal sealed record DidOpenParams(TextDocumentItem TextDocument);

internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record DidChangeParams(TextDocumentIdentifier TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(TextDocumentIdentifier TextDocument);

internal sealed record PositionParams(TextDocumentIdentifier TextDocument, Position Position);

internal sealed record RangeParams(TextDocumentIdentifier TextDocument, TextRange Range);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

internal sealed record ReferenceParams(TextDocumentIdentifier TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record RenameParams(TextDocumentIdentifier TextDocument, Position Position, string NewName);
