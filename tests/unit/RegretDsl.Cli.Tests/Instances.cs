using System.Globalization;

namespace RegretDsl.Cli.Tests;

internal static class Instances
{
    /// <summary>
    /// One of three items, with profits [0, 10], [4, 5] and [1, 2]. By hand: they regret 5 - 0 = 5, 10 - 4 = 6 and 10 - 1 = 9,
    /// and the empty plan 10.
    /// </summary>
    public const string OneOfThree = "3\n1\n1 1 1\n0 4 1\n10 5 2\n";

    /// <summary>A covering instance that is quick to solve for fixed costs, while its least regret is far too hard to prove within a test.</summary>
    public static string HardCover()
    {
        const int rows = 200;
        const int columns = 1000;
        var random = new Random(7);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        text.WriteLine($"{rows} {columns}");
        for (int column = 0; column < columns; column++)
        {
            int lower = random.Next(1000);
            text.WriteLine($"{lower} {lower + random.Next(1000)}");
        }

        for (int row = 0; row < rows; row++)
        {
            int[] covering = [.. Enumerable.Range(0, 20).Select(_ => random.Next(columns)).Distinct()];
            text.WriteLine($"{covering.Length} {string.Join(' ', covering)}");
        }

        return text.ToString();
    }

    /// <summary>The least worst-case regret of a small 0-1 problem, by trying every plan against every rival.</summary>
    public static double Enumerate(int[] lower, int[] upper, bool maximize, Func<int[], bool> isFeasible)
    {
        int[][] plans = [.. Enumerable.Range(0, 1 << lower.Length).Select(bits => lower.Select((_, j) => (bits >> j) & 1).ToArray()).Where(isFeasible)];
        return plans.Min(plan => plans.Max(rival => Enumerable.Range(0, lower.Length).Sum(j =>
        {
            int loss = maximize ? rival[j] - plan[j] : plan[j] - rival[j];
            return Math.Max(loss * lower[j], loss * upper[j]);
        })));
    }
}
