namespace ElectricRoute.Tests;

public class ProgramTests
{
    /// <summary>The route and its regret are those found by listing every route that the battery allows.</summary>
    [Fact]
    public void PrintsTheRouteOfLeastRegret()
    {
        TextWriter console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        try
        {
            Assert.Equal(0, typeof(Trip).Assembly.EntryPoint!.Invoke(null, [Array.Empty<string>()]));
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.StartsWith("Route: Ashby > Colton > Elford > Hartwell > Kelby", printed.ToString(), StringComparison.Ordinal);
        Assert.Contains("at most 77 min slower than the best route in hindsight (Optimal)", printed.ToString(), StringComparison.Ordinal);
    }
}
