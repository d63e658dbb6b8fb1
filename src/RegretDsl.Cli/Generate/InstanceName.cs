using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Generate;

/// <summary>Turns the name of one of the paper's groups into the recipe that draws an instance of it.</summary>
internal sealed partial class InstanceName
{
    public const int MostEntries = 10_000_000;

    private const string Forms = """
          K-NODES-COST-DELTA-WIDTH    Karasan, a layered graph:  K-1000-200-0.9-5
          G-ROWSxCOLUMNS-COST-DELTA   Coco, a grid:              G-32x32-20-0.5
          B.SET-DELTA                 Beasley:                   B.scp4-0.3
          M.SET-COST                  Montemanni:                M.scp5-1000
          KZ.SET-COST                 Kasperski-Zielinski:       KZ.scp6-1000
        SET is scp4, scp5, scp6 or ROWSxCOLUMNSxDENSITY, such as 50x400x0.05; with --from FILE it is any label.
        """;

    private readonly string name;
    private readonly Match match;

    private InstanceName(string name, Match match) => (this.name, this.match) = (name, match);

    private decimal Delta => Fraction("delta", "DELTA");

    private int Cost => Whole("cost", "COST", CostRange.LargestBase);

    /// <param name="name">Such as <c>K-1000-200-0.9-5</c>.</param>
    /// <param name="given">The covering instance to use in place of a random one.</param>
    public static Func<SplitMix64, IInstance> Parse(string name, ClassicalCovering? given)
    {
        if (Paths().Match(name) is { Success: true } path)
        {
            var parsed = new InstanceName(name, path);
            return given is not null ? throw parsed.Mistake("--from gives a set covering instance, but this is a family of graphs.")
                : path.Groups["width"].Success ? parsed.Layered()
                : parsed.Grid();
        }

        return Coverings().Match(name) is { Success: true } covering
            ? new InstanceName(name, covering).Covering(given)
            : throw new CommandException($"'{name}' names no family of instances. The forms are:\n{Forms}");
    }

    private Func<SplitMix64, IInstance> Layered()
    {
        (int nodes, int width, int cost, decimal delta) = (Whole("nodes", "NODES"), Whole("width", "WIDTH"), Cost, Delta);
        if (nodes % width != 0)
        {
            throw Mistake($"{nodes} nodes do not make whole layers of {width}.");
        }

        CheckSize((long)(nodes - width + 2) * width, "arcs");
        return random => PathInstance.Layered(random, nodes / width, width, cost, delta);
    }

    private Func<SplitMix64, IInstance> Grid()
    {
        (int rows, int columns, int cost, decimal delta) = (Whole("rows", "ROWS"), Whole("columns", "COLUMNS"), Cost, Delta);
        if (rows == 1 && columns == 1)
        {
            throw Mistake("a grid needs at least two nodes.");
        }

        CheckSize((4L * rows * columns) - (2L * rows) - (2L * columns), "arcs");
        return random => PathInstance.Grid(random, rows, columns, cost, delta);
    }

    private Func<SplitMix64, IInstance> Covering(ClassicalCovering? given)
    {
        Func<SplitMix64, ClassicalCovering> structure = given is null ? RandomCovering() : _ => given;
        Func<SplitMix64, int, CostRange> interval = CoveringInterval();
        return random =>
        {
            ClassicalCovering covering = structure(random);
            return new CoveringInstance(covering, [.. covering.Costs.Select(cost => interval(random, cost))]);
        };
    }

    private Func<SplitMix64, int, CostRange> CoveringInterval()
    {
        if (match.Groups["delta"].Success)
        {
            decimal delta = Delta;
            return (random, cost) => CostRange.Beasley(random, cost, delta);
        }

        int scale = Cost;
        return match.Groups["montemanni"].Success
            ? (random, _) => CostRange.Montemanni(random, scale)
            : (random, _) => CostRange.KasperskiZielinski(random, scale);
    }

    private Func<SplitMix64, ClassicalCovering> RandomCovering()
    {
        string set = match.Groups["set"].Value;
        (int rows, int columns, decimal density) = set.ToLowerInvariant() switch
        {
            "scp4" => (200, 1000, 0.02m),
            "scp5" => (200, 2000, 0.02m),
            "scp6" => (200, 1000, 0.05m),
            _ when match.Groups["density"].Success => (Whole("rows", "ROWS"), Whole("columns", "COLUMNS"), Fraction("density", "DENSITY")),
            _ => throw Mistake($"'{set}' is not scp4, scp5, scp6 or ROWSxCOLUMNSxDENSITY. To use an OR-Library instance, give its file with --from."),
        };
        if (columns < 2)
        {
            throw Mistake("COLUMNS must be at least 2, as every row gets two.");
        }

        long entries = (long)(density * rows * columns);
        CheckSize(Math.Max(entries, columns + (2L * rows)), "entries");
        return random => ClassicalCovering.Draw(random, rows, columns, entries);
    }

    private int Whole(string group, string label, int most = MostEntries) =>
        int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out int value) && value >= 1 && value <= most
            ? value
            : throw Mistake($"{label} must be a whole number from 1 to {most}, not {match.Groups[group].Value}.");

    private decimal Fraction(string group, string label) =>
        decimal.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out decimal value) && value <= 1
            ? value
            : throw Mistake($"{label} must be a fraction from 0 to 1, not {match.Groups[group].Value}.");

    private void CheckSize(long size, string unit)
    {
        if (size > MostEntries)
        {
            throw Mistake($"the instance would have {size:N0} {unit}; the limit is {MostEntries:N0}.");
        }
    }

    private CommandException Mistake(string message) => new(name, message);

    [GeneratedRegex("""
        ^( K-(?<nodes>[0-9]+)-(?<cost>[0-9]+)-(?<delta>[0-9.]+)-(?<width>[0-9]+)
         | G-(?<rows>[0-9]+)[x×](?<columns>[0-9]+)-(?<cost>[0-9]+)-(?<delta>[0-9.]+) )\z
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Paths();

    // The paper writes both K.scp4-1000 and KZ.scp4-1000.
    [GeneratedRegex("""
        ^( (?<beasley>B) | (?<montemanni>M) | KZ? )
        \.(?<set> (?<rows>[0-9]+)[x×](?<columns>[0-9]+)[x×](?<density>[0-9.]+) | [\w.]+ )
        -(?(beasley)(?<delta>[0-9.]+)|(?<cost>[0-9]+))\z
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Coverings();
}
