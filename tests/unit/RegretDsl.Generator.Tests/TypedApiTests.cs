using Google.OrTools.LinearSolver;
using RegretDsl.Export;

namespace RegretDsl.Generator.Tests;

/// <summary>
/// Room for one of two items. Taking the tent regrets 9 - 4 = 5 when the stove is at its best; taking the stove regrets 8 - 1 = 7.
/// </summary>
public class TypedApiTests
{
    private static readonly Knapsack.Data Data = new()
    {
        Items = ["tent", "stove"],
        Profit = new() { ["tent"] = (4, 8), ["stove"] = (1, 9) },
        Weight = new() { ["tent"] = 3, ["stove"] = 2 },
        Capacity = 4,
    };

    [Fact]
    public async Task AResultHoldsThePlanItsRivalAndItsWorstCase()
    {
        var result = await Knapsack.SolveAsync(Data);

        Assert.Equal((SolveStatus.Optimal, 5), (result.Status, result.Regret));
        Assert.Equal(["tent"], result.Solution.Take);
        Assert.Equal(["stove"], result.Rival.Take);
        Assert.Equal([4, 9], result.WorstCase.Profit.Values);
    }

    [Fact]
    public void APlanIsEvaluatedOrItsFaultIsNamed()
    {
        Assert.Equal(7, Knapsack.Evaluate(Data, new() { Take = ["stove"] }).Regret);
        Assert.Equal("fits", Assert.Single(Knapsack.Evaluate(Data, new() { Take = ["tent", "stove"] }).Violations).Name);
        Assert.Contains("lamp", Assert.Throws<ArgumentException>(() => Knapsack.Evaluate(Data, new() { Take = ["lamp"] })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheMasterTakesTypedCuts()
    {
        var master = Knapsack.BuildBendersMaster(Data);
        master.AddCut(new() { Take = ["tent"] });
        master.AddCut(new() { Take = ["stove"] });
        using var solver = Solver.CreateSolver("SCIP");
        IReadOnlyList<Variable> columns = master.Formulation.LoadInto(solver);

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        Assert.Equal(5, solver.Objective().Value(), 1e-6);
        Assert.Equal("cut[2]", master.Formulation.RowName(2));
        Assert.Equal(["tent"], Knapsack.Bind(Data).SolutionOf([.. columns.Select(column => column.SolutionValue())]).Take);
    }

    [Fact]
    public void APlanWithContinuousVariablesEvaluatesToItsOwnRegret()
    {
        var data = FacilityLocation.Data.Load(Support.Harness.CasePath("facility-location", "data.json"));

        FacilityLocation.Solution plan = FacilityLocation.Solve(data).Solution;

        Assert.Equal(data.Demand.Values.Sum(), plan.Ship.Values.Sum(), 1e-6);
        Assert.Equal(CaseTests.Expected("facility-location", "regret"), FacilityLocation.Evaluate(data, plan).Regret, 1e-6);
    }

    [Fact]
    public void ARelationIsAListOfRecords()
    {
        RestrictedShortestPath.Arc[] arcs = [(0, 1), (1, 2), new(Tail: 0, Head: 2)];

        var result = RestrictedShortestPath.Solve(new()
        {
            Nodes = [0, 1, 2],
            Arcs = arcs,
            Origin = 0,
            Destination = 2,
            Cost = new(arcs, [(1, 2), (1, 2), (0, 1)]),
            Usage = new(arcs, [1, 1, 5]),
            Budget = 3,
        });

        Assert.Equal(arcs[..2], result.Solution.Use);
    }
}
