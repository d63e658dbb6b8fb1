using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RegretDsl.LanguageServer.Tests;

/// <summary><c>regret lsp</c> as a child process. The framing is written out here, strictly, so that one stray byte is a failure.</summary>
public sealed class ServerProcess : IDisposable
{
    private const string LengthHeader = "Content-Length: ";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly Process process;
    private readonly BlockingCollection<JsonNode> inbox = [];
    private readonly Task reader;
    private readonly Task<string> errors;
    private int lastId;

    public ServerProcess(params string[] options)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "regret.dll"), "lsp", .. options];
        process = Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        errors = process.StandardError.ReadToEndAsync();
        reader = Task.Factory.StartNew(ReadAll, TaskCreationOptions.LongRunning);
    }

    public int Id => process.Id;

    public JsonNode Initialize()
    {
        var codeAction = new { codeActionLiteralSupport = new { codeActionKind = new { valueSet = (string[])["quickfix"] } } };
        var textDocument = new { hover = new { contentFormat = (string[])["markdown"] }, documentSymbol = new { hierarchicalDocumentSymbolSupport = true }, codeAction };
        var result = Ask("initialize", new { processId = (int?)null, capabilities = new { textDocument } });
        Notify("initialized", new { });
        return result;
    }

    public void Open(string uri, string text) => Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "regret", version = 1, text } });

    public void Change(string uri, int version, string text) =>
        Notify("textDocument/didChange", new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } });

    public JsonArray Diagnostics(string uri, int? version) =>
        Await(message => (string)message["params"]?["uri"] == uri && (int?)message["params"]["version"] == version)["params"]["diagnostics"].AsArray();

    public JsonNode Ask(string method, object parameters)
    {
        var response = Request(method, parameters);
        return response.AsObject().TryGetPropertyValue("result", out var result) ? result : throw new InvalidDataException(response.ToJsonString());
    }

    public JsonNode Request(string method, object parameters)
    {
        var id = ++lastId;
        Send(parameters is null ? new { jsonrpc = "2.0", id, method } : new { jsonrpc = "2.0", id, method, @params = parameters });
        return Await(message => (int?)message["id"] == id);
    }

    public void Notify(string method, object parameters) =>
        Send(parameters is null ? new { jsonrpc = "2.0", method } : new { jsonrpc = "2.0", method, @params = parameters });

    public void SendBody(string body) => Write($"{LengthHeader}{Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void Write(string text)
    {
        process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(text));
        process.StandardInput.BaseStream.Flush();
    }

    public void CloseInput() => process.StandardInput.Close();

    public (int ExitCode, string Errors) WaitForExit()
    {
        if (!process.WaitForExit(Patience))
        {
            throw new TimeoutException("The server is still running.");
        }

        reader.GetAwaiter().GetResult();
        return (process.ExitCode, errors.GetAwaiter().GetResult());
    }

    public JsonNode Await(Func<JsonNode, bool> isWanted)
    {
        while (inbox.TryTake(out var message, Patience))
        {
            if (isWanted(message))
            {
                return message;
            }
        }

        throw new InvalidDataException($"The server did not answer. {reader.Exception?.InnerException} {(process.HasExited ? errors.Result : "")}");
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private static string ReadHeader(Stream stream)
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal) && stream.ReadByte() is >= 0 and var next)
        {
            header += (char)next;
        }

        return header.Length == 0 || header.StartsWith(LengthHeader, StringComparison.Ordinal) ? header : throw new InvalidDataException($"Stray output: {header}");
    }

    private void Send(object message) => SendBody(JsonSerializer.Serialize(message));

    private void ReadAll()
    {
        try
        {
            var stream = new BufferedStream(process.StandardOutput.BaseStream);
            while (ReadHeader(stream) is { Length: > 0 } header)
            {
                var body = new byte[int.Parse(header[LengthHeader.Length..header.IndexOf('\r')], CultureInfo.InvariantCulture)];
                stream.ReadExactly(body);
                inbox.Add(JsonNode.Parse(body));
            }
        }
        finally
        {
            inbox.CompleteAdding();
        }
    }
}
