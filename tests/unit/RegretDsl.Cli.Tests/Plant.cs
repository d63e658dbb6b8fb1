using System.Globalization;

namespace RegretDsl.Cli.Tests;

/// <summary>The model of <c>cases/import</c>, by enumeration. A plan is the four sites, the trucks and the inflow.</summary>
internal static class Plant
{
    public static readonly string[] Sites = ["Leeds", "York", "Hull", "Bath"];
    public static readonly int[] Sizes = [5, 4, 3, 2];

    public static readonly Interval[] OnBinaries = [(6, 17), (8, 11), (2, 12), (3, 7), -4, 2];
    public static readonly Interval[] OnAll = [(6, 17), (8, 11), (2, 12), (3, 7), (-9, -3), (1, 3)];

    // Every unit of inflow earns something, so a best plan or rival takes all that its trucks carry.
    private static readonly double[][] Plans =
    [
        .. from sites in Enumerable.Range(0, 16)
           from trucks in Enumerable.Range(0, 4)
           let open = Enumerable.Range(0, 4).Select(site => (double)((sites >> site) & 1)).ToArray()
           where open.Zip(Sizes, (isOpen, size) => isOpen * size).Sum() is >= 4 and <= 9 && open.Sum() <= trucks + 1
           select (double[])[.. open, trucks, 2.5 * trucks],
    ];

    public static string[] Names(string pattern) => [.. Sites.Select((site, k) => string.Format(CultureInfo.InvariantCulture, pattern, site, k + 1)), "trucks", "inflow"];

    public static double RegretOf(double[] plan, Interval[] profits) =>
        Plans.Max(rival => profits.Select((profit, k) => (rival[k] - plan[k]) * (rival[k] > plan[k] ? profit.Upper : profit.Lower)).Sum());

    public static double LeastRegret(Interval[] profits, Func<double[], bool> isAllowed = null) => Plans.Where(isAllowed ?? (_ => true)).Min(plan => RegretOf(plan, profits));
}
