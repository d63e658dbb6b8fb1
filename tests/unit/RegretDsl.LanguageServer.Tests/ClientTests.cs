using System.Text.Json.Nodes;

namespace RegretDsl.LanguageServer.Tests;

/// <summary>What differs from one editor to the next.</summary>
[Collection(nameof(Editor))]
public class ClientTests(Editor editor)
{
    private const string Faulty = "model M; param n: float;";

    [Theory]
    [InlineData("quickfix", 1)]
    [InlineData("refactor,quickfix", 1)]
    [InlineData("", 1)]
    [InlineData("source.organizeImports", 0)]
    [InlineData("quick", 0)]
    [InlineData("quickfix.other", 0)]
    public void OnlyTheKindsAskedForAreOffered(string only, int count) => Assert.Equal(count, Actions(editor.Server, editor.Open(Faulty), only.Split(',')).Count);

    [Fact]
    public void AClientWithoutActionLiteralsGetsACommandThatSendsTheEdit()
    {
        using var server = new ServerProcess();
        var capabilities = server.Ask("initialize", new { capabilities = new { workspace = new { applyEdit = true } } })["capabilities"];
        var model = new OpenModel(server, Faulty);

        var command = Assert.Single(Actions(server, model, null));
        server.SendBody($$"""{"jsonrpc":"2.0","id":"fix","method":"workspace/executeCommand","params":{{command.ToJsonString()}}}""");

        Assert.Equal((string)capabilities["executeCommandProvider"]["commands"][0], (string)command["command"]);
        var request = server.Await(message => (string)message["method"] == "workspace/applyEdit");
        Assert.Equal("model M; param n: number;", model.Apply(request["params"]["edit"]));
        server.SendBody($$$"""{"jsonrpc":"2.0","id":{{{request["id"].ToJsonString()}}},"result":{"applied":true}}""");
        Assert.Null(server.Await(message => message["id"]?.ToString() == "fix")["error"]);
    }

    [Fact]
    public void AClientThatCanApplyNoFixIsOfferedNone()
    {
        // An editor outside the server's container has a process id that the server cannot see.
        using var server = new ServerProcess("--clientProcessId", $"{int.MaxValue}");

        Assert.False((bool)server.Ask("initialize", new { })["capabilities"]["codeActionProvider"]);
        Assert.Empty(Actions(server, new OpenModel(server, Faulty), null));
    }

    [Fact]
    public void TheServerLivesAsLongAsTheClientsProcess()
    {
        var client = new ServerProcess();
        using var server = new ServerProcess("--stdio", $"--clientProcessId={client.Id}");
        using (client)
        {
            server.Initialize();
            Assert.NotEmpty(new OpenModel(server, Faulty).Diagnostics);
        }

        Assert.Equal((1, ""), server.WaitForExit());
    }

    private static JsonArray Actions(ServerProcess server, OpenModel model, string[] only)
    {
        var position = new { line = 0, character = Faulty.IndexOf("float", StringComparison.Ordinal) };
        return server.Ask("textDocument/codeAction", new { textDocument = new { uri = model.Uri }, range = new { start = position, end = position }, context = new { only } }).AsArray();
    }
}
