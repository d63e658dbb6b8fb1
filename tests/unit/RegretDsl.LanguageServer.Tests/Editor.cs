using System.Text.Json.Nodes;

namespace RegretDsl.LanguageServer.Tests;

/// <summary>One initialized server for many tests.</summary>
public sealed class Editor : IDisposable
{
    /// <summary>Nine lines, sound but for the missing objective.</summary>
    public const string Head = """
        model Paths;
        /// Junctions of the network.
        set Nodes: int;
        set Arcs(tail in Nodes, head in Nodes);
        param origin: Nodes;
        /// Travel time.
        param cost[Arcs]: interval >= 0;
        param usage[Arcs]: number;
        var use[Arcs]: binary;

        """;

    public const string Objective = "minimize sum(a in Arcs) cost[a] * use[a];\n";

    public Editor() => Server.Initialize();

    public ServerProcess Server { get; } = new();

    /// <summary>Opens a text in which ‸ marks the caret.</summary>
    public OpenModel Open(string marked) => new(Server, marked);

    public void Dispose() => Server.Dispose();
}

public sealed class OpenModel
{
    private readonly ServerProcess server;

    public OpenModel(ServerProcess server, string marked)
    {
        this.server = server;
        Text = marked.Replace("‸", "");
        Caret = Math.Max(marked.IndexOf('‸'), 0);
        server.Open(Uri, Text);
        Diagnostics = server.Diagnostics(Uri, 1);
    }

    public string Uri { get; } = $"file:///my%20models/{Guid.NewGuid():N}.regret";

    public string Text { get; set; }

    public int Caret { get; set; }

    public JsonArray Diagnostics { get; }

    public JsonNode Ask(string method, bool includeDeclaration = true, string newName = null) => server.Ask($"textDocument/{method}", Parameters(includeDeclaration, newName));

    public string Refusal(string method, string newName = null) => (string)server.Request($"textDocument/{method}", Parameters(true, newName))["error"]?["message"];

    /// <summary>The text with « and » round each range.</summary>
    public string Mark(IEnumerable<JsonNode> holders) => Rewrite(holders, (_, old) => $"«{old}»");

    public string Apply(JsonNode workspaceEdit) => Rewrite(workspaceEdit["changes"][Uri].AsArray(), (edit, _) => (string)edit["newText"]);

    private string Rewrite(IEnumerable<JsonNode> holders, Func<JsonNode, string, string> replacement) =>
        holders.OrderByDescending(holder => Offset(holder["range"]["start"])).Aggregate(Text, (text, holder) =>
        {
            var (start, end) = (Offset(holder["range"]["start"]), Offset(holder["range"]["end"]));
            return text[..start] + replacement(holder, text[start..end]) + text[end..];
        });

    private int Offset(JsonNode position) => Text.Split('\n').Take((int)position["line"]).Sum(line => line.Length + 1) + (int)position["character"];

    private object Parameters(bool includeDeclaration, string newName)
    {
        var lines = Text[..Caret].Split('\n');
        var position = new { line = lines.Length - 1, character = lines[^1].Length };
        return new { textDocument = new { uri = Uri }, position, range = new { start = position, end = position }, context = new { includeDeclaration }, newName };
    }
}

[CollectionDefinition(nameof(Editor))]
public class SharedEditor : ICollectionFixture<Editor>;
