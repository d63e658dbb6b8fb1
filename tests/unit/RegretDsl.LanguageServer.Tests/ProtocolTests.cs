namespace RegretDsl.LanguageServer.Tests;

public class ProtocolTests
{
    private static readonly object Somewhere = new { textDocument = new { uri = "untitled:1" }, position = new { line = int.MaxValue, character = int.MaxValue } };

    [Fact]
    public void LifeCycleFollowsTheProtocol()
    {
        using var server = new ServerProcess("--stdio");
        int? Code(string method, object parameters) => (int?)server.Request(method, parameters)["error"]?["code"];

        Assert.Equal(-32002, Code("textDocument/hover", Somewhere));
        var capabilities = server.Initialize()["capabilities"];
        Assert.All(["hover", "completion", "definition", "references", "rename", "documentSymbol"], feature => Assert.NotNull(capabilities[feature + "Provider"]));
        Assert.Equal(-32600, Code("initialize", new { }));
        Assert.Equal(-32601, Code("textDocument/moniker", Somewhere));
        Assert.Equal(-32602, Code("textDocument/hover", new { position = "here" }));
        Assert.Equal(-32803, Code("textDocument/hover", Somewhere));

        server.Notify("$/setTrace", new { value = "off" });
        server.Notify("$/cancelRequest", new { id = 1234 });
        server.Open("untitled:1", "");
        Assert.Null(server.Ask("textDocument/hover", Somewhere));

        Assert.Null(server.Ask("shutdown", null));
        Assert.Equal(-32600, Code("textDocument/hover", Somewhere));
        server.Notify("exit", null);
        Assert.Equal((0, ""), server.WaitForExit());
    }

    [Theory]
    [InlineData("null")]
    [InlineData("{}")]
    public void ShutdownMayCarryEmptyParameters(string parameters)
    {
        using var server = new ServerProcess();
        server.Initialize();

        server.SendBody($$"""{"jsonrpc":"2.0","id":99,"method":"shutdown","params":{{parameters}}}""");
        Assert.Null(server.Await(message => (int?)message["id"] == 99)["error"]);
        server.SendBody($$"""{"jsonrpc":"2.0","method":"exit","params":{{parameters}}}""");

        Assert.Equal((0, ""), server.WaitForExit());
    }

    [Fact]
    public void ServerEndsWithItsEditor()
    {
        using var server = new ServerProcess();
        server.Initialize();

        server.CloseInput();

        Assert.Equal((1, ""), server.WaitForExit());
    }

    [Theory]
    [InlineData("Content-Length: 5\r\n\r\n{oops")]
    [InlineData("Content-Length: many\r\n\r\n{}")]
    public void OtherInputEndsWithAMessage(string input)
    {
        using var server = new ServerProcess();

        server.Write(input);

        var (exitCode, errors) = server.WaitForExit();
        Assert.Equal(1, exitCode);
        Assert.Contains("does not follow the Language Server Protocol", errors);
        Assert.DoesNotContain("   at ", errors);
    }

    [LinuxFact]
    public void NativeOutputCannotReachTheProtocol()
    {
        using var server = new ServerProcess();
        server.Initialize();

        Assert.Equal("/dev/null", new FileInfo($"/proc/{server.Id}/fd/1").LinkTarget);
    }

    [Fact]
    public void PlainClientGetsPlainTextAndAFlatOutline()
    {
        using var server = new ServerProcess();
        server.Ask("initialize", new { capabilities = new { } });

        var model = new OpenModel(server, "model M;\n/// a_b\nparam ‸n: int;");

        Assert.Equal("""{"kind":"plaintext","value":"param n: int;\n\na_b"}""", model.Ask("hover")["contents"].ToJsonString());
        Assert.Equal("«model M;»\n/// a_b\n«param n: int;»", model.Mark(model.Ask("documentSymbol").AsArray().Select(symbol => symbol["location"])));
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs /proc.";
    }
}
