using RegretDsl.Modeling;

namespace RegretDsl.Regret;

/// <summary>The unit in which the methods count costs, and how small a difference the solvers can be trusted to see.</summary>
internal sealed class Precision
{
    private const double MostUnits = 1e7;
    private const double RelativeTolerance = 2e-8;
    private const int LargestCostExponent = 13;

    // Costs are divided by multiplier / divisor; keeping both makes 0.1 + 0.2 come back as 0.3.
    private readonly double multiplier = 1;
    private readonly double divisor = 1;

    public Precision(ClassicalFormulation classical)
        : this([.. classical.Costs], classical.Program.IsInteger)
    {
        Interval[] costs = [.. classical.Costs];
        if (!IsWhole && Array.FindIndex(costs, cost => Math.Max(-cost.Lower, cost.Upper) == Sizes[^1]) is >= 0 and int column)
        {
            LargestEntry = FormattableString.Invariant($"the {Sizes[^1]:G6} on {classical.ColumnName(column)} in the objective");
        }
    }

    public Precision(Interval[] costs, bool[] isInteger)
        : this(costs.SelectMany(cost => new[] { cost.Lower, cost.Upper }), Enumerable.Range(0, costs.Length).All(column => isInteger[column] || costs[column] == default))
    {
    }

    /// <param name="costs">The amounts that make up the cost of a plan in an extreme scenario.</param>
    /// <param name="onlyIntegersCost">Whether each is paid a whole number of times.</param>
    public Precision(IEnumerable<double> costs, bool onlyIntegersCost)
    {
        double[] sizes = [0, .. costs.Select(Math.Abs)];
        Array.Sort(sizes);
        double largest = sizes[^1];
        Sizes = [.. sizes.Where((size, k) => k > 0 && size > sizes[k - 1])];
        if (onlyIntegersCost && CommonUnit(sizes) is { } unit && largest * unit.PowerOfTen / unit.Divisor <= MostUnits)
        {
            (multiplier, divisor, IsWhole) = (unit.Divisor, unit.PowerOfTen, true);
            Tolerance = Math.Max(0.005, RelativeTolerance * ToUnits(largest));
            return;
        }

        multiplier = Math.ScaleB(1, Math.ILogB(largest) - LargestCostExponent);
        Tolerance = RelativeTolerance * ToUnits(largest);

        // The lower quartile, since among many real costs some two lie close together by chance.
        double[] gaps = [.. sizes.Zip(sizes.Skip(1)).Where(pair => pair.Second - pair.First > 1e-15 * pair.Second).Select(pair => pair.Second - pair.First).Order()];
        FineDifference = ToUnits(gaps[gaps.Length / 4]);
    }

    /// <summary>For work that keeps no regret in its ledger.</summary>
    public static Precision OfNoCosts { get; } = new([], onlyIntegersCost: true);

    /// <summary>Whether every plan costs a whole number of units in every extreme scenario, so that bounds may be rounded.</summary>
    public bool IsWhole { get; }

    /// <summary>The distinct sizes of the costs, without 0, in rising order.</summary>
    public double[] Sizes { get; }

    /// <summary>The cost that sets the tolerance, in words that follow "beside".</summary>
    public string? LargestEntry { get; init; }

    /// <summary>The error allowed for in a solver's bound, in units.</summary>
    public double Tolerance { get; }

    /// <summary>A value counts as better only if it is lower by this much.</summary>
    public double Step => IsWhole ? 1 - (2 * Tolerance) : Tolerance;

    /// <summary>Values this close together count as equal.</summary>
    public double Slack => IsWhole ? 0 : 3 * Tolerance;

    private double FineDifference { get; }

    public double ToUnits(double cost) => cost * divisor / multiplier;

    public double FromUnits(double units) => units * multiplier / divisor;

    /// <summary>The best lower bound that follows from a solver's lower bound.</summary>
    public double RoundUp(double bound) => IsWhole ? Math.Ceiling(bound - Tolerance) : bound;

    /// <summary>The best upper bound that follows from a solver's upper bound.</summary>
    public double RoundDown(double bound) => IsWhole ? Math.Floor(bound + 0.5) : bound + Tolerance;

    /// <summary>Whether the tolerance is too coarse for a regret of this size to be called optimal.</summary>
    public bool IsTooCoarseFor(double regret) => !IsWhole && Slack > 1e-3 * Math.Max(regret, FineDifference);

    /// <summary>A regret, plus the solvers' tolerance where that is not negligible beside it.</summary>
    public double SafeRegret(double regret) => IsTooCoarseFor(regret) ? regret + Slack : regret;

    private static (double Divisor, double PowerOfTen)? CommonUnit(double[] sizes)
    {
        for (double power = 1; power <= 1e12 && sizes[^1] * power < 1e15; power *= 10)
        {
            if (Array.TrueForAll(sizes, size => Math.Abs((size * power) - Math.Round(size * power)) <= 1e-15 * size * power))
            {
                long common = 0;
                foreach (double size in sizes)
                {
                    for (long rest = (long)Math.Round(size * power); rest != 0;)
                    {
                        (common, rest) = (rest, common % rest);
                    }
                }

                return (Math.Max(1, common), power);
            }
        }

        return null;
    }
}
