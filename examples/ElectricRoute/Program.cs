using ElectricRoute;
using RegretDsl;

// Arguments such as battery=60 or destination=Hartwell replace what the files say.
Trip.Data data;
try
{
    data = Trip.Data.Load(new ReadOptions { Overrides = args }, Path.Combine(AppContext.BaseDirectory, "data"));
}
catch (RegretDataException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

var result = Trip.Solve(data);
if (!result.HasSolution)
{
    Console.Error.WriteLine($"No route leads from {data.Origin} to {data.Destination} on {data.Battery} kWh.");
    return 2;
}

IReadOnlyList<Trip.Road> route = RouteOf(result.Solution);
Console.WriteLine($"Route: {Towns(route)}");
foreach (Trip.Road road in route)
{
    Console.WriteLine($"  {road.From,-10} to {road.To,-10} {data.Minutes[road].Lower,3} to {data.Minutes[road].Upper,3} min {data.Energy[road],3} kWh");
}

Console.WriteLine($"It uses {route.Sum(road => data.Energy[road])} of {data.Battery} kWh.");
Console.WriteLine($"Whatever the traffic, it is at most {result.Regret} min slower than the best route in hindsight ({result.Status}).");
if (result.Regret > 0)
{
    IReadOnlyList<Trip.Road> rival = RouteOf(result.Rival);
    Console.WriteLine($"In its worst case it takes {WorstCaseMinutes(route)} min, and {Towns(rival)} takes {WorstCaseMinutes(rival)}.");
}

if (result.Midpoint is { } midpoint && midpoint.Regret > result.Regret)
{
    Console.WriteLine($"The fastest route at midpoint times can be {midpoint.Regret} min slower.");
}

return 0;

IReadOnlyList<Trip.Road> RouteOf(Trip.Solution plan) => Route.Through(plan.Drive, data.Origin, data.Destination);

string Towns(IEnumerable<Trip.Road> roads) => string.Join(" > ", roads.Select(road => road.To).Prepend(data.Origin));

double WorstCaseMinutes(IEnumerable<Trip.Road> roads) => roads.Sum(road => result.WorstCase.Minutes[road]);
