namespace RegretDsl.Compatibility.Tests;

public class ReleasedJsonTests
{
    [Theory]
    [InlineData("""{"regret": 5, "plan": [{"index": ["a"]}], "seconds": 9, "criterion": "regret"}""", null)]
    [InlineData("""{"regret": 5.01, "plan": [{"index": ["a"]}], "seconds": 1}""", "$.regret was 5 and is 5.01")]
    [InlineData("""{"regret": 5, "plan": [{"keys": ["a"]}], "seconds": 1}""", "$.plan[0].index is gone")]
    [InlineData("""{"regret": 5, "plan": [{"index": ["a", "b"]}], "seconds": 1}""", """$.plan[0].index was ["a"] and is ["a", "b"]""")]
    [InlineData("""{"regret": 5, "plan": [{"index": ["a"]}], "seconds": null}""", "$.seconds was 1 and is null")]
    public void OnlyNewFieldsAndOtherTimesPass(string current, string? difference) =>
        Assert.Equal(difference, new ReleasedJson([]).Differences("""{"regret": 5, "plan": [{"index": ["a"]}], "seconds": 1}""", current).SingleOrDefault());
}
