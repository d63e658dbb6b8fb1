using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace RegretDsl.LanguageServer;

/// <summary>The language server for .regret files.</summary>
public static class Server
{
    /// <summary>Serves one client until it sends <c>exit</c> or closes <paramref name="input"/>.</summary>
    /// <returns>Whether the client asked for a shutdown first.</returns>
    /// <exception cref="InvalidDataException">The input is not the Language Server Protocol.</exception>
    public static async Task<bool> RunAsync(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new JsonSerializerOptions
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                RespectNullableAnnotations = true,
                RespectRequiredConstructorParameters = true,
            },
        };
        using var connection = new Connection(new HeaderDelimitedMessageHandler(output, input, formatter))
        {
            // Sticky: a method stays in the one queue after an await.
            SynchronizationContext = new NonConcurrentSynchronizationContext(sticky: true),
        };
        var session = new Session(connection);
        connection.AddLocalRpcTarget(session);
        connection.StartListening();

        Task ended = await Task.WhenAny(session.Exited, connection.Completion);
        return ended.Exception?.InnerException is { } fault and not IOException ? throw new InvalidDataException(fault.Message, fault) : session.IsShutDown;
    }

    private sealed class Connection(IJsonRpcMessageHandler handler) : JsonRpc(handler)
    {
        protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception) => exception is JsonException
            ? new() { Code = JsonRpcErrorCode.InvalidParams, Message = exception.Message }
            : base.CreateErrorDetails(request, exception);
    }
}
