using System.Text.Json;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests;

/// <summary>The models of tests/cases, which the generator compiled into this project.</summary>
public class CaseTests
{
    private static readonly Dictionary<string, RegretModel> Models = new()
    {
        ["facility-location"] = FacilityLocation.Model,
        ["generalized-assignment"] = GeneralizedAssignment.Model,
        ["knapsack"] = Knapsack.Model,
        ["lot-sizing"] = LotSizing.Model,
        ["restricted-path"] = RestrictedShortestPath.Model,
        ["set-cover"] = SetCover.Model,
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    public static IEnumerable<object[]> NamesAndMethods => Models.Keys.SelectMany(name => Enum.GetValues<Method>().Select(method => new object[] { name, method }));

    internal static RegretProblem Problem(string name) => Models[name].Bind(new DataSource([Harness.CasePath(name, "data.json")]));

    internal static double Expected(string name, string field) =>
        JsonSerializer.Deserialize<Dictionary<string, double>>(File.ReadAllText(Harness.CasePath(name, "expected.json")))[field];

    [Theory]
    [MemberData(nameof(NamesAndMethods))]
    public void EveryMethodGivesTheExpectedValue(string name, Method method)
    {
        double optimum = Expected(name, "regret");

        SolveResult result = RegretSolver.Solve(Problem(name), new() { Method = method });

        Assert.InRange(result.LowerBound, 0, optimum + 1e-6);
        Assert.InRange(result.Regret, optimum - 1e-6, 1e-6 + method switch { Method.Amu => 2 * optimum, Method.Lph => Expected(name, "lphObjective"), _ => optimum });
        if (method == Method.Lph)
        {
            Assert.Equal(Expected(name, "lphObjective"), result.LphObjective.Value, 1e-5);
        }
        else if (method != Method.Amu)
        {
            Assert.Equal(SolveStatus.Optimal, result.Status);
        }
    }
}
