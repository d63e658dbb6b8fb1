using static Gallery.Tests.Choices;

namespace Gallery.Tests;

/// <summary>Each model of examples/gallery, by every method on every back end, against a list of all its plans.</summary>
public partial class GalleryTests
{
    private const double Tolerance = 1e-5;

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "gallery");

    [Fact]
    public void EveryModelHasATest() =>
        Assert.All(
            Directory.GetFiles(Folder, "*.regret").Select(Path.GetFileNameWithoutExtension),
            name => Assert.Contains(typeof(GalleryTests).GetMethods(), test => test.Name.Equals($"Solves{name.Replace("-", "")}", StringComparison.OrdinalIgnoreCase)));

    [Fact]
    public void SolvesRestrictedPath()
    {
        var data = RestrictedShortestPath.Data.Load(DataOf("restricted-path"));
        var paths = SimplePaths(data.Arcs.Select(arc => (arc.Tail, arc.Head)), data.Origin, data.Destination)
            .Select(path => path.Select(arc => (RestrictedShortestPath.Arc)arc))
            .Where(path => path.Sum(arc => data.Usage[arc]) <= data.Budget);

        Check(options => RestrictedShortestPath.Solve(data, options), plan => plan.Use, new(paths, data.Cost));
    }

    [Fact]
    public void SolvesSetCover()
    {
        var data = SetCover.Data.Load(DataOf("set-cover"));
        var covers = Subsets(data.Columns).Where(columns => data.Rows.All(row => columns.Any(column => data.Covers.Contains(new(row, column)))));

        Check(options => SetCover.Solve(data, options), plan => plan.Pick, new(covers, data.Cost));
    }

    [Fact]
    public void SolvesShortestPath()
    {
        var data = ShortestPath.Data.Load(DataOf("shortest-path"));
        var paths = SimplePaths(data.Arcs.Select(arc => (arc.Tail, arc.Head)), data.Origin, data.Destination)
            .Select(path => path.Select(arc => (ShortestPath.Arc)arc));

        Check(options => ShortestPath.Solve(data, options), plan => plan.Use, new(paths, data.Cost), lphIsExact: true);
    }

    [Fact]
    public void SolvesAssignment()
    {
        var data = Assignment.Data.Load(DataOf("assignment"));
        var matchings = Permutations(data.Tasks).Select(tasks => data.Workers.Zip(tasks));

        Check<Assignment.Solution, Assignment.Scenario, (string, string)>(
            options => Assignment.Solve(data, options), plan => plan.Assign, new(matchings, data.Hours), lphIsExact: true);
    }

    [Fact]
    public void SolvesKnapsack()
    {
        var data = Knapsack.Data.Load(DataOf("knapsack"));
        var packings = Subsets(data.Items).Where(items => items.Sum(item => data.Weight[item]) <= data.Capacity);

        Check(options => Knapsack.Solve(data, options), plan => plan.Take, new(packings, AsCosts(data.Profit)));
    }

    [Fact]
    public void SolvesMultidimensionalKnapsack()
    {
        var data = MultidimensionalKnapsack.Data.Load(DataOf("multidimensional-knapsack"));
        var packings = Subsets(data.Items)
            .Where(items => data.Resources.All(resource => items.Sum(item => data.Weight[(resource, item)]) <= data.Capacity[resource]));

        Check(options => MultidimensionalKnapsack.Solve(data, options), plan => plan.Take, new(packings, AsCosts(data.Profit)));
    }

    [Fact]
    public void SolvesGeneralizedAssignment()
    {
        var data = GeneralizedAssignment.Data.Load(DataOf("generalized-assignment"));
        var assignments = Sequences(data.Agents, data.Jobs.Count).Select(agents => agents.Zip(data.Jobs))
            .Where(pairs => pairs.GroupBy(pair => pair.First).All(jobs => jobs.Sum(pair => data.Effort[pair]) <= data.Capacity[jobs.Key]));

        Check<GeneralizedAssignment.Solution, GeneralizedAssignment.Scenario, (string, int)>(
            options => GeneralizedAssignment.Solve(data, options), plan => plan.Assign, new(assignments, data.Cost));
    }

    [Fact]
    public void SolvesFacilityLocation()
    {
        var data = FacilityLocation.Data.Load(DataOf("facility-location"));
        double Freight(HashSet<string> open) => data.Customers.Sum(customer => open.Min(site => data.Freight[(site, customer)]));

        Check(options => FacilityLocation.Solve(data, options), plan => plan.Open, new(Subsets(data.Sites).Skip(1), data.Build, Freight));
    }

    [Fact]
    public void SolvesSpanningTree()
    {
        var data = SpanningTree.Data.Load(DataOf("spanning-tree"));
        var trees = Subsets(data.Links).Where(links => links.Length == data.Towns.Count - 1 && Connects([.. links.Select(link => (link.A, link.B))], data.Towns));

        Check(options => SpanningTree.Solve(data, options), plan => plan.Lay, new(trees, data.Cost), lphIsExact: true);
    }

    [Fact]
    public void SolvesTravellingSalesman()
    {
        var data = TravellingSalesman.Data.Load(DataOf("travelling-salesman"));
        (string home, string[] others) = (data.Cities[0], [.. data.Cities.Skip(1)]);
        TravellingSalesman.Leg[] legs = [.. data.Cities.SelectMany((a, at) => data.Cities.Skip(at + 1).Select(b => new TravellingSalesman.Leg(a, b)))];
        Dictionary<TravellingSalesman.Leg, Interval> times = legs.ToDictionary(leg => leg, leg =>
        {
            double length = Math.Round(double.Hypot(data.X[leg.A] - data.X[leg.B], data.Y[leg.A] - data.Y[leg.B]));
            return new Interval(length, length * (1 + (data.Traffic[leg.A] * data.Traffic[leg.B])));
        });

        // A tour is the same in both directions, so only one of them is listed.
        var tours = Permutations(others).Where(stops => string.CompareOrdinal(stops[0], stops[^1]) < 0)
            .Select(stops => stops.Prepend(home).Zip(stops.Append(home), (from, to) => legs.Single(leg => leg == new TravellingSalesman.Leg(from, to) || leg == new TravellingSalesman.Leg(to, from))));

        Check(options => TravellingSalesman.Solve(data, options), plan => plan.Travel, new(tours, times));
    }

    private static string DataOf(string name) => Path.Combine(Folder, $"{name}.json");

    private static Dictionary<string, Interval> AsCosts(ValueTable<string, Interval> profits) =>
        profits.ToDictionary(entry => entry.Key, entry => new Interval(-entry.Value.Upper, -entry.Value.Lower));

    private static void Check<TSolution, TScenario, TKey>(
        Func<SolveOptions, SolveResult<TSolution, TScenario>> solve, Func<TSolution, IEnumerable<TKey>> keysOf, Enumeration<TKey> all, bool lphIsExact = false)
    {
        double optimum = all.Optimum;
        var settings = from method in Enum.GetValues<Method>() from backend in Enum.GetValues<SolverBackend>() select (Method: method, Backend: backend);
        Assert.All(settings, setting =>
        {
            var result = solve(new() { Method = setting.Method, Solver = setting.Backend });

            Assert.Equal(all.RegretOf(keysOf(result.Solution)), result.Regret, Tolerance);
            Assert.Equal(all.GreatestDifference(keysOf(result.Solution), keysOf(result.Rival)), result.Regret, Tolerance);
            Assert.InRange(result.LowerBound, 0, optimum + Tolerance);
            Assert.True(result.Status == SolveStatus.Optimal || setting.Method is Method.Amu or Method.Lph, $"The status is {result.Status}.");
            double most = result.Status == SolveStatus.Optimal ? optimum : result.LphObjective ?? 2 * optimum;
            Assert.InRange(result.Regret, optimum - Tolerance, most + Tolerance);
            if (lphIsExact && setting.Method == Method.Lph)
            {
                Assert.Equal(optimum, result.LphObjective.Value, Tolerance);
            }
        });
    }
}
