using System.Diagnostics;

namespace RegretDsl.Cli.Tests;

/// <summary>Data from a pipe, which can be read only once. Of the three items, a and c have the least regret: 5.</summary>
public sealed class StandardInputTests : Workspace
{
    private const string Json = """{"Items": ["a", "b", "c"], "profit": [[4, 8], [1, 9], [2, 3]], "weight": [3, 2, 1], "capacity": 4}""";

    [Theory]
    [InlineData(Json)]
    [InlineData("item,profit,weight\na,4-8,3\nb,1-9,2\nc,2-3,1\n")]
    [InlineData("3 4\n3 2 1\n4 1 2\n8 9 3\n")]
    public async Task ADashIsStandardInputInAnyFormat(string text) => Assert.Equal(5, (await Pipe(text, "-")).Succeeded().Number("regret"));

    [LinuxFact]
    public async Task ANamedPipeIsReadOnce() => Assert.Equal(5, (await Pipe(Json, "/dev/stdin")).Succeeded().Number("regret"));

    private async Task<Outcome> Pipe(string text, string path)
    {
        Process process = Start(Host, [Tool, "solve", "kp", path, "--set", "capacity=4", "--json"]);
        await process.StandardInput.WriteAsync(text);
        process.StandardInput.Close();
        return await Finish(process);
    }
}
