using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using RegretDsl.Cli.Generate;

namespace RegretDsl.Batch.Tests;

public class GenerateTests : Workspace
{
    // The hashes come from a separate program, in Python, that follows the recipe in docs/batch.md.
    [Theory]
    [InlineData("K-100-200-0.9-5", "3bade6faa579f00839ddb80c")]
    [InlineData("G-5x20-20-0.5", "b2a824b304e7a18c4f832751")]
    [InlineData("B.scp4-0.3", "144e8a737403a3f0265895fb")]
    [InlineData("M.scp5-1000", "d937fc58402391200f547cfb")]
    [InlineData("KZ.scp6-1000", "9a444690d4819aa33a8e617d")]
    public void ANameAndASeedFixEveryByte(string name, string hash)
    {
        string text = Succeed("generate", name, "--seed", "7").Out;

        Assert.StartsWith(hash, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text))));
        Assert.NotEqual(text, Succeed("generate", name, "--seed", "8").Out);
    }

    [Fact]
    public void TheGeneratorGivesThePublishedSequence()
    {
        var random = new SplitMix64(1234567);

        Assert.Equal<ulong>([6457827717110365317, 3203168211198807973, 9817491932198370423], [random.Next(), random.Next(), random.Next()]);
    }

    [Fact]
    public void KarasanLayersAreCompleteBetweenNeighbours()
    {
        Data data = Draw("K-6-20-0.5-2");

        Assert.Equal("0>1 0>2 1>3 1>4 2>3 2>4 3>5 3>6 4>5 4>6 5>7 6>7", string.Join(' ', data.Arcs.Select(arc => $"{arc[0]}>{arc[1]}")));
        Assert.Equal((0, 7), (data.Origin, data.Destination));
    }

    [Fact]
    public void CocoJoinsNeighboursBothWaysWithOneUsage()
    {
        Data data = Draw("G-7x11-20-0.5");
        var usage = data.Arcs.Zip(data.Usage).ToDictionary(arc => (Tail: arc.First[0], Head: arc.First[1]), arc => arc.Second);

        Assert.Equal(2 * ((7 * 10) + (6 * 11)), usage.Count);
        Assert.All(usage.Keys, arc => Assert.Equal(1, Math.Abs((arc.Tail / 11) - (arc.Head / 11)) + Math.Abs((arc.Tail % 11) - (arc.Head % 11))));
        Assert.All(usage, arc => Assert.Equal(arc.Value, usage[(arc.Key.Head, arc.Key.Tail)]));
        Assert.Equal((0, 76), (data.Origin, data.Destination));
    }

    [Theory]
    [InlineData("K-200-20-0.9-5")]
    [InlineData("G-10x30-20-0.9")]
    public void TheBudgetIsATenthAboveTheLeastUsage(string name)
    {
        Data data = Draw(name);
        int[] least = [.. data.Nodes.Select(node => node == data.Origin ? 0 : 1_000_000)];
        foreach ((int[] arc, int usage) in data.Nodes.SelectMany(_ => data.Arcs.Zip(data.Usage)))
        {
            least[arc[1]] = Math.Min(least[arc[1]], least[arc[0]] + usage);
        }

        Assert.Equal(Math.Floor(1.1m * least[data.Destination]), data.Budget);
        Assert.Equal(Enumerable.Range(1, 10), data.Usage.Distinct().Order());
    }

    [Theory]
    [InlineData("K-1000-3-0.5-5", "1..1 1..2 1..3 2..2 2..3 2..4 3..3 3..4 4..4")] // The bases 1, 2 and 3 allow 1, 1 to 3, and 2 to 4.
    [InlineData("M.scp4-2", "0..0 0..1 0..2 1..1 1..2 2..2")]
    [InlineData("KZ.scp4-1", "0..0 0..1 1..1 1..2")]
    public void ExactlyTheAllowedIntervalsOccur(string name, string expected) => Assert.Equal(expected, Intervals(Draw(name)));

    [Fact]
    public void BeasleyKeepsAnOrLibraryFilesRowsAndSurroundsItsCosts()
    {
        // In binary arithmetic (1 - 0.7) * 10 is above 3, and would be rounded up to 4.
        string file = Write("scp.txt", $" 2 2000\r\n{string.Join(' ', Enumerable.Repeat(10, 2000))}\r\n 2\r\n 2000 1\r\n 1\t7\r\n");

        Data data = Draw("B.mine-0.7", "--from", file);

        Assert.Equal([[0, 0], [0, 1999], [1, 6]], data.Covers);
        Assert.Equal(Enumerable.Range(3, 8), data.Cost.Select(cost => cost[0]).Distinct().Order());
        Assert.Equal(Enumerable.Range(10, 8), data.Cost.Select(cost => cost[1]).Distinct().Order());
    }

    [Theory]
    [InlineData("M.scp4-1000", 200, 1000, 4000)]
    [InlineData("K.scp5-1000", 200, 2000, 8000)]
    [InlineData("B.scp6-0.1", 200, 1000, 10000)]
    [InlineData("B.50x3x0.7-0.1", 50, 3, 105)]
    public void ARandomCoveringHasItsDensityAndNoIdleRowOrColumn(string name, int rows, int columns, int entries)
    {
        Data data = Draw(name);

        Assert.Equal(entries, data.Covers.DistinctBy(entry => (entry[0], entry[1])).Count());
        Assert.Equal(rows, data.Covers.CountBy(entry => entry[0]).Count(row => row.Value >= 2));
        Assert.Equal(columns, data.Covers.DistinctBy(entry => entry[1]).Count());
    }

    [Fact]
    public void CountWritesConsecutiveSeeds()
    {
        Succeed("generate", "G-2x2-9-0.5", "--seed", "4", "--count", "2", "-o", Output);

        Assert.Equal(["G-2x2-9-0.5_s4.json", "G-2x2-9-0.5_s5.json"], Directory.GetFiles(Output).Select(Path.GetFileName).Order());
        Assert.Equal(Succeed("generate", "G-2x2-9-0.5", "--seed", "5").Out, File.ReadAllText(Path.Join(Output, "G-2x2-9-0.5_s5.json")));
    }

    [Theory]
    [InlineData("X-1", "names no family")]
    [InlineData("K-10-20-0.5-3", "whole layers of 3")]
    [InlineData("K-10-20-0.5-0", "WIDTH must be")]
    [InlineData("G-3x3-20-1.5", "DELTA must be")]
    [InlineData("G-9999999x9999999-20-0.5", "the limit is 10,000,000")]
    [InlineData("B.scp41-0.5", "give its file with --from")]
    public void ABadNameIsExplained(string name, string message) => AssertRefused(message, "generate", name);

    [Theory]
    [InlineData("1 2\n5 5\n2 1", "(3): error: the file ends before a column of row 1")]
    [InlineData("1 2\n5 5\n1 0", "(3): error: a column of row 1 must be a whole number from 1 to 2, not '0'")]
    [InlineData("1 2\n5 5\n2 1 1", "lists column 1 twice")]
    [InlineData("1 2\n5 5\n1 1\n9", "(4): error: '9' follows the last")]
    [InlineData("1000000000 1000000000\n1", "ends before the cost of column 2")]
    public void ABadOrLibraryFileIsExplained(string text, string message) => AssertRefused(message, "generate", "M.x-1000", "--from", Write("scp.txt", text));

    private static Data Draw(params string[] args) => JsonSerializer.Deserialize<Data>(Succeed(["generate", .. args]).Out, JsonSerializerOptions.Web);

    private static string Intervals(Data data) => string.Join(' ', data.Cost.Select(cost => $"{cost[0]}..{cost[1]}").Distinct().Order());

    private sealed record Data(int[] Nodes, int[][] Arcs, int Origin, int Destination, int Budget, int[] Usage, int[][] Covers, int[][] Cost);
}
