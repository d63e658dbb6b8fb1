using StreamJsonRpc;

namespace RegretDsl.LanguageServer.Protocol;

/// <summary>Errors that answer a request. Editors show their message.</summary>
internal static class Refusal
{
    public static LocalRpcException NotInitialized() => new("Send 'initialize' first.") { ErrorCode = -32002 };

    public static LocalRpcException InvalidRequest(string message) => new(message) { ErrorCode = -32600 };

    public static LocalRpcException Failed(string message) => new(message) { ErrorCode = -32803 };
}
