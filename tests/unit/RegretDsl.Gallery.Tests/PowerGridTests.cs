using System.Globalization;
using PowerGrid;
using static Gallery.Tests.Choices;

namespace Gallery.Tests;

public class PowerGridTests
{
    [Fact]
    public void TheProgramPrintsThePlanOfLeastRegret()
    {
        var data = Grid.Data.Load(Path.Combine(AppContext.BaseDirectory, "grid.xlsx"));
        string[][] affordable = [.. Subsets(data.Projects).Where(built => built.Sum(project => data.Capital[project].Upper) <= data.Budget)];
        Regrets<string[], (string Future, Dictionary<string, double> Capital)> all = new(
            affordable,
            data.Futures.SelectMany(_ => Corners(data.Capital), (future, capital) => (future, capital)),
            (built, known) => built.Sum(project => known.Capital[project]) + RunningCost(data, built, known.Future));
        string[] best = affordable.MinBy(built => all.Of(built, Criterion.Regret));
        string regret = all.Of(best, Criterion.Regret).ToString("#,0.#", CultureInfo.InvariantCulture);

        string[] printed = Run();

        Assert.Equal($"Build: {string.Join(", ", best)}", printed[0]);
        Assert.Contains($"at most {regret} million a year more than the best plan in hindsight (Optimal)", printed[1], StringComparison.Ordinal);
        Assert.EndsWith($" {regret}", Assert.Single(printed, line => line.StartsWith("This plan", StringComparison.Ordinal)), StringComparison.Ordinal);
        Assert.Equal(data.Futures.Count, printed.Count(line => line.StartsWith("Best for", StringComparison.Ordinal)));
    }

    /// <summary>The cheapest sources run first.</summary>
    private static double RunningCost(Grid.Data data, string[] built, string future)
    {
        (double missing, double cost) = (data.Demand[future], 0);
        foreach ((double price, double most) in built.Select(project => (data.Running[(project, future)], data.Output[project])).Append((data.ImportPrice[future], data.ImportLimit)).Order())
        {
            cost += price * Math.Min(most, missing);
            missing -= Math.Min(most, missing);
        }

        return missing > 0 ? double.PositiveInfinity : cost;
    }

    private static string[] Run()
    {
        TextWriter console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        try
        {
            Assert.Equal(0, typeof(Grid).Assembly.EntryPoint.Invoke(null, [Array.Empty<string>()]));
        }
        finally
        {
            Console.SetOut(console);
        }

        return printed.ToString().Split(Environment.NewLine);
    }
}
