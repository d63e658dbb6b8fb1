using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>
/// One plant of size 10 costs 20 to 30 to build and nothing to run; a unit of shortfall costs 5. In the slump (demand 2) building regrets
/// 30 - 10 = 20. In the boom (demand 9) not building regrets 45 - 20 = 25.
/// </summary>
public class TypedUncertaintyTests
{
    private static readonly GridFutures.Data Data = new()
    {
        Futures = ["slump", "boom"],
        Plants = ["wind"],
        Capital = new() { ["wind"] = (20, 30) },
        Size = new() { ["wind"] = 10 },
        Demand = new() { ["slump"] = 2, ["boom"] = 9 },
        Fuel = new() { [("slump", "wind")] = 0, [("boom", "wind")] = 0 },
        Penalty = 5,
    };

    private static readonly GridFutures.Solution Wait = new() { Build = [], Run = new(), Shortfall = new() { ["slump"] = 2, ["boom"] = 9 } };

    private static readonly GridFutures.Solution Build = new() { Build = ["wind"], Run = new() { [("wind", "slump")] = 2, [("wind", "boom")] = 9 }, Shortfall = new() };

    [Fact]
    public void AResultHoldsRecourseByScenarioAndNamesTheWorstOne()
    {
        var result = GridFutures.Solve(Data);
        var waiting = GridFutures.Evaluate(Data, Wait);

        Assert.Equal(20, result.Regret, 1e-6);
        Assert.Equal(["wind"], result.Solution.Build);
        Assert.Equal(("slump", 30, 2, 0), (result.WorstCase.Future, result.WorstCase.Capital["wind"], result.Rival.Shortfall["slump"], result.Rival.Shortfall["boom"]));
        Assert.Equal((25, "boom", 20), (waiting.Regret, waiting.WorstCase.Future, waiting.WorstCase.Capital["wind"]));
        Assert.Equal([("capital[\"wind\"]", 20, 0, 1)], WorstCaseEntry.AllOf(GridFutures.BuildClassical(Data), waiting).Select(entry => (entry.Name, entry.Value, entry.PlanExposure, entry.RivalExposure)));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 25)]
    public void TheAdversaryGivesThePlansRegretInOneScenario(int scenario, double regret) =>
        Assert.Equal(regret, DerivedFormulationTests.OptimumOf(GridFutures.BuildAdversary(Data, Wait, scenario)), 1e-6);

    [Fact]
    public void TheMasterTakesARivalWithItsWorstCase()
    {
        var master = GridFutures.BuildBendersMaster(Data);
        Assert.Equal(0, DerivedFormulationTests.OptimumOf(master.Formulation), 1e-6);

        master.AddCut(Build, WorstCase("boom", 20));
        master.AddCut(Wait, WorstCase("slump", 30));

        Assert.Equal(20, DerivedFormulationTests.OptimumOf(master.Formulation), 1e-6);
    }

    [Fact]
    public void ACutThatCouldRemoveTheBestPlanIsRefused()
    {
        var master = GridFutures.BuildBendersMaster(Data);
        var crews = FewOverruns.Data.Load(Support.Harness.CasePath("uncertainty/few-overruns", "data.json"));
        var allOverrun = new FewOverruns.Scenario { Fee = new(crews.Crews, crew => crews.Fee[crew].Upper) };

        Assert.Throws<InvalidOperationException>(() => master.AddCut(Build));
        Assert.Contains("capital[\"wind\"]", Assert.Throws<ArgumentException>(() => master.AddCut(Wait, WorstCase("slump", 31))).Message, StringComparison.Ordinal);
        Assert.Contains("bust", Assert.Throws<ArgumentException>(() => master.AddCut(Wait, WorstCase("bust", 30))).Message, StringComparison.Ordinal);
        Assert.Contains(
            "calm",
            Assert.Throws<ArgumentException>(() => FewOverruns.BuildBendersMaster(crews).AddCut(new() { Hire = crews.Crews }, allOverrun)).Message,
            StringComparison.Ordinal);
    }

    // At a steel price of 2 the designs cost 5 to 9 and 6 to 7. The first regrets 9 - 6, and the second 7 - 5.
    [Theory]
    [InlineData(Method.Lph)]
    [InlineData(Method.Benders)]
    [InlineData(Method.Ids)]
    public void DataThatSharesNoUncertainIntervalGetsThePapersMethods(Method method)
    {
        var data = new SteelPrice.Data
        {
            Parts = ["roof"],
            Designs = ["steel", "timber"],
            Quote = new() { [("roof", "steel")] = (1, 5), [("roof", "timber")] = (4, 5) },
            Tonnes = new() { [("roof", "steel")] = 2, [("roof", "timber")] = 1 },
            Steel = 2,
        };

        var result = SteelPrice.Solve(data, new() { Method = method });

        Assert.True(SteelPrice.BuildClassical(data).IsTextbook);
        Assert.Equal((2, 5, 2), (result.Regret, result.WorstCase.Quote[("roof", "timber")], result.WorstCase.Steel));
        Assert.Equal(2, DerivedFormulationTests.OptimumOf(SteelPrice.BuildLph(data)), 1e-6);
    }

    private static GridFutures.Scenario WorstCase(string future, double capital) => new() { Future = future, Capital = new() { ["wind"] = capital } };
}
