namespace ElectricRoute;

/// <summary>Turns the roads that a plan chooses into a route.</summary>
public static class Route
{
    /// <summary>
    /// The roads from origin to destination, in order. The balance rows also admit cycles, beside the route or
    /// touching it. No road takes negative time or energy, so the route without them is feasible and regrets no more.
    /// </summary>
    public static IReadOnlyList<Trip.Road> Through(IEnumerable<Trip.Road> chosen, string origin, string destination)
    {
        var exits = chosen.GroupBy(road => road.From).ToDictionary(roads => roads.Key, roads => new Queue<Trip.Road>(roads));
        var route = new List<Trip.Road>();
        for (string town = origin; town != destination;)
        {
            Trip.Road road = exits[town].Dequeue();
            route.Add(road);
            town = road.To;
            int cycleStart = route.FindIndex(earlier => earlier.From == town);
            if (cycleStart >= 0)
            {
                route.RemoveRange(cycleStart, route.Count - cycleStart);
            }
        }

        return route;
    }
}
