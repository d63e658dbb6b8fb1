using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Support;

/// <summary>Works many expressions out through one generated class, as the sides of its rows.</summary>
internal static class Calculator
{
    public static void AssertValues(string declarations, string data, params (string Expression, double Value)[] cases)
    {
        string rows = string.Concat(cases.Select((item, number) => $"constraint row{number}: unknown <= ({item.Expression});\n"));
        ClassicalFormulation classical = Harness.Compile($"model M; {declarations} var unknown: binary; minimize unknown;\n{rows}").BindJson(data).Classical;

        Assert.Empty(cases.Zip(classical.RowUpper.ToArray()).Where(pair => pair.First.Value != pair.Second).Select(pair => $"{pair.First} gave {pair.Second:R}").ToList());
    }

    public static (string, double) Holds(string condition) => ($"if {condition} then 1 else 0", 1);
}
