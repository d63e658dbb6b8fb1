using RegretDsl.Data.Tests.Models;

namespace RegretDsl.Data.Tests;

public class TypedDataTests
{
    private static readonly Delivery.Data Sound = new()
    {
        Sites = ["York", "Hull", "Leeds"],
        Roads = [("York", "Hull"), ("Hull", "Leeds"), ("York", "Leeds")],
        Horizon = 3,
        Depot = "Hull",
        Toll = new() { [("York", "Leeds")] = 7, [("York", "Hull")] = (1, 2), [("Hull", "Leeds")] = (3, 5) },
        Capacity = new(["York", "Hull", "Leeds"], [10, 20, 30]),
        Demand = new() { [("Hull", 1)] = 4, [("Hull", 3)] = 15 },
    };

    [Fact]
    public void ValuesAreIndexedByPositionWithDefaultsAndFormulas()
    {
        var bound = new Delivery.Instance(Sound);

        Assert.Equal([new(1, 2), new(3, 5), new Interval(7, 7)], bound.Toll.Values.ToArray());
        Assert.Equal([0, 0, 0, 4, 0, 15, 0, 0, 0], bound.Demand.Values.ToArray());
        Assert.Equal([0, 19, 0], bound.Total.Values.ToArray());
        Assert.Equal(1.5, bound.Holding.Value);
        Assert.Equal(1, bound.Depot.MemberPosition());
        Assert.Equal(["Later[1, 2]", "Later[1, 3]", "Later[2, 3]"], Enumerable.Range(0, bound.Later.Count).Select(tuple => bound.Later.Describe("Later", tuple)));
        Assert.Equal([0, 2], bound.Roads.By(0).Matching(bound.Sites.PositionOf("York")).ToArray());
    }

    [Fact]
    public void DefaultsFollowALaterChange()
    {
        var changed = new Delivery.Instance(new Delivery.Instance(Sound).ToData() with { Horizon = 4 });

        Assert.Equal(2, changed.Holding.Value);
        Assert.Equal([0, 19, 0], changed.Total.Values.ToArray());
    }

    [Fact]
    public void IndependentErrorsAreReportedTogether() => Assert.Equal(
        [
            "Data.Sites[3]: \"York\" is in 'Sites' twice; the first is at Data.Sites[0].",
            "Data.Sites[4]: A key is blank; a member of 'Sites' is needed.",
            "Data.Roads[3]: \"Leds\" is not a member of 'Sites'. Did you mean \"Leeds\"?",
            "Data.Roads[4]: (\"York\", \"Hull\") is in 'Roads' twice; the first is at Data.Roads[0].",
            "Data.Depot: \"Paris\" is not a member of 'Sites'.",
            "Data.Toll, entry 0: toll[\"York\", \"Hull\"] has its lower end 2 above its upper end 1.",
            "Data.Toll, entry 1: toll[\"Hull\", \"Leeds\"] is [-1, 5], but the model declares it >= 0.",
            "Data.Toll: There is no value for toll[\"York\", \"Leeds\"], and the model declares no default.",
            "Data.Capacity, entry 1: capacity[\"Hull\"] is NaN, but must be finite.",
            "Data.Capacity, entry 3: capacity[\"York\"] is given twice; the first is at Data.Capacity, entry 0.",
        ],
        ErrorsOf(Sound with
        {
            Sites = [.. Sound.Sites, "York", null],
            Roads = [.. Sound.Roads, ("Leds", "York"), ("York", "Hull")],
            Depot = "Paris",
            Toll = new() { [("York", "Hull")] = (2, 1), [("Hull", "Leeds")] = (-1, 5) },
            Capacity = new(["York", "Hull", "Leeds", "York"], [1, double.NaN, 3, 1]),
        }));

    [Fact]
    public void ABoundMayBeAnExpression() => Assert.Equal(
        ["Data.Demand, entry 0: demand[\"York\", 2] is 11, but the model declares it <= 10."],
        ErrorsOf(Sound with { Demand = new() { [("York", 2)] = 11 } }));

    [Fact]
    public void AnErrorBreedsNoOthers()
    {
        Assert.Equal(["Data.Horizon: horizon is 0, but the model declares it >= 1."], ErrorsOf(Sound with { Horizon = 0 }));
        Assert.Equal(["Data.Sites: 'Sites' is null."], ErrorsOf(Sound with { Sites = null }));
    }

    private static string[] ErrorsOf(Delivery.Data data) =>
        [.. Assert.Throws<RegretDataException>(() => new Delivery.Instance(data)).Errors.Select(error => error.ToString())];
}
