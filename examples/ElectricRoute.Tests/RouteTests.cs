namespace ElectricRoute.Tests;

public class RouteTests
{
    [Theory]
    [InlineData("CZ AB BC", "AB BC CZ")]
    [InlineData("XY AB YX BZ", "AB BZ")]
    [InlineData("AB BC CD DB BZ", "AB BZ")]
    [InlineData("AB BA AZ", "AZ")]
    [InlineData("AZ ZB BZ", "AZ")]
    public void TheRouteIsInOrderAndHasNoCycle(string chosen, string route) =>
        Assert.Equal(Roads(route), Route.Through(Roads(chosen), origin: "A", destination: "Z"));

    private static IEnumerable<Trip.Road> Roads(string pairs) => pairs.Split(' ').Select(pair => new Trip.Road(pair[..1], pair[1..]));
}
