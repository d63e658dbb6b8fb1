using RegretDsl.Export;

namespace ElectricRoute.Tests;

/// <summary>Snapshots of the model. A change to Trip.regret fails them until its effect has been reviewed.</summary>
public class TripTests
{
    [Fact]
    public Task Formulations() => Verify(Trip.Explanation);

    [Fact]
    public Task LphOfATriangle()
    {
        Trip.Road[] roads = [("A", "B"), ("B", "C"), ("A", "C")];
        var data = new Trip.Data
        {
            Towns = ["A", "B", "C"],
            Roads = roads,
            Origin = "A",
            Destination = "C",
            Minutes = new(roads, [(10, 12), (20, 25), (15, 60)]),
            Energy = new(roads, [2, 3, 7]),
            Battery = 8,
        };

        using var text = new StringWriter();
        Trip.BuildLph(data).WriteLp(text);
        return Verify(text.ToString());
    }
}
