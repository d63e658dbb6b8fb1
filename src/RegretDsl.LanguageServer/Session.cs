using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Features;
using RegretDsl.LanguageServer.Protocol;
using StreamJsonRpc;

namespace RegretDsl.LanguageServer;

/// <summary>The protocol's methods for one client. They run one at a time, in the order of their messages.</summary>
internal sealed class Session(JsonRpc connection)
{
    private const int FullText = 1;

    private readonly Dictionary<string, Document> documents = [];
    private readonly TaskCompletionSource exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TextDocumentCapabilities? client;
    private CodeActionDelivery fixes = new(null);

    public Task Exited => exit.Task;

    public bool IsShutDown { get; private set; }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        client = client is null ? request.Capabilities?.TextDocument ?? new() : throw Refusal.InvalidRequest("The server is already initialized.");
        fixes = new(request.Capabilities);
        return new
        {
            ServerInfo = new { Name = "regret", Version = typeof(Session).Assembly.GetName().Version?.ToString(3) },
            Capabilities = new
            {
                TextDocumentSync = new { OpenClose = true, Change = FullText },
                HoverProvider = true,
                CompletionProvider = new { TriggerCharacters = (string[])[".", "["] },
                DefinitionProvider = true,
                ReferencesProvider = true,
                DocumentHighlightProvider = true,
                RenameProvider = new { PrepareProvider = true },
                DocumentSymbolProvider = true,
                CodeActionProvider = fixes.Provider,
                ExecuteCommandProvider = fixes.CommandProvider,
            },
        };
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown()
    {
        RequireRunning();
        IsShutDown = true;
    }

    [JsonRpcMethod("exit")]
    public void Exit() => exit.TrySetResult();

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public Task DidOpenAsync(DidOpenParams message)
    {
        RequireRunning();
        return UpdateAsync(new Document(message.TextDocument.Uri, message.TextDocument.Version, message.TextDocument.Text));
    }

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public Task DidChangeAsync(DidChangeParams message) =>
        UpdateAsync(message.ContentChanges.Aggregate(Find(message.TextDocument), (document, change) => document.Changed(message.TextDocument.Version, change)));

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public Task DidCloseAsync(DocumentParams message) =>
        documents.Remove(message.TextDocument.Uri) ? PublishAsync(new PublishDiagnosticsParams(message.TextDocument.Uri, null, [])) : Task.CompletedTask;

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Hover? Hover(PositionParams request) => At(request.TextDocument, request.Position, (document, offset) =>
        new Hovers(document, usesMarkdown: client?.Hover?.ContentFormat?.Contains("markdown") == true).At(offset));

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public CompletionItem[] Completion(PositionParams request) => At(request.TextDocument, request.Position, Completions.At);

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Location? Definition(PositionParams request) => At(request.TextDocument, request.Position, (document, offset) =>
        document.Names.At(offset) is { Symbol: var symbol } ? document.LocationOf(symbol.NameSpan) : null);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Location[] References(ReferenceParams request) => At<Location[]>(request.TextDocument, request.Position, (document, offset) =>
        document.Names.At(offset) is { Symbol: var symbol }
            ? [.. document.Names.Occurrences(symbol).Where(span => request.Context?.IncludeDeclaration != false || span != symbol.NameSpan).Select(document.LocationOf)]
            : []);

    [JsonRpcMethod("textDocument/documentHighlight", UseSingleObjectParameterDeserialization = true)]
    public DocumentHighlight[] Highlights(PositionParams request) =>
        [.. References(new ReferenceParams(request.TextDocument, request.Position)).Select(location => new DocumentHighlight(location.Range))];

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public TextRange PrepareRename(PositionParams request) =>
        At(request.TextDocument, request.Position, (document, offset) => document.RangeOf(Renaming.Target(document, offset).Span));

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public WorkspaceEdit Rename(RenameParams request) =>
        At(request.TextDocument, request.Position, (document, offset) => Renaming.Rename(document, offset, request.NewName));

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public object[] DocumentSymbols(DocumentParams request)
    {
        DocumentSymbol[] outline = Outline.Of(Find(request.TextDocument));
        return client?.DocumentSymbol?.HierarchicalDocumentSymbolSupport == true
            ? [.. outline]
            : [.. outline.Select(symbol => new SymbolInformation(symbol.Name, symbol.Kind, new Location(request.TextDocument.Uri, symbol.Range)))];
    }

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public object[] CodeActions(CodeActionParams request)
    {
        Document document = Find(request.TextDocument);
        return fixes.Deliver(Problems.Fixes(document, document.SpanOf(request.Range)).Where(fix => request.Context?.AsksFor(fix.Kind) != false));
    }

    [JsonRpcMethod("workspace/executeCommand", UseSingleObjectParameterDeserialization = true)]
    public Task ExecuteCommandAsync(ExecuteCommandParams request)
    {
        RequireRunning();
        return request is { Command: CodeActionDelivery.ApplyCommand, Arguments: [{ } edit] }
            ? connection.InvokeWithParameterObjectAsync("workspace/applyEdit", new { Edit = edit })
            : throw Refusal.Failed($"The only command is '{CodeActionDelivery.ApplyCommand}', with one edit.");
    }

    private async Task UpdateAsync(Document document)
    {
        documents[document.Uri] = document;

        // Edits that have already arrived go first, so a large model is not checked once for each keystroke.
        await Task.Yield();
        if (documents.GetValueOrDefault(document.Uri) == document)
        {
            await PublishAsync(Problems.Of(document));
        }
    }

    private Task PublishAsync(PublishDiagnosticsParams diagnostics) => connection.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", diagnostics);

    private T At<T>(TextDocumentIdentifier identifier, Position position, Func<Document, int, T> answer)
    {
        Document document = Find(identifier);
        return answer(document, document.OffsetOf(position));
    }

    private Document Find(TextDocumentIdentifier identifier)
    {
        RequireRunning();
        return documents.GetValueOrDefault(identifier.Uri) ?? throw Refusal.Failed($"The document '{identifier.Uri}' is not open.");
    }

    private void RequireRunning()
    {
        if (client is null || IsShutDown)
        {
            throw IsShutDown ? Refusal.InvalidRequest("The server is shut down.") : Refusal.NotInitialized();
        }
    }
}
