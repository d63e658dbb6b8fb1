using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Uncertain;

public class UncertainBindingTests
{
    private static readonly Lazy<RegretModel> Futures = new(() => Harness.Compile("""
        model Futures;
        param size: int default 1;
        param high: number default 4;
        param room: number default 5;
        set A = 1..size;
        set B = 1..2 * size;
        scenario a in A;
        scenario b in B;
        check roomy: room >= b;
        param price = if b == 1 then interval(2, high) else 3;
        var x: continuous >= 0 <= room - b;
        var y: binary recourse;
        minimize price * x + 10 * b * y + price;
        constraint some: x + y >= 1;
        """));

    private static readonly Lazy<RegretModel> Quantities = new(() => Harness.Compile("""
        model Quantities;
        set T = 1..2;
        param price[T]: interval;
        param held: int;
        param capped: bool default true;
        assume calm: rise(price[held]) <= 0.5;
        var buy: continuous >= 0;
        var pick: binary;
        minimize price[1] * buy + price[2] * pick;
        constraint some: buy + 2 * pick >= 2;
        constraint cap[t in 1..1 where capped]: buy <= 2;
        """));

    [Fact]
    public void TheClassicalFormulationIsTheExtensiveFormAtMeanMidpoints()
    {
        ClassicalFormulation classical = Futures.Value.BindJson("""{ "high": 6 }""").Classical;
        Uncertainty nature = classical.Uncertainty.Value;

        Assert.Equal(["x", "y[1, 1]", "y[1, 2]"], Enumerable.Range(0, classical.ColumnCount).Select(classical.ColumnName));
        Assert.Equal(["some[1, 1]", "some[1, 2]", "x_bound[1, 1]", "x_bound[1, 2]"], Enumerable.Range(0, classical.RowCount).Select(classical.RowName));
        Assert.Equal([3.5, 5, 10, 3.5], [.. classical.Objective, classical.ObjectiveOffset]);
        Assert.Equal([Uncertainty.Common, 0, 1], nature.ScenarioOfColumn);
        Assert.Equal([0, 1, 0, 1], nature.ScenarioOfRow);
        Assert.Equal(["1, 1", "1, 2"], nature.Scenarios.Select(scenario => scenario.Name));
        Assert.Throws<InvalidOperationException>(() => classical.WorstCaseOf([1, 0, 0]));
    }

    [Theory]
    [InlineData("""{ "size": 0 }""", "'A' is empty")]
    [InlineData("""{ "size": 1000 }""", "2,000,000 scenarios (1,000 for 'a' times 2,000 for 'b')")]
    [InlineData("""{ "high": 1 }""", "price[1] works out as [2, 1], but its lower end is above its upper end")]
    [InlineData("""{ "room": 1 }""", "b = 2")]
    public void BadDataIsRefusedAsItIsBound(string data, string cause) =>
        Assert.Contains(cause, Assert.Throws<RegretDataException>(() => Futures.Value.BindJson(data)).Message, StringComparison.Ordinal);

    // Buying 1 and picking costs 3 * 1 + 5 at worst against 3 * 2 for buying 2, or 1 * 1 + 5 against 1 * 2: a regret of 4.
    [Fact]
    public void AnIntervalThatNoAssumptionHoldsMayMultiplyAContinuousVariable() => Assert.Equal(
        4,
        DerivedFormulationTests.OptimumOf(Quantities.Value.BindJson("""{ "price": [[1, 3], [4, 6]], "held": 2 }""").AdversaryOf([1, 1])),
        1e-6);

    [Theory]
    [InlineData("""{ "price": [[1, 3], [4, 6]], "held": 1 }""", "calm holds price[1], which multiplies the continuous buy")]
    [InlineData("""{ "price": [[1, 3], [4, 6]], "held": 2, "capped": false }""", "price[1] multiplies buy, but neither a bound")]
    public void AnAdversaryThatCannotBeExactIsRefused(string data, string cause) =>
        Assert.Contains(cause, Assert.Throws<RegretDataException>(() => Quantities.Value.BindJson(data).AdversaryOf([2, 0])).Message, StringComparison.Ordinal);

    // Picking costs at most 5, and buying 2 costs 2.
    [Fact]
    public void ACertainIntervalNeedsNoRange() => Assert.Equal(
        3,
        DerivedFormulationTests.OptimumOf(Quantities.Value.BindJson("""{ "price": [[1, 1], [4, 6]], "held": 2, "capped": false }""").AdversaryOf([0, 1])),
        1e-6);

    // In future 2 the rival takes n = 5 with the switch off. An M drawn from future 1's n <= 2 would forbid that.
    [Fact]
    public void AnImplicationTakesItsBigMFromTheLoosestScenario()
    {
        RegretProblem problem = Harness.Compile("""
            model Switch;
            set F = 1..2;
            scenario f in F;
            var on: binary;
            var n: integer >= 0;
            maximize n;
            constraint most: n <= 3 * f - 1;
            constraint off: on -> n <= 0;
            """).BindJson("{}");

        Assert.Equal(3, DerivedFormulationTests.OptimumOf(problem.AdversaryOf([0, 2], scenario: 1)), 1e-6);
    }
}
