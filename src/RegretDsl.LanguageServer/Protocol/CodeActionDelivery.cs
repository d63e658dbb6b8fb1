namespace RegretDsl.LanguageServer.Protocol;

/// <summary>Puts fixes in the form that a client understands: whole actions, or else commands that ask the server to send the edit.</summary>
internal sealed class CodeActionDelivery(ClientCapabilities? client)
{
    public const string ApplyCommand = "regret.applyFix";

    private readonly bool takesActions = client?.TextDocument?.CodeAction?.CodeActionLiteralSupport is not null;

    public object Provider => takesActions ? new { CodeActionKinds = (string[])["quickfix"] } : UsesCommands;

    public object? CommandProvider => UsesCommands ? new { Commands = (string[])[ApplyCommand] } : null;

    private bool UsesCommands => !takesActions && client?.Workspace?.ApplyEdit == true;

    public object[] Deliver(IEnumerable<CodeAction> actions) =>
        takesActions ? [.. actions]
        : UsesCommands ? [.. actions.Select(action => new EditorCommand(action.Title, ApplyCommand, [action.Edit]))]
        : [];
}
