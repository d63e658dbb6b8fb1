using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class LimitTests
{
    public static TheoryData<string, string, string> Nestings => new()
    {
        { "(", "n", ")" },
        { "- ", "n", "" },
        { "not ", "true", "" },
        { "abs(", "n", ")" },
        { "if n > 1 then 1 else ", "0", "" },
        { "next[", "origin", "]" },
        { "1 + 2 * (", "n", ")" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void NestingUpToTheLimitBindsOnASmallStack(string open, string core, string close) =>
        Assert.Empty(Errors(Nest(open, core, close, ModelLimits.Nesting - 1)));

    [Theory]
    [MemberData(nameof(Nestings))]
    [InlineData("sum(_ in Nodes) ", "1", "")]
    [InlineData("sum(i in ", "Nodes", ") 1")]
    [InlineData("(", "", "")]
    public void DeeperNestingIsRefusedOnASmallStack(string open, string core, string close) =>
        Assert.Equal(["RGT0702"], Errors(Nest(open, core, close, 80_000)));

    [Fact]
    public void HundredThousandBracketsAreRefused() => Assert.Equal(["RGT0702"], Errors(Nest("(", "n", ")", 100_000)));

    // With any backtracking this would take 2^60 steps.
    [Theory]
    [MemberData(nameof(Nestings))]
    public void ErrorDeepInsideIsFoundOnce(string open, string core, string close) =>
        Assert.Equal(["RGT0102"], Errors(Nest(open, core + " + *", close, 60)));

    [Theory]
    [InlineData("n", " + ", ModelLimits.Terms, "RGT0701")]
    [InlineData("true", " and ", ModelLimits.Conditions, "RGT0701")]
    [InlineData("n", " * ", ModelLimits.Factors, "RGT0702")]
    public void ChainsEndAtTheirLimit(string operand, string sign, int limit, string code)
    {
        string Chain(int length) => $"param p = {string.Join(sign, Enumerable.Repeat(operand, length))};";

        Assert.Empty(Errors(Chain(limit)));
        Assert.Equal([code], Errors(Chain(limit + 1)));
        Assert.Equal([code], Errors(Chain(100_000)));
    }

    [Theory]
    [InlineData("set S = «1..2000000000»;")]
    [InlineData("set S = «-2000000000..2000000000»;")]
    [InlineData("set S = «1..1e12»;")]
    [InlineData("param big = 50000 * 40000; set S = «1..big»;")]
    [InlineData("param p = sum(i in «1..2000000000») i;")]
    [InlineData("set S = 1..100000; var x[S, «S», S]: binary;")]
    [InlineData("set S = 1..100000; constraint c[i in S]: sum(«j in S») go <= 1;")]
    [InlineData("set S = 1..100000; set R(a in S, «b in S») where a < b;")]
    public void HugeConstantSetsAreRefused(string text) => Marked.Refused(Marked.InModel(text), "RGT0703", "the limit is");

    [Fact]
    public void HugeRangeThatIsNeverListedIsFine() =>
        Assert.Empty(Errors("param p = n in 1..2000000000; set S = 1..100000; set R(a in S, b in S);"));

    [Fact]
    public void ChainedConstantsAreWorkedOutOnce()
    {
        var chain = string.Concat(Enumerable.Range(1, 5000).Select(i => $"param p{i} = (p{i - 1} + p{i - 1}) / 2;\n"));

        Assert.Equal(["RGT0308"], Errors($"param p0 = 0; {chain} param q = 1 / p5000;"));
    }

    [Fact]
    public void SizeLimitsAreOneErrorEach()
    {
        Assert.Equal(["RGT0701"], Errors(new string(' ', ModelLimits.Characters)));
        Assert.Equal(["RGT0701"], Errors(string.Concat(Enumerable.Range(0, ModelLimits.Declarations).Select(i => $"param p{i}: int;"))));
        Assert.Equal(["RGT0701"], Errors($"param {new string('p', ModelLimits.NameLength + 1)}: int;"));
        Assert.Equal(["RGT0701"], Errors($"var x[{string.Join(", ", Enumerable.Repeat("Items", ModelLimits.Dimensions + 1))}]: binary;"));
        Assert.Equal(["RGT0702"], Errors($"param p = sum({string.Join(", ", Enumerable.Range(0, 20_000).Select(i => $"i{i} in Items"))}) 1;"));
    }

    [Fact]
    public void FloodOfErrorsIsCutShort()
    {
        var codes = Errors(string.Concat(Enumerable.Range(0, 5000).Select(i => $"param p{i} = unknown{i};\n")));

        Assert.Equal([.. Enumerable.Repeat("RGT0201", ModelLimits.Diagnostics), "RGT0704"], codes);
    }

    [Fact]
    public void CancellationReachesTheCaller() =>
        Assert.Throws<OperationCanceledException>(() => ModelAnalysis.Of(Marked.InModel(""), new CancellationToken(canceled: true)));

    private static string Nest(string open, string core, string close, int depth) =>
        $"param next[Nodes]: Nodes; param p = {string.Concat(Enumerable.Repeat(open, depth))}{core}{string.Concat(Enumerable.Repeat(close, depth))};";

    private static List<string> Errors(string text)
    {
        ModelAnalysis analysis = null;
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => analysis = ModelAnalysis.Of(Marked.InModel(text))), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
        return [.. analysis.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(diagnostic => diagnostic.Code)];
    }
}
