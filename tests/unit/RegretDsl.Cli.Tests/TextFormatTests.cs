using System.Text;

namespace RegretDsl.Cli.Tests;

public sealed class TextFormatTests : Workspace
{
    private static readonly int[] Lower = [12, 3, 20, 7, 15, 1, 9, 14];
    private static readonly int[] Upper = [30, 25, 22, 31, 19, 28, 17, 33];
    private static readonly int[] First = [5, 3, 6, 4, 5, 2, 3, 7];
    private static readonly int[] Second = [2, 6, 3, 5, 4, 6, 1, 2];

    [Fact]
    public void Knapsack() => Solves(
        "kp", $"8\n15\n{Line(First)}{Line(Lower)}{Line(Upper)}", maximize: true, x => Dot(First, x) <= 15);

    [Fact]
    public void MultidimensionalKnapsack() => Solves(
        "mkp", $"2 8\n{Line(Lower)}{Line(Upper)}{Line(First)}{Line(Second)}17 11\n", maximize: true, x => Dot(First, x) <= 17 && Dot(Second, x) <= 11);

    [Fact]
    public void SetCover() => Solves(
        "scp",
        $"4 8\n{string.Concat(Lower.Zip(Upper, (lower, upper) => $"{lower} {upper}\n"))}3 0 1 2\n2 2 3\n3 4 5 0\n3 6 7 3\n",
        maximize: false,
        x => x[0] + x[1] + x[2] > 0 && x[2] + x[3] > 0 && x[4] + x[5] + x[0] > 0 && x[6] + x[7] + x[3] > 0);

    [Fact]
    public void GeneralizedAssignment() => Solves(
        "gap",
        $"2\n4\n{Line(Lower)}{Line(Upper)}{Line(First)}9 11\n",
        maximize: false,
        x => Enumerable.Range(0, 4).All(job => x[job] + x[4 + job] == 1) && Dot(First[..4], x[..4]) <= 9 && Dot(First[4..], x[4..]) <= 11);

    [Theory]
    [InlineData("min")]
    [InlineData("max")]
    public void BinaryProgram(string sense) => Solves(
        "bip",
        $"{sense}\n2\n8\n{Line(Lower)}{Line(Upper)}{Line([.. First.Select(value => -value)])}{Line(Second)}-14 12\n",
        sense == "max",
        x => Dot(First, x) >= 14 && Dot(Second, x) <= 12);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void ReadsFilesFromWindows(string encoding)
    {
        string path = Write("items.txt", Instances.OneOfThree.Replace("\n", " \r\n\r\n").Replace(' ', '\t'), Encoding.GetEncoding(encoding));
        Assert.Equal(5, Run("solve", "kp", path, "--json").Succeeded().Number("regret"));
    }

    [Theory]
    [InlineData("kp", "", "(1,1)", "number of items is missing")]
    [InlineData("kp", "3\n1\n1 1 1\n0 4 1\n10 5", "(5,4)", "ends too early")]
    [InlineData("kp", "3\n1\n1 1 1\n0 4 1\n10 5 2\n7", "(6,1)", "goes on with '7'")]
    [InlineData("kp", "3\r\n1\r\n1 x 1\r\n0 4 1\r\n10 5 2", "(3,3)", "'x'")]
    [InlineData("kp", "3\n1\n1 -1 1\n0 4 1\n10 5 2", "(3,3)", "cannot be negative")]
    [InlineData("kp", "3\n1\n1 1 1\n0 4 1\n10 3 2", "(5,4)", "below its lower end 4")]
    [InlineData("kp", "3\n1\n1 1 1\n0 4 1\n10 NaN 2", "(5,4)", "finite")]
    [InlineData("kp", "3\n1\n1 1 1\n0 4 1\n10 5,5 2", "(5,4)", "decimals with a point")]
    [InlineData("kp", "2.5 1", "(1,1)", "whole number")]
    [InlineData("scp", "1000000000 2\n1 2\n3 4\n1 0", "(4,3)", "1,000,000,000 rows")]
    [InlineData("scp", "1 2\n1 2\n3 4\n1 2", "(4,3)", "from 0 to 1")]
    [InlineData("scp", "1 2\n1 2\n3 4\n2 1 1", "(4,5)", "twice")]
    [InlineData("scp", "1 2\n1 2\n3 4\n2000000000 1", "(4,1)", "from 0 to 2")]
    [InlineData("mkp", "2000000000 2000000000 1", "(1,23)", "ends too early")]
    [InlineData("gap", "65536 65536 1", "(1,13)", "ends too early")]
    [InlineData("gap", "0 2000000000", "(1,1)", "at least one agent")]
    [InlineData("bip", "least 1 1 1 2 1 1", "(1,1)", "'min' or 'max'")]
    public void NamesThePlaceOfAMistake(string model, string text, string place, string cause)
    {
        string path = Write("instance", text);
        Run("solve", model, path).Refused($"{path}{place}: error:", cause);
    }

    [Fact]
    public void TwoTextInstancesAreRefused()
    {
        string path = Write("instance", Instances.OneOfThree);
        Run("solve", "kp", path, path).Refused("whole instance");
    }

    [Fact]
    public void ASettingReplacesAValueOfTheFile() =>
        Assert.Equal(0, Run("solve", "kp", Write("instance", Instances.OneOfThree), "--set", "capacity=3", "--json").Succeeded().Number("regret"));

    private static string Line(int[] numbers) => string.Join(' ', numbers) + "\n";

    private static int Dot(int[] weights, int[] plan) => weights.Zip(plan, (weight, chosen) => weight * chosen).Sum();

    private void Solves(string model, string text, bool maximize, Func<int[], bool> isFeasible)
    {
        Outcome outcome = Run("solve", model, Write("instance", text), "--json").Succeeded();
        Assert.Equal("optimal", outcome.Text("status"));
        Assert.Equal(Instances.Enumerate(Lower, Upper, maximize, isFeasible), outcome.Number("regret"), 6);
    }
}
