#nullable enable
using Released;

namespace RegretDsl.Compatibility.Tests.Release7f31d02;

/// <summary>Names the generated type of every kind of declaration.</summary>
public class NetworkProgram
{
    [Fact]
    public void BuildsDataInCode()
    {
        string[] sites = ["Leeds", "York", "Hull", "Derby"];
        int[] zones = [10, 20, 30];
        var data = new Network.Data
        {
            Horizon = 3,
            Sites = sites,
            Zones = zones,
            Coastal = ["Hull", "York"],
            Links = [("Leeds", "York"), new Network.Link(From: "Leeds", To: "Derby")],
            Hub = "Leeds",
            Build = new(sites, [(40.5, 83.25), (16.75, 69), (36, 98.5), (32.25, 70.75)]),
            Permit = (2.5, 9.25),
            Load_ = new Dictionary<string, double> { ["Leeds"] = 19, ["Hull"] = 14, ["Derby"] = 12 },
            Demand = new() { { 10, 5 }, { 20, 10.5 }, { 30, 6 } },
            Freight = ValueTable.Grid<string, int, double>(sites, zones, [[3.1, 5.7, 6.3], [2.4, 3.2, 1.1], [1.3, 6.6, 3.9], [5.2, 1.7, 3.4]]),
            Distance = new() { [("Leeds", "York")] = 25, [("Leeds", "Derby")] = 75 },
            Urban = new() { ["Derby"] = true },
            Zone = new(sites, [10, 20, 20, 30]),
        };

        var result = Network.Solve(data);

        Assert.Equal(Stored.Regret("network"), result.Regret, 1e-6);
        Network.Solution plan = result.Solution;
        IReadOnlyList<string> open = plan.Open;
        bool licensed = plan.Licensed;
        ValueTable<(string, int), double> ship = plan.Ship;
        ValueTable<int, long> vans = plan.Vans;
        long crew = plan.Crew;
        double spare = plan.Spare;
        Assert.Equal(10.5, sites.Sum(site => ship[(site, 20)]), 1e-6);
        Assert.Equal([1, 2, 3], vans.Keys);
        Assert.Equal(licensed ? 9.25 : 2.5, result.WorstCase.Permit);
        Assert.All(open, site => Assert.Equal(data.Build[site].Upper, result.WorstCase.Build[site]));

        var copy = new Network.Solution { Open = open, Licensed = licensed, Ship = ship, Vans = vans, Crew = crew, Spare = spare };
        Assert.Equal(result.Regret, Network.Evaluate(data, copy).Regret, 1e-6);
    }

    [Fact]
    public void FollowsARoute()
    {
        Route.Data data = Route.Data.Load(Stored.At("data/route.json"));

        var result = Route.Solve(data);

        IReadOnlyList<Route.Arc> path = result.Solution.Use;
        Assert.Equal(Stored.Regret("route"), result.Regret, 1e-6);
        Assert.Equal((data.Origin, data.Destination), (path[0].Tail, path[^1].Head));
        Assert.InRange(path.Sum(arc => data.Usage[arc]), 1, data.Budget);
        Assert.True(data.Cost.TryGetValue((1, 2), out Interval cost) && cost.Lower < cost.Upper);
    }

    [Fact]
    public void KeepsSnapshotsOfTheExplanations()
    {
        Assert.Equal(Stored.Explanation("Network").TrimEnd(), Network.Explanation.TrimEnd(), ignoreLineEndingDifferences: true);
        Assert.Equal(Stored.Explanation("Route").TrimEnd(), Route.Explanation.TrimEnd(), ignoreLineEndingDifferences: true);
    }
}
