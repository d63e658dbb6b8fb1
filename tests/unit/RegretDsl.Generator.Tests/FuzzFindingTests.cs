using RegretDsl.Generator.Tests.Support;

namespace RegretDsl.Generator.Tests;

/// <summary>Small forms of the models on which the grammar fuzzer once failed.</summary>
public class FuzzFindingTests
{
    private const string Head = "model M; set S: string; param pivot: S; param c: interval; var x: binary; minimize c * x;";

    // By character code the order is B, a, b, é.
    [Theory]
    [InlineData("s < \"a\"", 1)]
    [InlineData("s <= \"a\"", 2)]
    [InlineData("pivot > s", 2)]
    [InlineData("s >= \"f\"", 1)]
    [InlineData("(if s == \"B\" then \"z\" else s) > pivot", 2)]
    [InlineData("\"a\" < \"b\"", 4)]
    public void TextIsOrderedByCharacterCode(string condition, int rows)
    {
        var model = Harness.Compile($"{Head} constraint k[s in S where {condition}]: x <= 1;");

        Assert.Equal(rows, model.BindJson("""{ "S": ["b", "é", "B", "a"], "pivot": "b", "c": [1, 2] }""").Classical.RowCount);
    }
}
